/** A projector and several phones. */
import { expect, test } from 'vitest';
import { runJson } from '../command.ts';
import { upTo } from '../helpers.ts';
import { openRoom, roomAt } from '../server/client.ts';
import { findClipped } from './clipping.ts';
import { button, clickerKey, clicks, expectAccessible, open, press, sees, site, tableOf } from './harness.ts';
import { move, student } from './phones.ts';
import { nextSlide, toSlide } from './screens.ts';

const PROJECTOR = { viewport: { width: 1920, height: 1080 } };
const teach = (url, { code, teacherKey }) => open(`${url}?page=teach&room=${code}&key=${teacherKey}`, PROJECTOR);

/** The page's own words are there behind the slides too, so they do not show that the slides have gone. */
async function putAway(projector, outcome) {
  await clickerKey(projector, 'Escape');
  await projector.locator('dialog').waitFor({ state: 'detached' });
  await sees(projector, outcome);
}

test('two rounds together, with one phone late and one offline', async () => {
  const projector = await open('?page=class&by=room&rounds=2&candidates=3', PROJECTOR);
  await button(projector, 'Open a room').click();
  await button(projector, 'Project the lesson').click();
  const code = (await projector.locator('dialog .room-code').innerText()).replace(' ', '');
  const { key } = await projector.evaluate((name) => JSON.parse(localStorage[name]), `best-so-far:teacher:${code}`);
  const [{ trueRanks, relativeRanks }] = runJson('review', (await roomAt(site, code, key).teacher('GET')).link).rounds;
  const [ana, ben, cy] = [
    await student(site.url, code, 'Ana'),
    await student(site.url, code, 'Ben'),
    await student(site.url, code, 'Cy'),
  ];
  await sees(ana, 'It begins when your teacher says so');
  await sees(projector, '3 joined');

  await clicks(projector, 'PageDown', 'Start round 1');
  await clicks(projector, 'PageDown', '0 of 3 have chosen');
  await sees(cy, 'Candidate 1 of 3');
  await cy.context().setOffline(true);
  await move(cy, 'Hire', 'counts only if it gets through');
  await move(ana, 'Ask', 'The expert says');
  await move(ana, 'Hire', 'You hired');
  await move(ben, 'Pass', 'Passed. Watch the big screen');
  await sees(projector, /2 of 3 have chosen\s+1 has not, and will pass/);
  expect(await projector.locator('dialog').innerText()).not.toMatch(/expert says|Ana|Hire\b/);
  await Promise.all([projector, ana, ben].map(expectAccessible));
  await clicks(projector, 'PageDown', /Pass\s+1\s+Hire\s+1\s+1 asked the expert.*Did not choose: 1/s);
  await cy.context().setOffline(false);
  await sees(cy, 'at candidate 1 arrived too late');

  await clicks(projector, 'PageDown', relativeRanks[1] === 1 ? '1 has just been beaten' : '1 still has the best');
  await sees(
    ana,
    relativeRanks[1] === 1 ? /candidate 2 of 3, .* ranks 2nd/ : /candidate 2 of 3, .* is the best so far/,
  );
  const late = await student(site.url, code, 'Late');
  await sees(late, /start with round 2.*does not count against you/s);
  await Promise.all([projector.reload(), ben.reload()]);
  await move(ben, 'Hire', 'You hired');
  await sees(projector, '1 of 2 have chosen');
  // Someone who is beaten already has no split.
  for (const [index, rank] of relativeRanks.slice(1).entries()) {
    // Cy has let a choice go by already, so the projector does not ask whether it is too soon.
    if (rank === 1) await clicks(projector, 'ArrowRight', /Pass\s+0\s+Hire\s+\d/);
    if (index === 0) await clicks(projector, 'ArrowRight', '0 of 1 have chosen');
  }
  await sees(projector, 'The reveal');
  expect(await ana.locator('body').innerText()).not.toContain('The solver');
  await clicks(projector, 'ArrowRight', `${Number(trueRanks[2] !== 1)} of 3 hired the best`);
  for (const phone of [ana, ben, cy]) await sees(phone, 'The solver hired');
  await sees(cy, 'No move of your own');
  expect(await cy.locator('body').innerText()).not.toMatch(/mistake|blunder|slip|time ran out/i);
  await projector.locator('dialog').getByLabel('Show names').check();
  await expect
    .poll(() => projector.locator('.top-few bdi').allInnerTexts())
    .toEqual(expect.toSatisfy((names) => `${names.sort()}` === 'Ana,Ben'));
  await expectAccessible(projector);
  expect(await projector.evaluate(findClipped)).toEqual([]);

  // Those who are still reading their review are brought along.
  await clicks(projector, 'PageDown', '0 of 4 have chosen');
  for (const phone of [ana, ben, cy, late]) await move(phone, 'Hire', 'You hired');
  await sees(projector, '4 of 4 have chosen');
  await clicks(projector, 's', /Hire\s+4/);
  await clicks(projector, 's', 'Everyone has hired');
  while (!(await button(projector, 'The reveal').isVisible())) await clicks(projector, 's', 'The reveal');
  await clicks(projector, 'Enter', /\d of 4 hired the best/);
  await sees(late, 'The solver hired');
  await move(late, 'Finish', /of 1 round.*Round 2/s);

  await clicks(projector, 'PageDown', 'Most of us hired');
  await toSlide('slides.luck.title')(projector);
  await sees(projector, 'Joined late, and not ranked: 1');
  while (!(await button(projector, 'Close the room, and').isVisible())) await nextSlide(projector);
  await clickerKey(projector);
  await sees(late, 'Round by round');
  await sees(projector, 'Show names');
  expect(await projector.locator('body').innerText()).not.toContain('Late');
  await projector.getByLabel('Show names').check();
  await expect
    .poll(async () => (await tableOf(projector, 'Marks by student')).at(-1))
    .toEqual(['Late', expect.stringContaining('Joined late'), expect.any(String), '10']);
});

