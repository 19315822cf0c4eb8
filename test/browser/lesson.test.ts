/** A lesson's slides, driven by a clicker on a 1024 × 768 projector. */
import { expect, test } from 'vitest';
import { lessonFields } from '../../src/classroom/lessons/lessons.ts';
import { openRoom } from '../server/client.ts';
import {
  button,
  clickerKey,
  clicks,
  expectAccessible,
  link,
  open,
  playRounds,
  sees,
  site,
  tableOf,
} from './harness.ts';
import { move, student } from './phones.ts';
import { nextSlide, toSlide } from './screens.ts';

const PROJECTOR = { viewport: { width: 1024, height: 768 } };

async function rehearsing(fields) {
  const page = await open(`?page=rehearse&${fields}`, PROJECTOR);
  await sees(page, '31 joined');
  return page;
}

test('a rehearsal needs no server, its phone plays and guesses, and it ends in marks and stores no class', async () => {
  const page = await open('?page=class&for=together&calls=1&asks=0&rounds=1', {
    viewport: { width: 1366, height: 768 },
  });
  await link(page, 'Rehearse').click();
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  const phone = page.frameLocator('iframe');
  await sees(page, /31 joined.*30 simulated students/s);
  await clicks(page, 'PageDown', 'Start round 1');
  await clicks(page, 'PageDown', '30 of 31 have chosen');
  await button(phone, 'Hire').click();
  await sees(page, '31 of 31 have chosen');
  // The phone has the focus now, and the clicker still drives the slides.
  await clicks(page, 'PageDown', 'Reopen the choice');
  await clicks(page, 'PageDown', /wins.*Why\?/s);
  await clicks(page, 'PageUp', 'Show the reason');
  expect(await button(page, 'Reopen').count()).toBe(0);
  await clicks(page, 'PageDown', /wins.*Why\?/s);
  await toSlide('lessons.ask.leap.title')(page);
  await phone.getByLabel('A number from 0 to 19').fill('3');
  await button(phone, 'Send').click();
  await sees(page, '31 of 31 answered');
  await clicks(page, 'PageDown', 'Look at 7, then leap: it wins 38%');
  expect(await page.locator('.dropping circle').count()).toBe(31);
  await phone.getByText('Watch the big screen').waitFor();
  await toSlide('lessons.idea.rule37.title')(page);
  await clicks(page, 'PageDown', 'Marks and exports');
  await expect.poll(() => tableOf(page, 'Marks by student')).toHaveLength(31);
  expect(requests.filter((url) => url.includes('/api/'))).toEqual([]);
  await link(page, 'Back, to do it for real').click();
  await sees(page, /1 round of 20 candidates, no expert.*will be listed here/s);
});

test('at their own pace, students wait for the rules, and a straggler can finish during the slides', async () => {
  const room = await openRoom(site, { rounds: 1, calls: true });
  const projector = await open(`?page=teach&room=${room.code}&key=${room.teacherKey}`, PROJECTOR);
  await button(projector, 'Project the lesson').click();
  await expect.poll(async () => (await room.teacher('GET')).upTo).toEqual({ round: 1, candidate: 0 });
  const [ana, ben] = [await student(site.url, room.code, 'Ana'), await room.join('Ben')];
  await sees(ana, 'It begins when your teacher says so');
  await clicks(projector, 'PageDown', 'Let them start');
  await clicks(projector, 'PageDown', '2 joined, 0 finished');
  await sees(ana, 'You take over');
  await ben.play('h');
  await sees(projector, '2 joined, 1 finished');
  await clicks(projector, 'PageDown', 'Some are still playing');
  await clickerKey(projector);
  await toSlide('slides.luck.title')(projector);
  await move(ana, 'Hire', 'The solver');
  expect((await room.teacher('GET')).state).toBe('open');
});

