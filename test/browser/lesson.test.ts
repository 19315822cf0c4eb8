/** A lesson's slides, driven by a clicker on a 1024 × 768 projector. */
import { expect, test } from 'vitest';
import { openRoom } from '../server/client.ts';
import { button, clickerKey, clicks, expectAccessible, link, open, sees, site, tableOf } from './harness.ts';
import { move, student } from './phones.ts';
import { toSlide } from './screens.ts';

const PROJECTOR = { viewport: { width: 1024, height: 768 } };

test('a rehearsal needs no server, its phone plays and votes, and it ends in marks and stores no class', async () => {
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
  await clicks(page, 'PageDown', /The reason.*Why\?/s);
  await clicks(page, 'PageUp', 'Show the reason');
  expect(await button(page, 'Reopen').count()).toBe(0);
  await clicks(page, 'PageDown', /The reason.*Why\?/s);
  while (!(await button(page, 'How did we do').isVisible()))
    await button(page, '(Next cand|Show the split|The reveal)').click();
  await clicks(page, 'PageDown', 'did we make it?');
  await toSlide('slides.question.title')(page);
  await phone.getByText('Vote with a button').waitFor();
  await button(phone, 'Pass').click();
  await phone.getByText('You vote to pass').waitFor();
  await clicks(page, 'PageDown', 'The answer');
  await button(phone, 'Why').waitFor();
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
  await sees(teacher, 'Luck against skill');
});

test.each(['candidates=25&accuracy=0.8', 'asks=6&stranger=0.95,0.05', 'asks=2&goal=top-3&then-asks=0'])(
  'with %s, every slide fits, in letters that the back row can read',
  async (rules) => {
    const page = await open(`?page=rehearse&for=homework&own=1&calls=1&rounds=8&${rules}`, PROJECTOR);
    await button(page, 'Project the slides').click();
    const [heading, titles] = [page.locator('.screen'), []];
    while (!titles.includes('The answer')) {
      if (titles.length > 0) {
        const last = await heading.innerText();
        await clickerKey(page);
        await expect.poll(() => heading.innerText()).not.toBe(last);
      }
      titles.push(await page.locator('.screen > h3').innerText());
      const { overflow, smallest } = await page.locator('.slide-body').evaluate((body) => {
        const texts = [...body.querySelectorAll(':is(p, b, span, text):not(.stage *)')].filter(
          (text) => text.textContent,
        );
        return {
          overflow: body.scrollHeight - body.clientHeight,
          smallest: Math.min(...texts.map((text) => Number.parseFloat(getComputedStyle(text).fontSize))),
        };
      });
      expect([titles.at(-1), overflow <= 1, smallest >= 16]).toEqual([titles.at(-1), true, true]);
    }
    await expectAccessible(page);
    expect(titles).toEqual(expect.arrayContaining(['What we did here', 'The reason', 'Luck against skill']));
  },
);
