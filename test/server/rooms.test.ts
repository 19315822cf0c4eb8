import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { recordsIn } from '../classroom/files.ts';
import { run, runJson, scratchFolder, serve } from '../command.ts';
import { openRoom, request } from './client.ts';

const server = await serve();
const onDisk = () =>
  readdirSync(server.data)
    .map((name) => readFileSync(join(server.data, name), 'latin1'))
    .join();
const playersOf = async (room) => (await room.teacher('GET')).players;

test('a game in a room is the game that review replays, and the export is what grade writes', async () => {
  const room = await openRoom(server, { candidates: 6, asks: 2, accuracy: 0.8, rounds: 2 });
  const sam = await room.join('=Sam');
  const start = { step: 0, round: 1, candidate: 1, rank: 1, answers: [], asksLeft: 2, finished: false };
  expect(sam.joined.view).toMatchObject({ ...start, legalMoves: ['pass', 'ask', 'hire'] });
  const views = [];
  for (const [step, move] of ['pass', 'ask', 'pass', 'hire', 'hire'].entries())
    views.push((await sam.move(step, move)).view);

  const [{ seed }] = await playersOf(room);
  const flags = `--candidates 6 --asks 2 --accuracy 0.8 --rounds 2 --moves paph,h --name =Sam --seed ${seed}`;
  const { rounds, link } = runJson('review', ...flags.split(' '));
  expect(views).toMatchObject([
    { step: 1, candidate: 2, rank: rounds[0].relativeRanks[1] },
    { step: 2, answers: [rounds[0].player.decisions[1].answer], asksLeft: 1, legalMoves: ['pass', 'hire'] },
    { step: 3, candidate: 3, rank: rounds[0].relativeRanks[2], answers: [] },
    { ...start, step: 4, round: 2 },
    { step: 5, finished: true, legalMoves: [], hires: [3, 1] },
  ]);
  const file = join(scratchFolder(), 'link.txt');
  writeFileSync(file, link);
  const [graded] = recordsIn(run('grade', file).stdout);
  expect(recordsIn((await room.teacher('GET', '/results.csv')).text)).toEqual([
    { ...graded, name: "'=Sam", file: `room ${room.code}`, place: expect.stringMatching(/^player/) },
  ]);
});

test('the example player in the docs finishes a room', async () => {
  const [, source] = /```js\n(.*?)```/s.exec(readFileSync('docs/room-api.md', 'utf8'));
  expect(source.trim().split('\n').length).toBeLessThanOrEqual(20);
  const [room, file] = [await openRoom(server, { rounds: 3 }), join(scratchFolder(), 'player.mjs')];
  writeFileSync(file, source);
  expect(`${execFileSync(process.execPath, [file, server.url, room.code.toLowerCase(), 'Bot'])}`).toContain(
    'Bot hired',
  );
  expect(recordsIn((await room.teacher('GET', '/results.csv')).text)).toMatchObject([
    { name: 'Bot', rounds: '3', status: 'ok' },
  ]);
});

test('a move sent again is one move; any other stale step gets 409, and an illegal move 400', async () => {
  const player = await (await openRoom(server)).join('Sam');
  const replies = await Promise.all([1, 2, 3].map(() => player.move(0, 'ask')));
  expect(replies).toMatchObject(replies.map(() => ({ status: 200, view: { step: 1, asksLeft: 2 } })));
  const statusAfter = async (step, move) => (await player.move(step, move)).status;
  expect([await statusAfter(0, 'pass'), await statusAfter(2, 'pass'), await statusAfter(1, 'ask')]).toEqual([
    409, 409, 400,
  ]);
  expect([await statusAfter(1, 'hire'), await statusAfter(1, 'hire'), await statusAfter(2, 'pass')]).toEqual([
    200, 200, 400,
  ]);
  expect((await player.view()).step).toBe(2);
});

test('skipping is one request, and safe to repeat', async () => {
  const player = await (await openRoom(server, { candidates: 1000 })).join('Sam');
  let view = await player.view();
  while (view.candidate < 1000) {
    const { step, candidate } = view;
    view = (await player.move(step, 'skip')).view;
    expect(view.ranks.slice(candidate, -1)).not.toContain(1);
    expect(view.rank === 1 || view.candidate === 1000).toBe(true);
    expect((await player.move(step, 'skip')).view).toEqual(view);
  }
});

