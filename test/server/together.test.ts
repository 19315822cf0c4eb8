/** The teacher's pace, playing together, votes and the door, through the routes. */
import { describe, expect, test } from 'vitest';
import { recordsIn } from '../classroom/files.ts';
import { runJson, serve } from '../command.ts';
import { openRoom } from './client.ts';

const server = await serve();
const together = (options = {}, at = server) => openRoom(at, { together: true, candidates: 6, rounds: 2, ...options });
const resultsOf = async (room) => recordsIn((await room.teacher('GET', '/results.csv')).text);
const dealsOf = async (room) => runJson('review', (await room.teacher('GET')).link).rounds;

describe('in any room', () => {
  test('the teacher can give a common start, hold at half time, and lift the limit', async () => {
    const room = await openRoom(server, { rounds: 2 });
    await room.open(1, 0);
    const ana = await room.join('Ana');
    expect(ana.joined.view).toMatchObject({ waiting: 'round', legalMoves: [], finished: false });
    expect((await ana.play('p')).status).toBe(423);
    await room.open(2, 0);
    expect((await ana.play('ph')).view).toMatchObject({ round: 2, waiting: 'round', reviewsDue: 1 });
    expect((await ana.play('h')).status).toBe(423);
    await room.set({ upTo: null });
    expect((await ana.play('h')).view.finished).toBe(true);
  });

  test('a skip stops at the limit, and nobody is passed for', async () => {
    const room = await openRoom(server, { candidates: 1000 });
    const [ana, ben] = [await room.join('Ana'), await room.join('Ben')];
    await room.open(1, 3);
    let reply = await ana.play('s');
    while (!reply.view.waiting) reply = await ana.play('s');
    expect(reply.view).toMatchObject({ step: 3, candidate: 3, waiting: 'candidate', ranks: { length: 3 } });
    expect((await ben.view()).step).toBe(0);
  });

  test('a shut door keeps newcomers out, but not a repeated join or a seat code', async () => {
    const room = await openRoom(server);
    const ticket = 'a ticket of some length';
    await room.join('Ana', ticket);
    await room.set({ joining: false });
    expect((await room.join('Ben')).joined.status).toBe(403);
    const { seatCode } = await room.send('GET', '/seat', (await room.join('Ana', ticket)).key);
    expect((await room.send('POST', '/seat', '', { seatCode })).status).toBe(200);
    await room.set({ joining: true });
    expect((await room.join('Ben')).joined.status).toBe(200);
  });

  test.each([
    ['own candidates', {}, 'h', 200],
    ['the same candidates, none yet reviewed', { own: false }, 'p', 200],
    ['the same candidates, one reviewed', { own: false }, 'h', 409],
    ['together, with a hire in a round that is not revealed, and so not reviewed', { together: true }, 'h', 200],
  ])('reopening: %s', async (_, options, moves, status) => {
    const room = await openRoom(server, { rounds: 2, ...options });
    await room.open(1, 1);
    await (await room.join('Ana')).play(moves);
    await room.set({ state: 'closed' });
    expect((await room.set({ state: 'open' })).status).toBe(status);
  });

  test('a view that waits for a change comes back with it', async () => {
    const room = await openRoom(server);
    const ana = await room.join('Ana');
    const waiting = room.send('GET', `/view?after=${ana.joined.view.revision}`, ana.key);
    await ana.view();
    await room.set({ state: 'paused' });
    expect((await waiting).view.state).toBe('paused');
  });
});