test('with the same deals, the slides stay hidden until the room is closed', async () => {
  const room = await openRoom(site, { rounds: 1, own: false });
  await (await room.join('Ana')).play('h');
  const teacher = await open(`?page=teach&room=${room.code}&key=${room.teacherKey}`);
  await button(teacher, 'Slides').click();
  await sees(teacher, 'would give away candidates');
  await room.set({ state: 'closed' });
  await sees(teacher, 'Judge the choice');
});

/** Runs in the page. The stage is a picture, whose labels are not counted. */
function measureSlide(screen) {
  const body = screen.querySelector('.slide-body');
  const [walker, texts] = [document.createTreeWalker(body, NodeFilter.SHOW_TEXT), []];
  while (walker.nextNode())
    if (!walker.currentNode.parentElement.closest('.stage, .unseen, .check')) texts.push(walker.currentNode);
  const sizes = texts.map(({ parentElement }) => Number.parseFloat(getComputedStyle(parentElement).fontSize));
  return {
    title: screen.querySelector('h3').textContent,
    say: screen.querySelector('.say').textContent,
    words: texts.flatMap(({ data }) => data.match(/\S*[\p{L}\d]\S*/gu) ?? []).length,
    smallest: Math.min(...sizes),
    overflow: Math.max(body.scrollHeight - body.clientHeight, body.scrollWidth - body.clientWidth),
  };
}

/** Presses the right arrow to the end, and checks that each slide is short, fits, and can be read from the back. */
async function slidesToTheEnd(page) {
  const slides = [];
  while (await page.locator('dialog.slide').isVisible()) {
    await page.locator('.slide-body').waitFor();
    const slide = await page.locator('.screen').evaluate(measureSlide);
    expect(slide).toEqual(
      expect.toSatisfy(({ words, smallest, overflow }) => words <= 30 && smallest >= 20 && overflow <= 1),
    );
    slides.push(slide);
    await nextSlide(page);
    await page.locator('.screen > progress').waitFor({ state: 'detached' });
  }
  return slides;
}

test('the lecture names each idea only after its guess, and every slide has a line of its own', async () => {
  const slides = await slidesToTheEnd(await rehearsing('lesson=lecture'));
  const titles = slides.map(({ title }) => title).join('\n');
  expect(titles).toMatch(
    /only look at\?\nLook at 7,.*The 37% rule.*says yes\..*Only 31%.*Bayes' rule.*one ask.*The value of information/s,
  );
  const [names, text] = [
    ['37% rule', 'Bayes', 'value of information'],
    slides.map(({ title, say }) => `${title} ${say}`),
  ];
  expect(names.map((name) => slides[text.findIndex((each) => each.includes(name))].title)).toEqual([
    'The 37% rule',
    "Bayes' rule",
    'The value of information',
  ]);
  const lessons = slides.filter(
    ({ say }) => !/candidate \d+[?,]|you chose about|so far, and no|Will your hire/.test(say),
  );
  const lines = new Map(lessons.map(({ title, say }) => [title, say]));
  expect(new Set(lines.values()).size).toBe(lines.size);
}, 180_000);

test.each([
  ['lesson=believe', "Bayes' rule"],
  ['lesson=stop', 'The 37% rule'],
  ['lesson=top-three', 'Let your standards fall'],
  ['lesson=stranger', 'Test before you trust'],
  ['lesson=firm', 'Opportunity cost'],
  ['own=1&calls=1&rounds=8&asks=2&goal=top-3&then-asks=0', expect.any(String)],
])("homework's slides for %s fit, have a dot for each student, and end on the idea", async (fields, idea) => {
  const page = await open(`?page=rehearse&for=homework&${fields}`, PROJECTOR);
  const luck = page.locator('.card', { hasText: 'Judge the choice' });
  await expect.poll(() => luck.locator('circle').count()).toBe(30);
  await expectAccessible(page);
  await button(page, 'Project the slides').click();
  await page.locator('dialog.slide').waitFor();
  expect((await slidesToTheEnd(page)).at(-1).title).toEqual(idea);
});