test('two students with one name are two players, and a join sent twice is one', async () => {
  const room = await openRoom(server);
  await (await room.join('Sam')).move(0, 'pass');
  await room.join('Sam', 'a-ticket-of-some-length');
  await room.join('Sam', 'a-ticket-of-some-length');
  expect(await playersOf(room)).toMatchObject([
    { name: 'Sam', moves: ['p'] },
    { name: 'Sam', moves: [''] },
  ]);
});

test('someone who joins under a name that is taken is told, and so is the teacher', async () => {
  const room = await openRoom(server);
  const namesakes = [];
  for (const name of ['Sam', 'Kim', ' SAM', 'S\u200bam']) namesakes.push((await room.join(name)).joined.namesakes);
  expect(namesakes).toEqual([0, 0, 1, 2]);
  const notes = recordsIn((await room.teacher('GET', '/results.csv')).text).map(({ note }) => /same name/.test(note));
  expect(notes).toEqual([true, false, true, true]);
  expect((await room.join('\u3164')).joined.status).toBe(400);
});

describe('a seat', () => {
  const take = (room, seatCode) => room.send('POST', '/seat', '', { seatCode });

  test('moves to another device with its game, and leaves the first', async () => {
    const room = await openRoom(server);
    await room.join('Kim');
    const sam = await room.join('Sam');
    const { view } = await sam.move(0, 'ask');
    const { seatCode } = await room.send('GET', '/seat', sam.key);
    const moved = await take(room, `${seatCode.slice(0, 4)} ${seatCode.slice(4)}`.toLowerCase());
    expect(moved).toMatchObject({ status: 200, view, namesakes: 0 });
    expect((await sam.move(1, 'pass')).status).toBe(401);
    expect((await room.playerWith(moved.playerKey).move(1, 'pass')).status).toBe(200);
    expect(await playersOf(room)).toHaveLength(2);
  });

  test('has a code that the teacher can look up, and that works after the close', async () => {
    const room = await openRoom(server);
    const [sam, kim] = [await room.join('Sam'), await room.join('Kim')];
    const [{ id }] = await playersOf(room);
    const { seatCode } = await room.teacher('GET', `/players/${id}/seat`);
    expect((await room.send('GET', '/seat', sam.key)).seatCode).toBe(seatCode);
    expect((await room.send('GET', '/seat', kim.key)).seatCode).not.toBe(seatCode);
    expect((await room.send('GET', `/players/${id}/seat`, kim.key)).status).toBe(401);
    await room.teacher('PATCH', '', { state: 'closed' });
    expect((await take(room, seatCode)).view).toMatchObject({ name: 'Sam', finished: true });
  });

  test('is not given for a wrong code, in another room, or once its player is removed', async () => {
    const [room, other] = [await openRoom(server), await openRoom(server)];
    const { seatCode } = await room.send('GET', '/seat', (await room.join('Sam')).key);
    const [{ id }] = await playersOf(room);
    const refusals = [
      await take(room, ''),
      await take(other, seatCode),
      await other.teacher('GET', `/players/${id}/seat`),
    ];
    await room.teacher('DELETE', `/players/${id}`);
    expect([...refusals, await take(room, seatCode)].map(({ status }) => status)).toEqual([404, 404, 404, 404]);
  });
});

test('the teacher pauses, renames, removes, closes and deletes', async () => {
  const room = await openRoom(server);
  const [stays, goes] = [await room.join('Unmistakable name'), await room.join('Goes')];
  const [first, second] = await playersOf(room);
  await room.teacher('PATCH', '', { state: 'paused' });
  expect((await stays.move(0, 'pass')).status).toBe(423);
  await room.teacher('PATCH', '', { state: 'open' });
  await room.teacher('PATCH', `/players/${first.id}`, { name: 'Unmistakable new name' });
  await room.teacher('DELETE', `/players/${second.id}`);
  expect((await stays.move(0, 'pass')).view.name).toBe('Unmistakable new name');
  expect((await goes.move(0, 'pass')).status).toBe(401);

  await room.teacher('PATCH', '', { state: 'closed' });
  expect((await stays.move(1, 'pass')).status).toBe(403);
  expect((await room.join('Late')).joined.status).toBe(403);

  expect(onDisk()).toContain('Unmistakable');
  await room.teacher('DELETE');
  expect(onDisk()).not.toContain('Unmistakable');
  expect((await room.join('Later')).joined.status).toBe(404);
});

