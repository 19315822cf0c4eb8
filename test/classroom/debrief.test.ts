import { expect, test } from 'vitest';
import { debriefsOf } from '../../src/classroom/report/debrief.ts';
import { questionsFor, timesFaced } from '../../src/classroom/report/questions.ts';
import { rankingOf } from '../../src/classroom/report/ranking.ts';
import { roomRows } from '../../src/classroom/report/room-rows.ts';
import { simulatedClassCsv } from '../../src/classroom/report/sample.ts';
import { stoppingVerdict } from '../../src/classroom/report/stopping.ts';
import { finish } from '../../src/game/work.ts';
import { challengeWith, upTo } from '../helpers.ts';
import { rowsIn } from './files.ts';
import { CHALLENGE, linkOf, meanCost, STUDENTS } from './small-class.ts';

const near = (value) => expect.closeTo(value, 12);
// Ben's second hand-in is a duplicate, and must change no figure.
const rows = await rowsIn([...Object.keys(STUDENTS), 'Ben'].map((student) => linkOf(student)).join('\n'), 'chat.txt');
const [debrief] = finish(debriefsOf(CHALLENGE, rows));

test('wins, beside the solver on the same deals', () => {
  expect(debrief).toMatchObject({ rounds: 8, winChance: near(7 / 12), class: { wins: 4 }, solver: { wins: 8 } });
});

test('when they hired a leader, and when they first asked', () => {
  expect(debrief.class).toMatchObject({ hires: [2, 1, 3, 1], firstAsks: [2, 1, 1, 0] });
  expect(debrief.solver).toMatchObject({ hires: [0, 0, 4, 4], firstAsks: [0, 4, 0, 0] });
  // Dee's hire of a non-leader was too early as well.
  expect(debrief).toMatchObject({ tooEarly: 3, tooLate: 2 });
});

test('what they did after each answer, and what it was worth', () => {
  expect(debrief.responses.filter(({ times }) => times > 0)).toEqual([
    { answer: 0, when: 'late', times: 1, hires: 1, rightToHire: 1, worth: near(12 / 13) },
    { answer: 1, when: 'early', times: 3, hires: 1, rightToHire: 0, worth: near(1 / 5 + 2 / 13) },
  ]);
});

test('the three costliest decisions, with the cost laid on the moves that had one', () => {
  const costOf = ({ costs }) => costs.pass + costs.ask + costs.hire;
  expect([...debrief.positions.values()].sort((a, b) => costOf(b) - costOf(a)).slice(0, 3)).toMatchObject([
    {
      costs: { pass: near(3 / 10), ask: 0, hire: near(7 / 30) },
      moves: { pass: 1, ask: 1, hire: 1 },
      example: { round: 1, view: { candidate: 2 } },
    },
    {
      costs: { pass: 0, ask: 0, hire: near(19 / 39) },
      moves: { pass: 0, ask: 0, hire: 1 },
      example: { round: 2, view: { answers: [1] } },
    },
    {
      costs: { pass: 0, ask: near(1 / 60), hire: near(1 / 3) },
      moves: { pass: 2, ask: 1, hire: 1 },
      example: { round: 2, view: { answers: [] } },
    },
  ]);
});

async function questionsIn(fields) {
  const challenge = challengeWith({ rounds: 5, ...fields });
  const [ofClass] = finish(debriefsOf(challenge, await rowsIn(simulatedClassCsv(challenge, 60))));
  return questionsFor(ofClass, 3).map((question) => ({
    candidate: question.example.view.candidate,
    splits: Math.max(...Object.values(question.moves)) / timesFaced(question) <= 0.8,
  }));
}

test('the questions to vote on lie apart, and split the class', async () => {
  const [first, second, third] = await questionsIn({ own: 1 });
  expect(Math.min(second.candidate - first.candidate, third.candidate - second.candidate)).toBeGreaterThanOrEqual(3);
  expect([first.splits, second.splits, third.splits]).toEqual([true, true, true]);
});

test('where a class was split only at the start, one question comes from there and the rest from later', async () => {
  expect(await questionsIn({})).toEqual([
    { candidate: 1, splits: true },
    { candidate: 4, splits: false },
    { candidate: 7, splits: false },
  ]);
});