test('an exercise with rules of its own ends on a vote, about another position than the one explained', async () => {
  const room = await openRoom(site, { together: true, rounds: 2, candidates: 12, 'r2-candidates': 13 });
  const players = await Promise.all(upTo(3).map((number) => room.join(`Student ${number}`)));
  const [ana, ben] = [await student(site.url, room.code, 'Ana'), await student(site.url, room.code, 'Ben')];
  await sees(ben, 'It begins when');
  for (const round of [1, 2]) {
    await room.open(round, 1);
    await Promise.all(players.map((player) => player.play('h')));
  }
  await room.open(2, 14);
  const projector = await teach(site.url, room);
  await button(projector, 'Project the lesson').click();
  await clicks(projector, 'PageDown', 'Candidate 1 of 12');
  await toSlide('slides.question.title')(projector);
  await sees(ana, /Vote with a button.*Candidate 1 of 13/s);
  await move(ana, 'Hire', 'You vote to hire');
  await move(ben, 'Pass', 'You vote to pass');
  await projector.reload();
  await sees(projector, /A last question.*Pass\s+1.*Hire\s+1/s);
  await Promise.all([projector, ana].map(expectAccessible));
  await putAway(projector, 'End the vote');
  await clicks(projector, 'PageDown', 'A last question');
  await clicks(projector, 'PageDown', /wins.*Why\?/s);
  await sees(ana, 'Hire (you)');
  await clicks(projector, 'PageDown', 'Marks and exports');
  await sees(ana, 'No move of your own');
});

