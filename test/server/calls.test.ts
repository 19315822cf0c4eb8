import { expect, test } from 'vitest';
import { review } from '../../src/index.ts';
import { serve } from '../command.ts';
import { openRoom, request } from './client.ts';

const server = await serve();

test('at their own pace, each round starts at a call, and a move sent twice counts once', async () => {
  const player = await (await openRoom(server, { calls: true, rounds: 2 })).join('Ana');
  const { view } = player.joined;
  expect(view).toMatchObject({ step: 0, isAtCall: true, schedule: { calls: '1' } });
  expect(view.candidate).toBeGreaterThan(1);
  const [first, again] = [await player.move(0, 'hire'), await player.move(0, 'hire')];
  expect(first.view).toMatchObject({ round: 2, isAtCall: true, hires: [view.candidate] });
  expect(again.view).toEqual(first.view);
  expect((await player.move(0, 'pass')).status).toBe(409);
  const { review } = await player.review(1);
  expect(review.player.decisions.map(({ position }) => position.candidate)).toEqual([view.candidate]);
});

test('together, the call is hidden until it is opened, and an opening is never a move of their own', async () => {
  const room = await openRoom(server, { calls: true, together: true, rounds: 1 });
  const [ana, idle] = [await room.join('Ana'), await room.join('Idle')];
  expect(ana.joined.view).toMatchObject({ candidate: 1, heard: [], waiting: 'round' });
  const { link } = await room.teacher('GET');
  const { candidate } = review(link).rounds[0].solver.decisions[0];
  await room.open(1, candidate);
  const onTime = await room.join('Just in time');
  expect(await onTime.view()).toMatchObject({ candidate, missed: 0, isAtCall: true, waiting: null });
  await ana.play('h');
  await room.open(1, candidate, true);
  await room.open(1, candidate);
  expect(await idle.view()).toMatchObject({ candidate, isAtCall: true, unchosen: 0 });
  await onTime.play('p');
  await room.open(1, 21);
  await room.set({ state: 'closed' });
  const { text } = await room.teacher('GET', '/results.csv');
  expect(['Ana', 'Idle', 'Just in time'].map((name) => new RegExp(`^${name},.*\\bok\\b`, 'm').test(text))).toEqual([
    true,
    false,
    true,
  ]);
  expect((await onTime.review(1)).review.player.decisions[0].isPassedFor).toBeUndefined();
});

test('a room whose rules have no hard call is refused', async () => {
  const { status, error } = await request(server, 'POST', 'rooms', { body: { calls: true, candidates: 3, asks: 0 } });
  expect([status, error]).toEqual([400, expect.stringContaining('no hard call')]);
});

test('a room plays each round by its own rules and kind', async () => {
  const room = await openRoom(server, { rounds: 3, 'r2-calls': 'easy', r3Goal: 'top-3' });
  const { playerKey, view } = await request(server, 'POST', `rooms/${room.code}/players`, { body: { name: 'Ana' } });
  const views = [view];
  for (const _ of [2, 3]) {
    const body = { step: views.at(-1).step, move: 'hire' };
    views.push((await request(server, 'POST', `rooms/${room.code}/moves`, { body, key: playerKey })).view);
  }
  expect(views.map(({ round, isAtCall, rules }) => [round, isAtCall, rules.goal])).toEqual([
    [1, false, undefined],
    [2, true, undefined],
    [3, false, 'top-3'],
  ]);
});

test.each([
  [{ 'r3-candidates': 1000, 'r3-asks': 50, 'r3-stranger': '0.9,0.1' }, /over 1,000,000 states.*lower r3-asks/],
  [{ 'then-candidates': 1000, 'then-asks': 50, 'then-stranger': '0.9,0.1' }, /over 1,000,000 states.*lower then-asks/],
  [
    Object.fromEntries([1, 2, 3, 4, 5, 6, 7, 8, 9].map((round) => [`r${round}-asks`, round])),
    /at most 8 different sets/,
  ],
])("the server's guard on size sees every round of %j", async (body, message) => {
  expect(await request(server, 'POST', 'rooms', { body })).toMatchObject({
    status: 400,
    error: expect.stringMatching(message),
  });
});
