/** No room waits for another. How long anything takes is the benchmark's business, so these check only the order. */
import { expect, test } from 'vitest';
import { Database } from '../../src/server/database.ts';
import { Turns } from '../../src/server/turns.ts';
import { run, scratchFolder, serve } from '../command.ts';
import { upTo } from '../helpers.ts';
import { openRoom } from './client.ts';

const server = await serve();

test('work that never ends by itself holds up only its own lane', async () => {
  const [turns, done] = [new Turns(), []];
  function* untilTheOtherIsDone() {
    while (done.length === 0) yield;
    done.push('long');
  }
  await Promise.all([
    turns.run('one', untilTheOtherIsDone()),
    turns.soon('one', () => done.push('behind it')),
    turns.soon('two', () => done.push('other')),
  ]);
  expect(done).toEqual(['other', 'long', 'behind it']);
});

test('work that fails is refused alone', async () => {
  const turns = new Turns();
  const results = await Promise.allSettled([turns.soon('one', () => JSON.parse('')), turns.soon('one', () => 7)]);
  expect(results).toMatchObject([{ status: 'rejected' }, { value: 7 }]);
});

test("a room's write goes ahead of a hall's backlog, and closing finishes them all", async () => {
  const [database, done] = [await Database.open(scratchFolder()), []];
  for (const number of upTo(500)) database.write(() => done.push(number), 'HALL');
  database.write(() => done.push('other'), 'OTHER');
  database.close();
  expect(done).toEqual([1, 'other', ...upTo(500).slice(1)]);
});

test('a jump writes to no player, and a move after it is stored in a few letters', async () => {
  const room = await openRoom(server, { together: true, candidates: 1000, rounds: 15 });
  const [ana] = [await room.join('Ana'), await room.join('Idle')];
  await room.open(15, 1000);
  expect((await room.teacher('GET')).players).toMatchObject([{ moves: [''] }, { moves: [''] }]);
  expect((await ana.play('h')).view).toMatchObject({ step: 15_000, hires: [...Array(14).fill(null), 1000] });
  const report = await room.teacher('GET');
  expect(report.players[0].moves).toEqual([...Array(14).fill('p1000'), 'p999h']);
  expect(report.text.length).toBeLessThan(4000);
});

test('a move sees every change that was made since the last one', async () => {
  const room = await openRoom(server);
  const ana = await room.join('Ana');
  const [{ id }] = (await room.teacher('GET')).players;
  await ana.move(0, 'pass');
  await room.teacher('PATCH', `/players/${id}`, { name: 'Anna' });
  expect((await ana.move(1, 'pass')).view).toMatchObject({ name: 'Anna', step: 2 });
  await room.set({ state: 'paused' });
  expect((await ana.move(2, 'pass')).status).toBe(423);
  await room.set({ state: 'open' });
  expect((await ana.move(2, 'pass')).status).toBe(200);
  run('rooms', 'delete', room.code, '--data', server.data);
  expect((await ana.move(3, 'pass')).status).toBe(401);
});
