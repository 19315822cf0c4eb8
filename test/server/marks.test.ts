/** A lecture's marks, checked by arithmetic that shares nothing with the solver. */
import { expect, test } from 'vitest';
import { castFor } from '../../src/words/names.ts';
import { recordsIn } from '../classroom/files.ts';
import { runJson, serve } from '../command.ts';
import { upTo } from '../helpers.ts';
import { openRoom } from './client.ts';

const server = await serve();
const resultsOf = async (room) => recordsIn((await room.teacher('GET', '/results.csv')).text);
const dealsOf = async (room) => runJson('review', (await room.teacher('GET')).link).rounds;

/** With no expert: the chance of winning with someone after `seen`, by looking at the best number of candidates first. */
function waiting(seen, size) {
  const byLooking = (looked) => {
    let sum = 0;
    for (let candidate = looked; candidate < size; candidate++) sum += 1 / candidate;
    return looked === 0 ? 1 / size : (looked / size) * sum;
  };
  return Math.max(0, ...Array.from({ length: size - seen }, (_, more) => byLooking(seen + more)));
}

/** What a round gives away, for someone who hires the first leader from candidate `from` on. */
function costOf(ranks, from) {
  let cost = 0;
  for (const [index, rank] of ranks.entries()) {
    if (rank > 1) continue;
    const [hire, pass] = [(index + 1) / ranks.length, waiting(index + 1, ranks.length)];
    cost += Math.max(hire, pass) - (index + 1 >= from ? hire : pass);
    if (index + 1 >= from) break;
  }
  return cost;
}

test('a lecture cut short in its third round gives marks for two', async () => {
  const room = await openRoom(server, { together: true, rounds: 3, candidates: 10, asks: 0 });
  const [deals, perfect] = [await dealsOf(room), waiting(0, 10)];
  const [hasty, sound, dozer, idle] = await Promise.all(
    ['Hasty', 'Sound', 'Dozer', 'Idle'].map((name) => room.join(name)),
  );
  const hiresFrom = new Map([
    [hasty, 1],
    [sound, 4],
    [dozer, 4],
  ]);
  for (const round of [1, 2]) {
    for (const [index, rank] of deals[round - 1].relativeRanks.entries()) {
      if (rank > 1) continue;
      await room.open(round, index + 1);
      for (const [player, from] of hiresFrom) await player.play(index + 1 >= from ? 'h' : 'p');
      await room.open(round, index + 1, true);
    }
    await room.open(round, 11);
    hiresFrom.delete(dozer);
    if (round === 1) hiresFrom.set(await room.join('Late'), 4);
  }
  await room.open(3, 1);
  await hasty.play('h');
  await idle.play('p');
  await room.set({ state: 'closed' });

  const cost = (round, from) => costOf(deals[round - 1].relativeRanks, from);
  const marked = (...costs) => {
    const mean = costs.reduce((sum, each) => sum + each) / costs.length;
    const score = mean < 1e-12 ? 100 : Math.max(0, Math.min(99, Math.round(100 * (1 - mean / perfect))));
    return { status: 'ok', rounds: costs.length, cost: expect.closeTo(mean, 10), score };
  };
  const rows = (await resultsOf(room)).map((row) => [
    row.name,
    { ...row, rounds: Number(row.rounds), cost: row.cost && Number(row.cost), score: row.score && Number(row.score) },
  ]);
  expect(Object.fromEntries(rows)).toMatchObject({
    Hasty: { ...marked(cost(1, 1), cost(2, 1)), note: '' },
    Sound: { ...marked(0, 0), note: '' },
    Dozer: { ...marked(0, Math.max(perfect, cost(2, 11))), note: expect.stringContaining('no move of their own: 1') },
    Late: { ...marked(0), note: expect.stringContaining('Joined late') },
    Idle: { status: 'unfinished', cost: '', score: '', note: expect.stringContaining('no move of their own') },
  });
  expect(await hasty.view()).toMatchObject({ finished: true, reviewsDue: 2 });
  expect((await hasty.review(3)).status).toBe(403);
});

test('a pass made for someone gives away what their own would, and is no mistake of theirs', async () => {
  const room = await openRoom(server, { together: true, candidates: 2 });
  const [ana, ben] = [await room.join('Ana'), await room.join('Ben')];
  await room.open(1, 1);
  await Promise.all([ana.play('a'), ben.play('ap')]);
  await room.open(1, 2);
  await ben.play('p');
  await room.open(1, 3);
  const [passedFor, own] = [(await ana.review(1)).review.player, (await ben.review(1)).review.player];
  expect([passedFor.cost, passedFor.forfeit]).toEqual([expect.closeTo(own.cost, 12), expect.closeTo(own.cost, 12)]);
  expect(passedFor.decisions.slice(1)).toMatchObject(Array(2).fill({ move: 'pass', cost: 0, isPassedFor: true }));
});

test("an idle round's passes together give away what the round costs", async () => {
  const room = await openRoom(server, { together: true, candidates: 4 });
  const idle = await room.join('Idle');
  await room.open(1, 5);
  const { player, winChance } = (await idle.review(1)).review;
  expect(player.cost).toBeGreaterThanOrEqual(winChance - 1e-12);
  expect(player.decisions.reduce((sum, { forfeit }) => sum + forfeit, 0)).toBeCloseTo(player.cost, 12);
});

test.each([1, 2])('the choice at candidate %i of 2 can be reopened, until the next is shown', async (candidate) => {
  const room = await openRoom(server, { together: true, rounds: 2, candidates: 2 });
  const [quick, slow] = [await room.join('Quick'), await room.join('Slow')];
  await room.open(1, candidate);
  await quick.play('p');
  const before = await slow.play('a');
  await room.open(1, candidate, true);
  expect((await room.open(1, candidate)).status).toBe(200);
  expect(await slow.view()).toEqual({ ...before.view, revision: before.view.revision + 2 });
  expect(await quick.view()).toMatchObject({ step: candidate, legalMoves: [] });
  expect((await slow.play('h')).view.hires).toEqual([candidate]);
  await room.open(1, candidate + 1);
  expect((await room.open(1, candidate)).status).toBe(409);
});

test('a room at its own pace that was held after a round gives marks for that round when it closes', async () => {
  const room = await openRoom(server, { rounds: 3 });
  await room.open(2, 0);
  const [ana, ben] = [await room.join('Ana'), await room.join('Ben'), await room.join('Cy')];
  await Promise.all([ana.play('ph'), ben.play('p')]);
  await room.set({ state: 'closed' });
  expect(await resultsOf(room)).toMatchObject([
    { status: 'ok', rounds: '1' },
    { status: 'unfinished', note: '' },
    { status: 'unfinished', note: expect.stringContaining('no move') },
  ]);
});

test('a vote has other faces than the round had', async () => {
  const room = await openRoom(server, { together: true });
  const ana = await room.join('Ana');
  await room.open(1, 1);
  await ana.play('h');
  await room.set({ vote: { player: (await room.teacher('GET')).ids[0], round: 1, turn: 0 } });
  const { vote, faces } = await ana.view();
  const namesIn = (key) => upTo(20).map(castFor(key, 20).nameOf);
  expect(vote.cast).not.toBe(`1/${faces}`);
  expect(namesIn(vote.cast)).not.toEqual(namesIn(`1/${faces}`));
});

test('a room that plays together refuses deals of their own, and says so', async () => {
  const reply = await fetch(`${server.url}api/rooms`, { method: 'POST', body: '{"together":true,"own":true}' });
  expect([reply.status, (await reply.json()).error]).toEqual([400, expect.stringContaining('same candidates')]);
});