describe('together', () => {
  test('no reply tells of a candidate who is not opened, to any seat', async () => {
    const room = await together({ candidates: 30 });
    const [{ relativeRanks }] = await dealsOf(room);
    const [hirer, skipper, idle] = [await room.join('Ana'), await room.join('Ana'), await room.join('Cy')];
    expect((await skipper.play('a')).status).toBe(423);
    for (const candidate of [1, 2, 3, 9, 30]) {
      await room.open(1, candidate);
      if (candidate === 1) await hirer.play('h');
      const replies = [
        await skipper.play('s'),
        await hirer.play(''),
        await idle.play(''),
        (await room.join('Di')).joined,
      ];
      for (const { view, text } of replies) {
        const isLater = view.round === 2;
        expect(view.hall).toEqual(relativeRanks.slice(0, candidate));
        expect(view.ranks).toEqual(relativeRanks.slice(0, isLater ? 1 : candidate));
        expect([view.reviewsDue, /seed|trueRanks/.test(text)]).toEqual([0, false]);
      }
      for (const player of [hirer, skipper]) {
        expect([(await player.play('a')).status, (await player.review(1)).status]).toEqual([423, 403]);
      }
    }
    await room.open(1, 31);
    expect((await hirer.review(1)).review.ranks).toEqual(relativeRanks);
  });

  test('whoever has not chosen by the split has passed, and the results say so', async () => {
    const room = await together({ rounds: 1 });
    const [ana, ben] = [await room.join('Ana'), await room.join('Ben')];
    await room.open(1, 1);
    await ana.play('ah');
    await ben.play('a');
    await room.open(1, 1, true);
    expect((await ben.move(1, 'hire')).status).toBe(409);
    expect((await ben.move(1, 'pass')).status).toBe(409);
    expect(await ben.view()).toMatchObject({ step: 2, candidate: 1, waiting: 'candidate' });
    await room.open(1, 4);
    expect(await ben.view()).toMatchObject({ step: 4, candidate: 4, asksLeft: 2, waiting: null });
    await room.open(1, 7);
    const leaders = (await dealsOf(room))[0].relativeRanks.filter((rank) => rank === 1).length;
    expect(await resultsOf(room)).toMatchObject([
      { name: 'Ana', status: 'ok', note: '' },
      {
        name: 'Ben',
        status: 'ok',
        wins: '0',
        note: expect.stringContaining(`passed someone who could win for them: ${leaders}.`),
      },
    ]);
  });

  test('a late joiner starts with the next round, and is judged on that alone', async () => {
    const room = await together({ 'then-asks': 0, 'then-candidates': 6 });
    await room.open(1, 2);
    const late = await room.join('Late');
    expect(late.joined.view).toMatchObject({ round: 2, missed: 1, waiting: 'round' });
    await room.open(2, 1);
    await late.play('h');
    await room.open(2, 2);
    const later = await room.join('Later');
    expect(later.joined.view).toMatchObject({ finished: true, missed: 2, legalMoves: [] });
    expect((await later.play('h')).status).toBe(400);
    await room.open(2, 7);
    expect((await late.review(1)).status).toBe(404);
    const { cost } = (await late.review(2)).review.player;
    const note = expect.stringContaining('Joined late');
    expect(await resultsOf(room)).toMatchObject([
      { status: 'ok', rounds: '1', cost: `${cost}`, part1_cost: '', part2_cost: `${cost}`, note },
      { status: 'unfinished', rounds: '0', cost: '', note },
    ]);
  });

  test.each([
    [{ upTo: { round: 1, candidate: 2 } }, 409, 'cannot go back'],
    [{ upTo: null }, 400, 'always has a limit'],
    [{ upTo: { round: 3, candidate: 1 } }, 400, 'upTo.round'],
    [{ upTo: { round: 1, candidate: 3.5 } }, 400, 'upTo.candidate'],
    [{ upTo: { round: 1, candidate: 8 }, joining: false }, 400, 'upTo.candidate'],
    [{ upTo: 4 }, 400, 'upTo is'],
    [{ joining: 'no' }, 400, 'joining is'],
    [{ seconds: 0 }, 400, 'seconds is'],
    [{ vote: 'answer' }, 409, 'No vote'],
    [{ stat: 'closed' }, 400, 'Send a JSON object'],
  ])('%j is refused, and changes nothing', async (changes, status, error) => {
    const room = await together();
    await room.open(1, 3);
    expect(await room.set(changes)).toMatchObject({ status, error: expect.stringContaining(error) });
    expect(await room.teacher('GET')).toMatchObject({ upTo: { round: 1, candidate: 3 }, joining: true });
  });

  test('a vote can be changed until its answer, and it and the pace outlast a killed server', async () => {
    const own = await serve();
    const room = await together({}, own);
    const [ana, ben] = [await room.join('Ana'), await room.join('Ben')];
    await room.open(1, 1);
    await ana.play('ah');
    const [{ id: player }] = (await room.teacher('GET')).players;
    expect((await room.set({ vote: { player, round: 2, turn: 0 } })).status).toBe(400);
    await room.set({ vote: { player, round: 1, turn: 1 }, upTo: { round: 1, candidate: 3 }, seconds: 600 });
    const { id, view } = (await ben.view()).vote;
    expect(view).toMatchObject({ candidate: 1, asksLeft: 2, legalMoves: ['pass', 'hire'] });
    const vote = (move, of = id) => room.send('POST', '/votes', ben.key, { id: of, move });
    const statuses = [await vote('ask'), await vote('pass', id + 1), await vote('pass'), await vote('hire')];
    expect(statuses.map(({ status }) => status)).toEqual([400, 409, 200, 200]);

    await own.kill();
    Object.assign(own, await serve({ data: own.data }));
    expect(await ben.view()).toMatchObject({ candidate: 3, timeLeft: expect.any(Number), vote: { choice: 'hire' } });
    await room.set({ vote: 'answer' });
    expect((await vote('pass')).status).toBe(409);
    await room.set({ vote: { player, round: 1, turn: 0 } });
    expect((await room.teacher('GET')).players.map(({ choice }) => choice)).toEqual([null, null]);
  });
});
