import { expect, test } from 'vitest';
import { finish } from '../../src/game/work.ts';
import { playersFromReports } from '../../src/ui/teacher/classes/room-players.ts';
import { serve } from '../command.ts';
import { openRoom } from '../server/client.ts';

test("the teacher's page works out the passes that each phone is told of, from reports of changes alone", async () => {
  const room = await openRoom(await serve(), { together: true, candidates: 40, rounds: 2 });
  const phones = [await room.join('Ana'), await room.join('Ben'), await room.join('Idle')];
  const playersIn = playersFromReports();
  let since = 0;
  async function poll() {
    const report = await room.teacher('GET', `?since=${since}`);
    since = report.now;
    const players = finish(playersIn(report));
    const views = await Promise.all(phones.map((phone) => phone.view()));
    expect(players.map(({ moves, unchosen }) => [moves.join('').length, unchosen])).toEqual(
      views.map(({ step, unchosen }) => [step, unchosen]),
    );
    return players;
  }
  const steps = [
    () => room.open(1, 1),
    () => phones[0].play('h'),
    () => room.open(1, 1, true),
    () => room.open(1, 1),
    () => room.open(1, 30),
    () => phones[1].play('a'),
    () => room.open(2, 3),
  ];
  for (const step of steps) {
    await step();
    await poll();
  }
  const [, ben, idle] = await poll();
  expect(ben.moves).toEqual([`${'p'.repeat(29)}a${'p'.repeat(11)}`, 'pp']);
  expect([ben.passedFor[0][29], ben.passedFor[0][30], idle.passedFor[0][29]]).toEqual(['-', 'u', 'u']);
});
