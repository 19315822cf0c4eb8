/** A projector and several phones. */
import { expect, test } from 'vitest';
import { runJson, serve } from '../command.ts';
import { openRoom, roomAt } from '../server/client.ts';
import { findClipped } from './clipping.ts';
import { button, expectSound, open, sees, site, tableOf } from './harness.ts';
import { move, student } from './phones.ts';

const PROJECTOR = { viewport: { width: 1920, height: 1080 } };
const teach = (url, { code, teacherKey }) => open(`${url}?page=teach&room=${code}&key=${teacherKey}`, PROJECTOR);

async function click(projector, key, outcome) {
  await projector.keyboard.press(key);
  await sees(projector, outcome);
}

test('two rounds together, with one phone late and one offline, and then a vote', async () => {
  const projector = await open('?page=class&by=room&rounds=2&candidates=3', PROJECTOR);
  await button(projector, 'Play together').click();
  await button(projector, 'Project the game').click();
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

  await click(projector, 'PageDown', '0 of 3 have chosen');
  await sees(cy, 'Candidate 1 of 3');
  await cy.context().setOffline(true);
  await move(cy, 'Hire', 'counts only if it gets through');
  await move(ana, 'Ask', 'The expert says');
  await move(ana, 'Hire', 'You hired');
  await move(ben, 'Pass', 'Passed. Watch the big screen');
  await sees(projector, /2 of 3 have chosen\s+1 has not, and will pass/);
  expect(await projector.locator('dialog').innerText()).not.toMatch(/expert says|Ana|Hire\b/);
  await Promise.all([projector, ana, ben].map(expectSound));
  await click(projector, 'PageDown', /Pass\s+2\s+Hire\s+1\s+1 asked the expert/);
  await cy.context().setOffline(false);
  await sees(cy, 'at candidate 1 arrived too late');

  await click(projector, 'PageDown', relativeRanks[1] === 1 ? '1 has just been beaten' : '1 still has the best');
  await sees(
    ana,
    relativeRanks[1] === 1 ? /candidate 2 of 3, .* ranks 2nd/ : /candidate 2 of 3, .* is the best so far/,
  );
  const late = await student(site.url, code, 'Late');
  await sees(late, /start with round 2.*does not count against you/s);
  await Promise.all([projector.reload(), ben.reload()]);
  await move(ben, 'Hire', 'You hired');
  await sees(projector, '1 of 2 have chosen');
  await click(projector, 'ArrowRight', /Pass\s+1/);
  await click(projector, 'ArrowRight', '0 of 1 have chosen');
  await click(projector, 'ArrowRight', 'The reveal');
  await sees(cy, 'You hired nobody');
  expect(await ana.locator('body').innerText()).not.toContain('The solver');
  await click(projector, 'ArrowRight', `${Number(trueRanks[2] !== 1)} of 3 hired the best`);
  for (const phone of [ana, ben, cy]) await sees(phone, 'The solver hired');
  await sees(cy, 'time ran out on you at a best so far');
  await projector.locator('dialog').getByLabel('Show names').check();
  await expect
    .poll(() => projector.locator('.top-few bdi').allInnerTexts())
    .toEqual(expect.arrayContaining(['Ana', 'Ben', 'Cy']));
  await expectSound(projector);
  expect(await projector.evaluate(findClipped)).toEqual([]);

  // Those who are still reading their review are brought along.
  await click(projector, 'PageDown', '0 of 4 have chosen');
  for (const phone of [ana, ben, cy, late]) await move(phone, 'Hire', 'You hired');
  await sees(projector, '4 of 4 have chosen');
  await click(projector, 'PageUp', /Hire\s+4/);
  await click(projector, 'PageUp', 'Everyone has hired');
  while (!(await button(projector, 'The reveal').isVisible())) await click(projector, 'PageUp', 'The reveal');
  await click(projector, 'Enter', 'To the debrief');
  await sees(late, 'The solver hired');
  await move(late, 'Finish', /of 1 round.*Round 2/s);

  await click(projector, 'PageDown', /no choice at all.*Decisions to vote on/s);
  await button(projector, 'Ask the room').first().click();
  await sees(ana, 'Vote with a button');
  await move(ana, 'Hire', 'You vote to hire');
  await move(late, 'Pass', 'You vote to pass');
  await projector.reload();
  await sees(projector, /2 of 4 have voted\s+Pass\s+1.*Hire\s+1/s);
  await Promise.all([projector, ana].map(expectSound));
  await click(projector, 'PageDown', 'Win chance if you');
  await sees(ana, 'Hiring.');
  await projector.keyboard.press('PageDown');
  await sees(late, 'Round by round');
  await button(projector, 'Marks').click();
  await expect
    .poll(async () => (await tableOf(projector, 'Points by student')).at(-1))
    .toEqual(['Late', expect.stringContaining('Joined late'), expect.any(String), '10']);
});

test('a timer shows the split by itself, though the server is killed meanwhile', async () => {
  const server = await serve();
  const room = await openRoom(server, { together: true });
  const [projector, ana] = [await teach(server.url, room), await student(server.url, room.code, 'Ana')];
  await sees(projector, '1 joined');
  await button(projector, 'Project the game').click();
  await click(projector, 't', 'Timer: 10 s');
  await click(projector, 'PageDown', /seconds? left/);
  await sees(ana, /seconds? left/);
  await server.kill();
  await sees(projector, 'Reconnecting');
  await serve({ data: server.data, port: server.port });
  await sees(projector, /Pass\s+1/);
  await sees(ana, 'Passed.');
});

test('going on from a pause resumes the room, and passes nobody', async () => {
  const room = await openRoom(site, { together: true });
  const ana = await room.join('Ana');
  await room.open(1, 1);
  await room.set({ state: 'paused' });
  const projector = await teach(site.url, room);
  await button(projector, 'Project the game').click();
  await projector.locator('dialog').getByRole('button', { name: 'Resume' }).waitFor();
  await click(projector, 'PageDown', 'Show the split');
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
  await sees(await student(site.url, room.code, 'Ben'), 'shut this room to newcomers');
  await pace.selectOption('The first round');
  await move(ana, 'Hire', 'The solver hired');
  await move(ana, 'Next round', /Round 2 of 2\s+Wait here/);
  await pace.selectOption('To the end');
  await sees(ana, 'Candidate 1 of');
  await button(teacher, 'Close the room').click();
  await button(teacher, 'Yes, close').click();
  await sees(ana, 'The room closed when');
  await button(teacher, 'Reopen').click();
  await sees(ana, 'Candidate 1 of');
});