test('a student sees the idea after the last round of homework, and not before', async () => {
  const page = await open('?seed=maple&exercise=Week+3&asks=0&rounds=2');
  await page.locator('input[name=name]').fill('Ann');
  await page.keyboard.press('Enter');
  await playRounds(page, ['h', 'h']);
  await sees(page, 'The solver hired');
  expect(await page.locator('body').innerText()).not.toContain('37% rule');
  await page.locator('.actions .green').press('Enter');
  await sees(page, /The 37% rule\s+If they come in random order.*Ann/s);
});

test("the lecture's plan prints on one page, and its handout has the answers on a page apart", async () => {
  const pagesOf = async (page) =>
    `${await page.pdf({ format: 'Letter', margin: { top: '1cm', bottom: '1cm', left: '1cm', right: '1cm' } })}`.match(
      /\/Type \/Page\b/g,
    ).length;
  const page = await open('?page=class');
  expect(
    await page
      .getByRole('radio', { name: /About \d+ min/ })
      .first()
      .isChecked(),
  ).toBe(true);
  await sees(page, /The lecture\s+About 50 min/);
  await button(page, 'See the plan').click();
  expect((await tableOf(page, 'Plan')).at(-1).slice(0, 2)).toEqual(['48', 'Three ideas to take with you']);
  expect(await pagesOf(page)).toBe(1);

  const room = await openRoom(site, { ...lessonFields('lecture', 'together'), together: true });
  const ana = await room.join('Ana');
  await room.set({ question: { name: 'earlyYes' } });
  await room.send('POST', '/guesses', ana.key, { question: 'earlyYes', guess: 80 });
  await room.set({ state: 'closed', question: null });
  await page.goto(`${site.url}?page=teach&room=${room.code}&key=${room.teacherKey}`);
  await button(page, 'Slides').click();
  await sees(
    page,
    /Only 31%.*Most guessed too high.*Three exercises.*30 candidates.*Answers to the exercises\s+11,.*57%/s,
  );
  await page.emulateMedia({ media: 'print' });
  expect(await page.locator('.apart').evaluate((answers) => getComputedStyle(answers).breakBefore)).toBe('page');
});

test('in a real room, an absurd guess is refused, an early press warns, and another computer takes the lecture up', async () => {
  const room = await openRoom(site, { ...lessonFields('lecture', 'together'), together: true });
  const ana = await student(site.url, room.code, 'Ana');
  await sees(ana, 'It begins when');
  await room.open(1, 11);
  const projecting = async () => {
    const page = await open(`?page=teach&room=${room.code}&key=${room.teacherKey}`, PROJECTOR);
    await button(page, 'Project the lesson').click();
    return page;
  };
  const projector = await projecting();
  await clicks(projector, 'PageDown', '0 of 1 answered');
  await clicks(projector, 'PageDown', 'Too soon?');
  const field = ana.getByLabel('A number from 0 to 19');
  await field.fill('700');
  await move(ana, 'Send', 'Your guess must be a whole number from 0 to 19, not "700".');
  await field.fill('٥');
  await move(ana, 'Send', 'Sent: 5.');
  await sees(projector, '1 of 1 answered');
  await Promise.all([projector, ana].map(expectAccessible));
  await clicks(projector, 'PageDown', 'Most guessed too low');
  await sees(ana, /You said\s+5\s+Exact\s+7/);
  await clicks(projector, 'PageUp', '1 of 1 answered');
  expect((await room.teacher('GET')).question).toEqual({ name: 'leap', isAnswered: true });
  await projector.close();

  const other = await projecting();
  await sees(other, 'Look at 7, then leap');
  await toSlide('lessons.idea.rule37.title')(other);
  await clicks(other, 's', 'The expert says yes');
  await sees(ana, 'A percentage, from 0 to 100');
  await room.set({ question: { name: 'advisers' } });
  for (const adviser of ['Coin', 'Coin', 'Liar']) await button(ana, adviser).tap();
  await move(ana, 'Flatterer', 'Sent: Coin › Liar › Flatterer.');
  expect(await ana.locator('.adviser .tag').allInnerTexts()).toEqual(['3', '1', '2']);
});
