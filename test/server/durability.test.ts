import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'libsql';
import { expect, test } from 'vitest';
import { recordsIn } from '../classroom/files.ts';
import { COMMAND, runJson, scratchFolder, serve } from '../command.ts';
import { upTo } from '../helpers.ts';
import sample from '../samples/v1/room-keys.json';
import together from '../samples/v2/room-keys.json';
import cutShort from '../samples/v3/room-keys.json';
import held from '../samples/v4/room-keys.json';
import lecture from '../samples/v5/room-keys.json';
import jumped from '../samples/v6/room-keys.json';
import { openRoom, request, roomAt } from './client.ts';

test('killed in mid-class three times, the server still has every confirmed move', async () => {
  const server = await serve();
  const room = await openRoom(server, { candidates: 1000 });
  const players = await Promise.all(upTo(30).map((number) => room.join(`Student ${number}`)));
  for (const movesBeforeKill of [40, 150, 300]) {
    let moves = 0;
    const confirmed = await Promise.all(
      players.map(async (player) => {
        for (let { step } = await player.view().catch(() => ({ step: 0 })); ; step++) {
          const reply = await player.move(step, 'pass').catch(() => null);
          if (!reply) return step;
          expect(reply.status).toBe(200);
          if (++moves === movesBeforeKill) await server.kill();
        }
      }),
    );
    Object.assign(server, await serve({ data: server.data }));
    for (const [index, player] of players.entries())
      expect((await player.view()).step).toBeGreaterThanOrEqual(confirmed[index]);
  }
});

// A limit on the size of files fails writes as a full disk does. Windows has no such limit.
test.skipIf(process.platform === 'win32')('a full disk gives an error, and no false confirmation', async () => {
  const server = await serve({ launcher: ['bash', '-c', 'ulimit -f 200 && exec "$@"', '', process.execPath, COMMAND] });
  const player = await (await openRoom(server, { candidates: 1000 })).join('Sam');
  let [step, reply] = [0, await player.move(0, 'pass')];
  while (reply.status === 200) reply = await player.move(++step, 'pass');
  expect(reply).toMatchObject({ status: 507, error: expect.stringContaining('disk may be full') });
  expect(step).toBeGreaterThan(0);
  expect((await player.view()).step).toBe(step);

  await server.kill();
  Object.assign(server, await serve({ data: server.data }));
  expect((await player.view()).step).toBe(step);
  expect((await player.move(step, 'pass')).status).toBe(200);
});

test('the data folder is made on first use', async () => {
  const server = await serve({ data: join(scratchFolder(), 'not', 'yet') });
  await fetch(server.url);
  expect(existsSync(server.data)).toBe(false);
  await openRoom(server);
  expect(existsSync(join(server.data, 'rooms.db'))).toBe(true);
});

function sampleFolder(version = 'v1') {
  const data = scratchFolder();
  cpSync(`test/samples/${version}/rooms.db`, join(data, 'rooms.db'));
  return data;
}

test('a database of version 1 opens whole', async () => {
  const room = roomAt(await serve({ data: sampleFolder() }), sample.code, sample.teacherKey);
  expect(recordsIn((await room.teacher('GET', '/results.csv')).text)).toMatchObject([
    { name: 'Zoë 李', rounds: '2', status: 'ok', cost: sample.cost },
    { name: 'Sam', rounds: '0', status: 'unfinished' },
  ]);
  expect((await room.playerWith(sample.playerKey).move(2, 'pass')).view).toMatchObject({ candidate: 3, asksLeft: 2 });
});

test('a room of version 1 is open to newcomers, has no limit, and takes a pace', async () => {
  const room = roomAt(await serve({ data: sampleFolder() }), sample.code, sample.teacherKey);
  expect(await room.teacher('GET')).toMatchObject({ together: false, joining: true, upTo: null, vote: null });
  await room.open(1, 1);
  expect((await room.playerWith(sample.playerKey).move(2, 'pass')).status).toBe(423);
});

test('a database of version 2 opens whole', async () => {
  const room = roomAt(await serve({ data: sampleFolder('v2') }), together.code, together.teacherKey);
  expect(await room.teacher('GET')).toMatchObject({
    together: true,
    joining: false,
    upTo: { round: 2, candidate: 2, decided: true },
    vote: { isAnswered: false, view: { candidate: 1, asksLeft: 2 } },
    players: [
      { name: 'Zoë 李', moves: ['ah', 'pp'], choice: 'hire' },
      { name: 'Late', moves: ['', 'pp'], choice: null },
    ],
  });
  await room.set({ joining: true });
  await room.join('New');
  const { players } = await room.teacher('GET');
  expect(players.map(({ number }) => number)).toEqual([players[0].id, players[1].id, players[1].id + 1]);
  expect((await room.playerWith(together.playerKey).review(1)).review.player.hired).toBe(1);
});