test('a clicker can slip and recover, and the lecture ends after one round with marks', async () => {
  const room = await openRoom(site, { together: true, rounds: 3 });
  const projector = await open(`?page=teach&room=${room.code}&key=${room.teacherKey}`, {
    viewport: { width: 1024, height: 768 },
  });
  const ana = await student(site.url, room.code, 'Ana');
  const others = await Promise.all(upTo(7).map((number) => room.join(`María-José Fernández de la Cruz ${number}`)));
  await room.join('Idle');
  await sees(projector, '9 joined');
  await clicks(projector, 'PageDown', 'Join on your phone');
  await clicks(projector, 'PageDown', 'Start round 1');
  await clicks(projector, 'PageUp', 'Join on your phone');
  await clicks(projector, 'PageDown', 'Start round 1');
  await clicks(projector, 'PageDown', '0 of 9 have chosen');
  await putAway(projector, 'Close the room');
  await clicks(projector, 'PageDown', '0 of 9 have chosen');
  await press(projector, ['PageUp', 'ArrowLeft', 'ArrowUp']);
  await clicks(projector, 'PageDown', 'Too soon?');
  expect((await room.teacher('GET')).upTo).toEqual({ round: 1, candidate: 1 });
  await clicks(projector, 'PageDown', /Pass\s+0\s+Hire\s+0/);
  await sees(ana, 'The choice has closed');
  await clicks(projector, 'PageUp', '0 of 9 have chosen');
  await move(ana, 'Hire', 'You hired');
  await Promise.all(others.map((player) => player.play('h')));
  await room.open(1, 21);
  await room.join('Late');
  await projector.locator('dialog').getByLabel('Show names').check();
  await sees(projector, 'And 3 more on');
  const overflow = (hall) => [hall, ...hall.children].map((part) => part.scrollHeight - part.clientHeight > 1);
  expect(await projector.locator('.hall').evaluate(overflow)).not.toContain(true);
  expect(await projector.evaluate(findClipped)).toEqual([]);

  await clicks(projector, 'e', 'Most of us hired');
  await putAway(projector, 'The room is closed');
  await move(ana, 'Finish', /You scored \d+ out of 100.*closed after round 1 of 3/s);
  const [score] = /\d+/.exec(await ana.locator('h1').innerText());
  await button(projector, 'Marks').click();
  await expect.poll(async () => (await tableOf(projector, 'Marks by student'))[0]).toEqual(['Ana', 'ok', score, '10']);
  expect((await tableOf(projector, 'Marks by student'))[8]).toEqual([
    'Idle',
    expect.stringContaining('no move'),
    '',
    '',
  ]);
});

test('a timer shows the split by itself', async () => {
  const room = await openRoom(site, { together: true });
  const [projector, ana] = [await teach(site.url, room), await student(site.url, room.code, 'Ana')];
  await sees(projector, '1 joined');
  await button(projector, 'Project the lesson').click();
  await clicks(projector, 'PageDown', 'Start round 1');
  await clicks(projector, 't', 'Timer: 10 s');
  await clicks(projector, 'PageDown', /seconds? left/);
  await sees(ana, /seconds? left/);
  await room.set({ seconds: 1 });
  await sees(projector, /Pass\s+0\s+Hire\s+0/);
  await sees(ana, 'The choice has closed');
});

test('going on from a pause resumes the room, and passes nobody', async () => {
  const room = await openRoom(site, { together: true });
  const ana = await room.join('Ana');
  await room.open(1, 1);
  await room.set({ state: 'paused' });
  const projector = await teach(site.url, room);
  await button(projector, 'Project the lesson').click();
  await projector.locator('dialog').getByRole('button', { name: 'Resume' }).waitFor();
  await clicks(projector, 'PageDown', 'Show the split');
  expect(await ana.view()).toMatchObject({ state: 'open', step: 0 });
});

test('in an ordinary room, the teacher holds the start, shuts the door, closes and reopens', async () => {
  const room = await openRoom(site, { rounds: 2 });
  const teacher = await teach(site.url, room);
  const pace = teacher.getByLabel('Students may play');
  await pace.selectOption('Nothing yet');
  await expect.poll(async () => (await room.teacher('GET')).upTo).toEqual({ round: 1, candidate: 0 });
  const ana = await student(site.url, room.code, 'Ana');
  await sees(ana, 'It begins when your teacher says so');
  await teacher.getByLabel('Let newcomers join').click();
  await sees(teacher, 'Nobody else can join');
  expect(await teacher.locator('.qr, .room-code').count()).toBe(0);
  await sees(await student(site.url, room.code, 'Ben'), 'shut this room to newcomers');
  await pace.selectOption('The first round');
  await move(ana, 'Hire', 'The solver hired');
  await move(ana, 'Next round', /Round 2 of 2\s+Wait here/);
  await pace.selectOption('To the end');
  await sees(ana, 'Candidate 1 of');
  await button(teacher, 'Close the room').click();
  await button(teacher, 'Yes, close').click();
  await sees(ana, 'The room closed when you had finished 1 of 2 rounds');
  await button(teacher, 'Reopen').click();
  await sees(ana, 'Candidate 1 of');
});