describe('secrecy', () => {
  test('a view holds no seed, true rank or unheard answer', async () => {
    const room = await openRoom(server, { rounds: 2 });
    const [sam, kim] = [await room.join('Sam'), await room.join('Kim')];
    const sent = [
      sam.joined,
      await sam.move(0, 'ask'),
      await sam.move(1, 'pass'),
      await sam.move(7, 'pass'),
      await sam.review(1),
    ];
    const { players, link } = await room.teacher('GET');
    const seeds = [new URLSearchParams(link).get('seed'), ...players.map(({ seed }) => seed)];
    expect(new Set(seeds).size).toBe(3);
    for (const secret of [...seeds, 'seed', 'trueRanks'])
      expect(sent.map(({ text }) => text).join()).not.toContain(secret);
    expect(sent[2].view).toMatchObject({ ranks: [1, expect.any(Number)], heard: [{ candidate: 1 }] });
    // Before any move, nothing at all depends on the deal.
    expect({ ...sam.joined.view, name: '', faces: '' }).toEqual({ ...kim.joined.view, name: '', faces: '' });
  });

  test.each([
    [
      'after each round',
      {},
      [
        [200, 403],
        [200, 200],
      ],
    ],
    [
      'at the end',
      { reviews: 'end' },
      [
        [403, 403],
        [200, 200],
      ],
    ],
    [
      'at the close, with the same candidates',
      { own: false },
      [
        [403, 403],
        [403, 403],
      ],
    ],
  ])('reviews come %s', async (_, options, afterRounds) => {
    const room = await openRoom(server, { rounds: 2, ...options });
    const player = await room.join('Sam');
    const statuses = async () => [(await player.review(1)).status, (await player.review(2)).status];
    for (const [step, expected] of afterRounds.entries()) {
      await player.move(step, 'hire');
      expect(await statuses()).toEqual(expected);
    }
    await room.teacher('PATCH', '', { state: 'closed' });
    expect((await player.review(2)).review.trueRanks).toHaveLength(20);
  });

  test('a key opens its own role in its own room, and nothing else', async () => {
    const [room, other] = [await openRoom(server), await openRoom(server)];
    const [player, stranger] = [await room.join('Sam'), await other.join('Kim')];
    const [{ id }] = await playersOf(room);
    for (const key of ['', player.key, other.teacherKey]) {
      for (const route of ['GET ', 'GET /results.csv', 'DELETE ', `DELETE /players/${id}`]) {
        expect((await room.send(...route.split(' '), key)).status, route).toBe(401);
      }
      expect((await room.send('PATCH', '', key, { state: 'closed' })).status).toBe(401);
    }
    for (const key of ['', stranger.key, room.teacherKey])
      expect((await room.playerWith(key).move(0, 'hire')).status).toBe(401);
    expect((await other.teacher('DELETE', `/players/${id}`)).status).toBe(404);
    expect(await player.view()).toMatchObject({ step: 0, state: 'open' });
  });

  test('keys are stored hashed', async () => {
    const room = await openRoom(server);
    const { key } = await room.join('Sam');
    expect(onDisk()).toContain(room.code);
    for (const secret of [key, room.teacherKey]) {
      expect(secret).toMatch(/^[0-9a-f]{32}$/);
      expect(onDisk()).not.toContain(secret);
    }
  });

  test('another site cannot open rooms through a browser', async () => {
    expect((await request(server, 'POST', 'rooms', { headers: { 'Sec-Fetch-Site': 'cross-site' } })).status).toBe(403);
  });
});

test('a room keeps its language, and a refusal is in English with a code', async () => {
  const room = await openRoom(server, { lang: 'pt_BR' });
  expect((await (await room.join('Ana')).view()).lang).toBe('pt-BR');
  expect((await room.teacher('GET')).link).not.toContain('lang');
  expect((await (await (await openRoom(server, { lang: '<b>' })).join('Ana')).view()).lang).toBe(null);
  expect((await room.join('')).joined).toMatchObject({ field: 'name', code: 'expected.text', facts: { max: 80 } });
  await room.set({ state: 'closed' });
  expect((await room.join('Ben')).joined).toMatchObject({
    code: 'player.closed',
    error: expect.stringContaining('is closed'),
  });
});
