/** A firm has the same figures wherever it is played or marked. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { playedOut } from '../../src/classroom/rehearsal.ts';
import { debriefsOf } from '../../src/classroom/report/debrief.ts';
import { markFor } from '../../src/classroom/report/marks.ts';
import { roomRows } from '../../src/classroom/report/room-rows.ts';
import { decisionCsv } from '../../src/classroom/report/sheets.ts';
import { streamFor } from '../../src/game/chance.ts';
import { finish } from '../../src/game/work.ts';
import { play, review } from '../../src/index.ts';
import { parseLink } from '../../src/links/result-link.ts';
import { solverFor } from '../../src/solver/solver.ts';
import { run, runJson, scratchFolder, serve } from '../command.ts';
import { challengeWith, upTo } from '../helpers.ts';
import { openRoom, request } from '../server/client.ts';

const OAK = '?v=4&seed=oak&rounds=3&purse=4&good-hires=2&candidates=10&r2-goal=top-3&r3-accuracy=1&r3-trend=0.55';
const server = await serve();

function obeying({ candidate, rank, answers, legalMoves }) {
  if (candidate < 3 || rank > 1 || answers[0] === 1) return 'pass';
  return legalMoves.includes('ask') ? 'ask' : 'hire';
}

function recordsIn(csv) {
  const [columns, ...rows] = csv
    .replace('\ufeff', '')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return rows.map((cells) => Object.fromEntries(columns.map((name, index) => [name, cells[index]])));
}

test('without moves, a review has the solver alone, and lists every job', () => {
  const { firm, rounds, winChance, score } = review(OAK);
  expect([firm.player, score, rounds.map(({ player }) => player)]).toEqual([null, null, [null, null, null]]);
  expect(firm.solver.luck).toBeCloseTo(firm.solver.opened - winChance, 12);
  expect(rounds[0].winChance).toBe(winChance);
  expect(winChance).toBeCloseTo(0.8883358160326135, 12);
});

test('a firm that folds early is finished, and its last job is not played', () => {
  const { firm, rounds, winChance, score, link } = runJson('review', OAK, '--moves', 'h,h');
  expect(firm.player).toMatchObject({ opened: false, goodHires: 0 });
  expect(rounds[2]).toMatchObject({ player: null, winChance: 0 });
  expect(winChance - firm.player.cost + firm.player.luck).toBeCloseTo(0, 12);
  expect(score).toBeCloseTo(100 * (1 - firm.player.cost / winChance), 10);
  expect(review(link)).toEqual(review({ link: OAK, moves: 'h,h' }));
});

test.each([
  ['h', 'must go on after job 1'],
  ['h,h,h', 'must stop after job 2'],
  ['apapah,apah', 'cannot ask about candidate 2: no asks are left'],
])('the moves %s are refused', (moves, reason) => {
  expect(() => review({ link: OAK, moves })).toThrow(reason);
});

test('a strategy sees the purse run down, and the good hires that are still needed', () => {
  const views = [];
  const { rounds } = play(
    { seed: 'elm', rounds: 5, purse: 4, goodHires: 3, candidates: 8 },
    (view) => views.push(view) && obeying(view),
  );
  let [asksLeft, goodHiresNeeded] = [4, 3];
  for (const [index, { player }] of rounds.filter((round) => round.player).entries()) {
    expect(views.find(({ round }) => round === index + 1)).toMatchObject({ asksLeft, goodHiresNeeded });
    asksLeft -= player.decisions.filter(({ move }) => move === 'ask').length;
    goodHiresNeeded -= player.won;
  }
  expect([asksLeft < 4, goodHiresNeeded < 3]).toEqual([true, true]);
});

test('homework is graded with the figures of its review', () => {
  const reviews = upTo(12).map((student) => play({ link: `${OAK}&own=1`, name: `Student ${student}` }, obeying));
  const path = join(scratchFolder(), 'links.txt');
  writeFileSync(path, reviews.map(({ link }) => `https://example.org/${link}`).join('\n'));
  const records = recordsIn(run('grade', path).stdout);
  expect(new Set(records.map(({ rounds }) => rounds))).toEqual(new Set(['2', '3']));
  for (const [index, { firm, score }] of reviews.entries()) {
    const { status, wins, solver_wins, opened, solver_opened, cost } = records[index];
    expect([status, ...[wins, solver_wins, opened, solver_opened].map(Number)]).toEqual([
      'ok',
      ...[firm.player.goodHires, firm.solver.goodHires, firm.player.opened, firm.solver.opened].map(Number),
    ]);
    expect(Number(cost)).toBeCloseTo(firm.player.cost, 4);
    expect(Math.abs(records[index].score - score)).toBeLessThan(1);
  }
});

test('in a room, the purse carries over, and a firm that ends early earns full marks', async () => {
  const room = await openRoom(server, { rounds: 4, purse: 2, goodHires: 4, candidates: 2, accuracy: 1 });
  const [folded, halfway] = [await room.join('Folded'), await room.join('Halfway')];
  const { view } = await folded.play('pp');
  expect(view).toMatchObject({
    finished: true,
    legalMoves: [],
    roundsCounted: 4,
    filled: [{ isGood: false, asksLeft: 2 }],
  });
  expect((await folded.move(2, 'pass')).status).toBe(400);
  expect((await folded.review(1)).review.ending.opened).toBe(false);
  const asked = await halfway.play('a');
  expect((await halfway.play(asked.view.answers[0] === 0 ? 'h' : 'ph')).view).toMatchObject({
    ...{ round: 2, asksLeft: 1, finished: false },
    rules: { firm: { needed: 3 } },
  });
  expect((await halfway.review(1)).review.ending).toBeUndefined();

  await room.set({ state: 'closed' });
  const report = await room.teacher('GET');
  const rows = finish(roomRows({ ...report, challenge: parseLink(report.link).challenge }, report.players));
  expect(rows.map((row) => [row.status, markFor(row, { by: 'completion', outOf: 8, noneAt: 1 })])).toEqual([
    ['ok', 8],
    ['unfinished', 2],
  ]);
});

test('a room that plays together refuses a firm', async () => {
  const refusal = await request(server, 'POST', 'rooms', { body: { together: true, purse: 3, rounds: 3 } });
  expect(refusal).toMatchObject({ status: 400, error: expect.stringContaining('cannot be played together') });
});

test("a class's questions and its CSV by move have each student's own stakes", () => {
  const challenge = challengeWith({ rounds: 3, purse: 3, candidates: 8, own: 1 });
  const { room, players } = finish(playedOut(challenge, upTo(30).map(String), streamFor('class')));
  const rows = finish(roomRows(room, players));
  expect(rows.every(({ status }) => status === 'ok')).toBe(true);
  const questions = [...finish(debriefsOf(challenge, rows))[1].positions.values()].filter(({ example }) => example);
  expect(new Set(questions.map(({ example }) => example.rules.firm.needed))).toEqual(new Set([1, 2]));
  for (const { values, example } of questions) expect(solverFor(example.rules).valuesAt(example.view)).toEqual(values);
  const moves = recordsIn(finish(decisionCsv(rows)).join(''));
  expect(new Set(moves.filter(({ round }) => round === '3').map((move) => move.good_hires_needed))).toEqual(
    new Set(['1']),
  );
});
