import { expect, test } from 'vitest';
import { simulatedClassCsv } from '../../bench/simulated-class.ts';
import { debriefsOf } from '../../src/classroom/report/debrief.ts';
import { learningOf, tacticsMet } from '../../src/classroom/report/findings.ts';
import { hardPositionsIn, timesFaced } from '../../src/classroom/report/hard-positions.ts';
import { rankingOf } from '../../src/classroom/report/ranking.ts';
import { roomRows } from '../../src/classroom/report/room-rows.ts';
import { habitsOf, simulatedMove } from '../../src/classroom/simulated.ts';
import { streamFor } from '../../src/game/chance.ts';
import { afterOpening, movesInTurns, playRound } from '../../src/game/round.ts';
import { finish } from '../../src/game/work.ts';
import { dealOf } from '../../src/solver/dealing.ts';
import { solverFor } from '../../src/solver/solver.ts';
import { challengeWith, upTo } from '../helpers.ts';
import { rowsIn } from './files.ts';
import { CHALLENGE, linkOf, meanCost, STUDENTS } from './small-class.ts';

const near = (value) => expect.closeTo(value, 12);
// Ben's second hand-in is a duplicate, and must change no figure.
const rows = await rowsIn([...Object.keys(STUDENTS), 'Ben'].map((student) => linkOf(student)).join('\n'), 'chat.txt');
const [debrief] = finish(debriefsOf(CHALLENGE, rows));

test('how often the class made each kind of move when it was clearly right', () => {
  expect(tacticsMet(debrief).map(({ tactic, met, made }) => [tactic, made, met])).toEqual([
    ['ask', 2, 4],
    ['obey', 2, 3],
    ['leap', 2, 3],
    ['take', 1, 1],
  ]);
});

test('the three costliest decisions, with the cost laid on the moves that had one', () => {
  const totalCostAt = ({ costs }) => costs.pass + costs.ask + costs.hire;
  expect([...debrief.positions.values()].sort((a, b) => totalCostAt(b) - totalCostAt(a)).slice(0, 3)).toMatchObject([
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
  const inLine = hardPositionsIn(ofClass, 3).sort((a, b) => a.position.candidate - b.position.candidate);
  return inLine.map((question) => ({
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

test("a vote is never one student's slip", async () => {
  const challenge = challengeWith({ rounds: 4, own: 1, asks: 0 });
  const simulated = await rowsIn(simulatedClassCsv(challenge, 30));
  const [ofClass] = finish(debriefsOf(challenge, simulated));
  expect(Math.min(...hardPositionsIn(ofClass, 9).map(timesFaced))).toBeGreaterThanOrEqual(3);
});

test('a class that made no mistake has nothing to vote on', () => {
  const [perfect] = finish(debriefsOf(CHALLENGE, rows.slice(0, 1)));
  expect(hardPositionsIn(perfect, 3)).toEqual([]);
});

test.each([
  ['the same deals, where later rounds may be easier', 30, 0, 8, false, undefined],
  ['three rounds', 30, 0, 3, true, undefined],
  ['nine students', 9, 0, 8, true, undefined],
  ['20 against 10', 20, 10, 8, true, undefined],
  ['21 against 9', 21, 9, 8, true, 'better'],
  ['5 against 20', 5, 20, 8, true, 'worse'],
  ['a hall that splits evenly', 1010, 990, 8, true, undefined],
])('whether they learned, with %s', (_, better, worse, rounds, ownDeals, verdict) => {
  expect(learningOf({ byRound: upTo(rounds), progress: { better, worse } }, ownDeals)).toBe(verdict);
});

test('classes that do not learn are seldom said to, and classes that do usually are', () => {
  const rules = challengeWith({ candidates: 12 }).rounds[0].rules;
  function verdictOn(seed, kept) {
    const challenge = challengeWith({ candidates: 12, calls: 1, rounds: 8, own: 1, seed });
    const rows = upTo(30).map((student) => {
      const [name, random] = [`${seed} ${student}`, streamFor(`${seed} ${student}`)];
      const moves = upTo(8).map((round) => {
        const deal = dealOf({ challenge, name }, round);
        const choose = (position) =>
          simulatedMove(solverFor(rules), position, { ...habitsOf(name), kept }, round, random);
        return movesInTurns(playRound(rules, deal, afterOpening(deal, choose)).turns);
      });
      return { status: 'ok', game: { challenge, name, moves } };
    });
    return learningOf(finish(debriefsOf(challenge, rows))[0], true);
  }
  const told = (kept) => upTo(20).filter((seed) => verdictOn(`class-${seed}`, kept) === 'better').length;
  expect(told(1)).toBeLessThanOrEqual(2);
  expect(told(0.7)).toBeGreaterThanOrEqual(16);
});

test('one perfect round does not rank, though it goes into the debrief', () => {
  const moves = [['paph', ''], STUDENTS.Ben.moves];
  const players = upTo(2).map((id) => ({ id, name: `P${id}`, seed: 'hazel', moves: moves[id - 1] }));
  const seated = finish(roomRows({ code: 'ABCDEF', challenge: CHALLENGE, state: 'open' }, players));
  const [ofRoom] = finish(debriefsOf(CHALLENGE, seated));
  expect(ofRoom.rounds).toBe(3);
  expect(rankingOf(seated).ranked).toMatchObject([{ row: { name: 'P2' } }]);
});

test('cost round by round', () => {
  expect(debrief.byRound).toEqual([
    { rounds: 4, cost: near(19 / 30) },
    { rounds: 4, cost: near(3 / 5 + 19 / 39) },
  ]);
});

test('the ranking by score, with the wins', () => {
  const scoreOf = (student) => Math.round(100 * (1 - meanCost(student) / (7 / 12)));
  expect(rankingOf(rows).ranked).toMatchObject([
    { row: { name: 'Ana' }, wins: 2, score: 100 },
    { row: { name: 'Dee' }, wins: 1, score: scoreOf('Dee') },
    { row: { name: 'Ben' }, wins: 0, score: scoreOf('Ben') },
    { row: { name: 'Cy' }, wins: 1, score: scoreOf('Cy') },
  ]);
});

test('the two halves of an exercise are never pooled', async () => {
  const challenge = challengeWith({ asks: 0, 'then-asks': 3, rounds: 5, own: 1 });
  expect(finish(debriefsOf(challenge, await rowsIn(simulatedClassCsv(challenge, 10))))).toMatchObject([
    { rounds: 30, rules: { asks: 0 } },
    { rounds: 20, rules: { asks: 3 } },
  ]);
});
