import { describe, expect, test } from 'vitest';
import { LETTER, replaying } from '../../src/game/round.ts';
import { winChanceByInduction } from '../../src/solver/induction.ts';
import { reviewPlay } from '../../src/solver/review.ts';
import { solutionOf, solverFor } from '../../src/solver/solver.ts';
import { moveValuesIn } from '../../src/solver/values.ts';
import { rulesOfVector, rulesWith, scriptedDeal } from '../helpers.ts';
import goals from '../vectors/goals.json';
import policies from '../vectors/policies.json';
import reviews from '../vectors/reviews.json';
import strangers from '../vectors/strangers.json';
import trends from '../vectors/trends.json';

test.each(policies)('policy: $candidates candidates, $asks asks, $ifBest, repeats $repeats', (vector) => {
  const rules = rulesOfVector(vector);
  const solution = solutionOf(rules);
  expect(solution.winChance).toBeCloseTo(vector.winChance, 13);
  expect(solverFor(rules).winChance).toBe(solution.winChance);
  expect(solution.askFrom).toEqual(vector.askFrom ?? null);
  expect(solution.hireAfterAnswerFrom).toEqual(vector.hireAfterAnswerFrom ?? null);
  expect(solution.hireFrom).toBe(vector.hireFrom ?? solutionOf({ ...rules, repeats: false }).hireFrom);
});

const ALL = [...policies, ...reviews, ...strangers, ...goals, ...trends];

test.each(ALL.filter(({ winChance }) => winChance))('win chance %#', (vector) => {
  const rules = rulesOfVector(vector);
  const { winChance, winChanceByAsks } = solverFor(rules);
  const found = [winChance, winChanceByAsks.at(-1), winChanceByInduction(rules)];
  expect(found).toEqual(Array(3).fill(expect.closeTo(vector.winChance, 13)));
});

test.each(ALL.filter(({ decisions }) => decisions))('review %#', (vector) => {
  const moves = vector.decisions.map(({ move }) => LETTER[move]).join('');
  const deal = scriptedDeal(vector.trueRanks, vector.answers);
  const { decisions } = reviewPlay(solverFor(rulesOfVector(vector)), deal, replaying(moves));
  const near = (value) => expect.closeTo(value, 13);
  expect(
    decisions.map(({ position, move, values, cost }) => ({
      candidate: position.candidate,
      move,
      values: moveValuesIn(values),
      cost,
    })),
  ).toEqual(
    vector.decisions.map((decision) => ({
      ...decision,
      values: Object.fromEntries(Object.entries(decision.values).map(([move, value]) => [move, near(value)])),
      cost: near(decision.cost),
    })),
  );
});

describe("the paper's Table 2", () => {
  test.each([
    [0.5, '1 1 1 1 1 1 1 1 1 1', '38 38 38 38 38 38 38 38 38 38', 38, '0.3710'],
    [0.6, '27 27 27 27 27 27 27 27 27 29', '27 27 27 27 27 27 27 27 27 27', 52, '0.3952'],
    [0.7, '20 20 20 20 20 20 20 20 22 25', '20 20 20 20 20 20 20 20 20 19', 66, '0.4568'],
    [0.8, '14 14 14 14 14 14 15 16 18 24', '14 14 14 14 14 14 14 14 14 13', 78, '0.5548'],
    [0.9, '8 8 8 8 9 9 10 12 16 23', '8 8 8 8 8 8 8 8 7 6', 90, '0.7055'],
    [0.95, '5 5 5 5 6 7 8 11 15 23', '5 5 5 5 5 5 5 4 4 3', 95, '0.8173'],
    [0.98, '2 3 3 3 4 5 7 10 15 23', '2 2 2 2 2 2 2 2 2 2', 98, '0.9095'],
    [1, '1 1 2 2 3 4 6 10 15 23', '1 1 1 1 1 1 1 1 1 1', 100, '0.9983'],
  ])('accuracy %s', (accuracy, askFrom, printedAfterYes, afterNo, winChance) => {
    const solution = solutionOf(rulesWith({ candidates: 100, asks: 10, accuracy }));
    expect(solution.winChance.toFixed(4)).toBe(winChance);
    expect(solution.hireFrom).toBe(38);
    expect(solution.askFrom.join(' ')).toBe(askFrom);
    expect(solution.hireAfterAnswerFrom.map(([, no]) => no)).toEqual(Array(10).fill(afterNo));
    // The paper prints this row one place to the right.
    const afterYes = solution.hireAfterAnswerFrom.map(([yes]) => yes);
    expect(afterYes.slice(0, -1)).toEqual(printedAfterYes.split(' ').slice(1).map(Number));
  });
});

test('a million candidates and no expert tend to 1/e', () => {
  const { winChance, hireFrom } = solutionOf({ ...rulesWith({ asks: 0 }), candidates: 1_000_000 });
  expect(winChance).toBeCloseTo(1 / Math.E, 6);
  expect(hireFrom).toBe(367_880);
});
