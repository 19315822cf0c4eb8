import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allowsFastPaths } from '../../src/game/fast-paths.ts';
import { atLeader } from '../../src/game/round.ts';
import { refuseOversized } from '../../src/game/size.ts';
import { finish } from '../../src/game/work.ts';
import { solveByInduction, winChanceByInduction } from '../../src/solver/induction.ts';
import { solveSecondOpinions, talliesWalked } from '../../src/solver/second-opinions.ts';
import { solutionOf, solverFor } from '../../src/solver/solver.ts';
import { hasStrangerFastPath, winChanceWithStranger } from '../../src/solver/stranger.ts';
import { winChanceOf } from '../../src/solver/strategies.ts';
import { hasThresholds, thresholdsFor } from '../../src/solver/thresholds.ts';
import { rulesWith, upTo, WIDEST_RULES } from '../helpers.ts';

const chances = (length) =>
  fc
    .array(fc.nat(6), { minLength: length, maxLength: length })
    .filter((weights) => weights.some(Boolean))
    .map((weights) => weights.map((weight) => weight / weights.reduce((sum, each) => sum + each)));
const anyRules = fc.record({
  candidates: fc.integer({ min: 2, max: 8 }),
  asks: fc.integer({ min: 1, max: 7 }),
  expert: fc.integer({ min: 2, max: 5 }).chain((count) => fc.record({ ifBest: chances(count), ifNot: chances(count) })),
});

test('however many asks are held as curves, the fast path gives every value that the induction does', () => {
  fc.assert(
    fc.property(anyRules, fc.nat(6), fc.array(fc.nat(4), { maxLength: 3 }), (fields, split, draws) => {
      const rules = { ...fields, repeats: true };
      const heard = draws.map((draw) => draw % rules.expert.ifBest.length);
      const positions = upTo(rules.candidates).flatMap((candidate) =>
        upTo(rules.asks + 1).flatMap((more) =>
          [[], heard.slice(0, rules.asks - more + 1)].flatMap((answers) => {
            const position = atLeader(rules, candidate, more - 1, answers);
            return candidate === 1 ? position : [position, { ...position, rank: 2, answers: [] }];
          }),
        ),
      );
      const valuesWith = (solving) => {
        const { winChanceByAsks, valuesAt } = finish(solving);
        return [...winChanceByAsks, ...positions.flatMap((position) => Object.values(valuesAt(position)))];
      };
      expect(valuesWith(solveSecondOpinions(rules, split % (rules.asks + 1)))).toEqual(
        valuesWith(solveByInduction(rules)).map((value) => expect.closeTo(value, 13)),
      );
    }),
    { seed: 2027, numRuns: 200 },
  );
});

test('the thresholds win as often as the induction says that anything can', () => {
  fc.assert(
    fc.property(anyRules, fc.nat(200), (fields, more) => {
      const rules = { ...fields, candidates: fields.candidates + more, repeats: false };
      const thresholds = thresholdsFor(rules);
      const perfect = expect.closeTo(winChanceByInduction(rules), 11);
      expect([thresholds.winChance, winChanceOf(rules, thresholds)]).toEqual([perfect, perfect]);
    }),
    { seed: 2027, numRuns: 200 },
  );
});

test("a stranger's fast path gives the induction's win chance, and serves no other goal, trend or repeats", () => {
  const accuracies = fc.array(
    fc.nat(10).map((tenths) => tenths / 10),
    { minLength: 2, maxLength: 4 },
  );
  fc.assert(
    fc.property(accuracies, fc.integer({ min: 2, max: 60 }), fc.nat(8), (stranger, candidates, asks) => {
      const rules = rulesWith({ candidates, asks: Math.min(asks, candidates), stranger: stranger.join() });
      expect(hasStrangerFastPath(rules)).toBe(true);
      expect(winChanceWithStranger(rules)).toBeCloseTo(winChanceByInduction(rules), 13);
      for (const other of [{ goal: 'top-3' }, { trend: 0.6 }, { repeats: true }])
        expect(hasStrangerFastPath({ ...rules, ...other })).toBe(false);
    }),
    { seed: 2027, numRuns: 100 },
  );
});

test('a rule that the fast paths have never heard of is off them all', () => {
  const [plain, widest] = [rulesWith(), rulesWith(WIDEST_RULES)];
  expect([plain, widest, { ...plain, goal: undefined }].map(allowsFastPaths)).toEqual([true, true, true]);
  const unheardOf = { ...plain, weather: 'rain' };
  expect([allowsFastPaths(unheardOf), hasThresholds(unheardOf)]).toEqual([false, false]);
  expect(solutionOf(unheardOf)).toEqual({
    winChance: winChanceByInduction(plain),
    ...{ askFrom: null, hireFrom: null, hireAfterAnswerFrom: null },
  });
  // Without the curves, the widest rules are too much for the induction.
  expect(() => refuseOversized({ ...widest, weather: 'rain' }, '')).toThrow('rules.tooManyChoices');
});

test('the widest rules keep the win chance of a full walk, and a leader takes under a hundredth of its states', () => {
  const rules = rulesWith(WIDEST_RULES);
  expect(solverFor(rules).winChance).toBeCloseTo(0.8462552229393674, 12);
  expect(talliesWalked(rules)).toBeLessThan(20_160_075 / 100);
});
