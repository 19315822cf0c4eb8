import { expect, test } from 'vitest';
import { playRound, viewAt } from '../../src/game/round.ts';
import { rulesKey } from '../../src/game/rules.ts';
import { finish } from '../../src/game/work.ts';
import { puzzleAt, rightMoveAt, routineMove } from '../../src/practice/puzzles.ts';
import { solverFor } from '../../src/solver/solver.ts';
import { bestMove, marginOf } from '../../src/solver/values.ts';
import { upTo } from '../helpers.ts';

const PUZZLES = upTo(25).flatMap((streak) =>
  upTo(20).map((number) => {
    const { rules, view } = finish(puzzleAt(`streak-${streak}`, number));
    const values = solverFor(rules).valuesAt(view);
    const best = bestMove(values);
    return {
      number,
      rightMove: rightMoveAt(`streak-${streak}`, number),
      rules,
      view,
      values,
      best,
      margin: marginOf(values, best),
    };
  }),
);
const between = (from, to) => PUZZLES.filter(({ number }) => number >= from && number <= to);
const meanOf = (puzzles, figure) => puzzles.reduce((sum, puzzle) => sum + Number(figure(puzzle)), 0) / puzzles.length;

test('one move is clearly best, over many rules', () => {
  expect(Math.min(...PUZZLES.map(({ margin }) => margin))).toBeGreaterThan(0.0399);
  expect(new Set(PUZZLES.map(({ rules }) => rulesKey(rules))).size).toBeGreaterThan(100);
});

test('each is a hard call, under every kind of goal, and its move is the one that a streak is judged by', () => {
  expect(Math.max(...PUZZLES.map(({ margin }) => margin))).toBeLessThan(0.3501);
  expect(new Set(PUZZLES.map(({ rules }) => rules.goal))).toEqual(new Set([undefined, 'top-2', 'top-3', 'second']));
  expect(PUZZLES.filter(({ best, rightMove }) => best !== rightMove)).toEqual([]);
});

test("a streak's first puzzles seldom repeat, and wherever there is an expert, they have a part in it", () => {
  const first = between(1, 3).map(
    ({ rules, view }) => `${rules.candidates} ${view.candidate} ${view.answers} ${view.asksLeft}`,
  );
  expect(new Set(first).size).toBeGreaterThan(0.6 * first.length);
  const hasNoPart = ({ rules, view }) => rules.asks > 0 && view.asksLeft === 0 && view.answers.length === 0;
  expect(PUZZLES.filter(hasNoPart)).toEqual([]);
});

test('each position is reached by legal moves', () => {
  for (const { rules, view } of PUZZLES) {
    const unheard = [...view.heard];
    const deal = { ranks: view.ranks, answer: () => unheard.shift().answer };
    const { turns, next } = playRound(rules, deal, ({ candidate }) =>
      unheard[0]?.candidate === candidate ? 'ask' : candidate < view.candidate ? 'pass' : undefined,
    );
    expect(viewAt(next, turns, view.ranks)).toEqual(view);
    expect(view.ranks.filter((rank, index) => rank < 1 || rank > index + 1)).toEqual([]);
  }
});

test.each([
  [1, 3],
  [4, 7],
  [8, 13],
  [14, 20],
])('from puzzle %i to %i, no button is right more than half of the time', (from, to) => {
  for (const move of ['pass', 'ask', 'hire'])
    expect(meanOf(between(from, to), ({ best }) => best === move)).toBeLessThanOrEqual(0.5);
});

test('they get closer as a streak grows, and the routine fails most of the hard ones', () => {
  const margins = [between(1, 3), between(4, 7), between(8, 13), between(14, 20)].map((tier) =>
    meanOf(tier, ({ margin }) => margin),
  );
  expect(margins).toEqual(margins.toSorted((a, b) => b - a));
  const fails = ({ rules, view, best }) => routineMove(rules, view) !== best;
  expect(meanOf(between(1, 3), fails)).toBeLessThan(0.3);
  expect(meanOf(between(8, 20), fails)).toBeGreaterThan(0.7);
});

test('a streak keeps its puzzles in every release', () => {
  const told = [1, 2, 5, 9, 15, 40].map((number) => {
    const { rules, view } = finish(puzzleAt('maple', number));
    return `${rulesKey(rules)} at ${view.candidate}, ${view.asksLeft} left, heard ${view.answers}`;
  });
  expect(told).toMatchInlineSnapshot(`
    [
      "candidates=10&asks=0&accuracy=0.85 at 2, 0 left, heard ",
      "candidates=10&asks=1&accuracy=0.8 at 5, 1 left, heard ",
      "candidates=12&asks=2&if-best=0.5,0.5&if-not=0.02,0.98 at 6, 1 left, heard 1",
      "candidates=15&asks=4&accuracy=0.75&repeats=1 at 12, 0 left, heard 1,0,1",
      "candidates=25&asks=2&if-best=0.6,0.25,0.1,0.05&if-not=0.05,0.1,0.25,0.6 at 18, 0 left, heard 2",
      "candidates=40&asks=1&if-best=0.6,0.25,0.1,0.05&if-not=0.05,0.1,0.25,0.6 at 28, 0 left, heard 2",
    ]
  `);
});