test("a vote is never one student's slip, and nobody who chose well or won little is called lucky", async () => {
  const challenge = challengeWith({ rounds: 4, own: 1, asks: 0 });
  const simulated = await rowsIn(simulatedClassCsv(challenge, 30));
  const [ofClass] = finish(debriefsOf(challenge, simulated));
  expect(Math.min(...questionsFor(ofClass, 9).map(timesFaced))).toBeGreaterThanOrEqual(3);
  const ranking = rankingOf(simulated).ranked;
  const meanOf = (key) => ranking.reduce((sum, ranked) => sum + ranked[key], 0) / ranking.length;
  const lucky = ranking.filter(({ fortune }) => fortune === 'lucky');
  expect(lucky.length).toBeGreaterThan(0);
  expect(lucky.filter(({ score, wins }) => score >= meanOf('score') || wins <= meanOf('wins'))).toEqual([]);
});

test('a class that made no mistake has nothing to vote on', () => {
  const [perfect] = finish(debriefsOf(CHALLENGE, rows.slice(0, 1)));
  expect([questionsFor(perfect, 3), stoppingVerdict(perfect)]).toEqual([[], 'neverWrong']);
});

test.each([
  ['6% against 4% of 100 rounds', 6, 4, 6, 4, 'tooFew'],
  ['one student who is hasty in every round', 20, 0, 1, 0, 'tooFew'],
  ['five students of five', 9, 0, 5, 0, 'tooFew'],
  ['six of six', 9, 0, 6, 0, 'early'],
  ['20 late against 5', 8, 40, 5, 20, 'late'],
  ['students who lean one way, and rounds the other', 20, 50, 20, 5, 'tooFew'],
  ['a hall that splits evenly', 1500, 1480, 1010, 990, 'even'],
  ['a hall that leans', 1500, 1200, 1100, 900, 'early'],
])('the verdict on stopping, for %s', (_, tooEarly, tooLate, early, late, verdict) => {
  expect(stoppingVerdict({ ...debrief, tooEarly, tooLate, leaning: { early, late } })).toBe(verdict);
});

test('each student leans one way at most', () => {
  // Ben was early twice. Cy and Dee were each early once, and late once.
  expect(debrief.leaning).toEqual({ early: 1, late: 0 });
});

test('one perfect round does not rank, though it goes into the debrief', () => {
  const moves = [['paph', ''], STUDENTS.Ben.moves];
  const players = upTo(2).map((id) => ({ id, name: `P${id}`, seed: 'hazel', moves: moves[id - 1] }));
  const seated = finish(roomRows({ code: 'ABCDEF', challenge: CHALLENGE, state: 'open' }, players));
  const [ofRoom] = finish(debriefsOf(CHALLENGE, seated));
  expect(ofRoom.rounds).toBe(3);
  expect(rankingOf(seated).ranked).toMatchObject([{ row: { name: 'P2' }, scoreRank: 1, winsRank: 1 }]);
});

test('cost round by round', () => {
  expect(debrief.byRound).toEqual([
    { rounds: 4, cost: near(19 / 30) },
    { rounds: 4, cost: near(3 / 5 + 19 / 39) },
  ]);
});

test('the ranking by score, beside the ranking by wins', () => {
  const scoreOf = (student) => Math.round(100 * (1 - meanCost(student) / (7 / 12)));
  expect(rankingOf(rows).ranked).toMatchObject([
    { row: { name: 'Ana' }, scoreRank: 1, winsRank: 1, score: 100, luck: near(5 / 12) },
    { row: { name: 'Dee' }, scoreRank: 2, winsRank: 2, score: scoreOf('Dee') },
    { row: { name: 'Ben' }, scoreRank: 3, winsRank: 4, score: scoreOf('Ben'), luck: near(17 / 60 - 7 / 12) },
    { row: { name: 'Cy' }, scoreRank: 4, winsRank: 2, score: scoreOf('Cy') },
  ]);
});

test('the two halves of an exercise are never pooled', async () => {
  const challenge = challengeWith({ asks: 0, 'then-asks': 3, rounds: 5, own: 1 });
  expect(finish(debriefsOf(challenge, await rowsIn(simulatedClassCsv(challenge, 10))))).toMatchObject([
    { rounds: 30, rules: { asks: 0 }, winChance: expect.closeTo(0.3842, 4) },
    { rounds: 20, rules: { asks: 3 }, winChance: expect.closeTo(0.6262, 4) },
  ]);
});