test('of those who only passed in version 2, one whose every leader was passed for them never moved', async () => {
  const data = sampleFolder('v2');
  const database = new Sqlite(join(data, 'rooms.db'));
  const [link] = database.prepare('SELECT challenge FROM rooms').raw().get();
  const leaders = runJson('review', link)
    .rounds[1].relativeRanks.slice(0, 2)
    .filter((rank) => rank === 1).length;
  database.exec(`UPDATE players SET moves = ',pp', unchosen = ${leaders} - (name <> 'Late')`);
  database.close();
  const room = roomAt(await serve({ data }), together.code, together.teacherKey);
  expect((await room.teacher('GET')).players.map(({ passedFor }) => passedFor)).toEqual([[], ['', 'uu']]);
});

test('a database of version 3 opens whole', async () => {
  const room = roomAt(await serve({ data: sampleFolder('v3') }), cutShort.code, cutShort.teacherKey);
  expect(recordsIn((await room.teacher('GET', '/results.csv')).text)).toMatchObject([
    { name: 'Zoë 李', status: 'ok', rounds: '2', note: expect.stringContaining('no move of their own: 1') },
    { name: 'Idle', status: 'unfinished', note: expect.stringContaining('no move of their own') },
  ]);
});

test('a database of version 4 opens whole', async () => {
  const room = roomAt(await serve({ data: sampleFolder('v4') }), held.code, held.teacherKey);
  expect(await room.teacher('GET')).toMatchObject({
    name: 'Monday 李',
    marking: { by: 'score', noneAt: '50', outOf: '2.5' },
    upTo: { round: 1, candidate: 0 },
    beforeHold: { round: 3, candidate: 0 },
    seconds: 20,
    players: [{ name: 'Zoë', moves: ['h', ''] }],
  });
});

test('a database of version 5 opens whole', async () => {
  const room = roomAt(await serve({ data: sampleFolder('v5') }), lecture.code, lecture.teacherKey);
  expect(await room.teacher('GET')).toMatchObject({
    question: { name: 'advisers', isAnswered: false },
    answered: ['leap'],
    players: [{ name: 'Zoë', moves: ['h', ''], guesses: { leap: 4, advisers: 'liar coin flatterer' } }],
  });
});

test('a database of version 6 opens whole', async () => {
  const room = roomAt(await serve({ data: sampleFolder('v6') }), jumped.code, jumped.teacherKey);
  expect(await room.teacher('GET')).toMatchObject({ players: [{ moves: ['p39a'] }, { moves: [''] }] });
  expect(await room.playerWith(jumped.playerKey).view()).toMatchObject({ round: 2, candidate: 3, step: 63 });
  const { decisions } = (await room.playerWith(jumped.playerKey).review(1)).review.player;
  expect(decisions.filter(({ isPassedFor }) => !isPassedFor)).toMatchObject([
    { move: 'ask', position: { candidate: 40 } },
  ]);
});

test('a database from a later version is refused, and left as it is', async () => {
  const data = sampleFolder();
  const database = new Sqlite(join(data, 'rooms.db'));
  database.exec('PRAGMA user_version = 99; PRAGMA wal_checkpoint(TRUNCATE)');
  database.close();
  const before = readFileSync(join(data, 'rooms.db'));
  const server = await serve({ data });
  expect(await request(server, 'POST', 'rooms')).toMatchObject({
    status: 503,
    error: expect.stringContaining('newer version'),
  });
  expect((await fetch(server.url)).status).toBe(200);
  expect(readFileSync(join(data, 'rooms.db')).equals(before)).toBe(true);
});

test("players are numbered within their room, and a removed player's number is never given again", async () => {
  const server = await serve();
  const [first, second] = [await openRoom(server), await openRoom(server)];
  for (const room of [first, second, first, second]) await room.join('Sam');
  await second.teacher('DELETE', `/players/${(await second.teacher('GET')).players[1].id}`);
  await second.join('Zoë');
  expect(recordsIn((await second.teacher('GET', '/results.csv')).text).map(({ place }) => place)).toEqual([
    'player 1',
    'player 3',
  ]);
});
