import fc from 'fast-check';
import { expect, test } from 'vitest';
import { atLeader } from '../../src/game/round.ts';
import { finish } from '../../src/game/work.ts';
import { SECOND_OPINIONS, solveSecondOpinions } from '../../src/solver/second-opinions.ts';
import { solverFor } from '../../src/solver/solver.ts';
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

test('however many asks are held as curves, every value is that of walking all the tallies', () => {
  fc.assert(
    fc.property(anyRules, fc.nat(6), fc.array(fc.nat(4), { maxLength: 3 }), (fields, split, draws) => {
      const rules = { ...fields, repeats: true };
      const heard = draws.map((draw) => draw % rules.expert.ifBest.length);
      const positions = upTo(rules.candidates).flatMap((candidate) =>
        upTo(rules.asks + 1).flatMap((more) =>
          [[], heard].map((answers) => atLeader(rules, candidate, more - 1, answers)),
        ),
      );
      const valuesWith = (onCurves) => {
        const { winChanceByAsks, valuesAt } = finish(solveSecondOpinions(rules, onCurves));
        return [...winChanceByAsks, ...positions.flatMap((position) => Object.values(valuesAt(position)))];
      };
      expect(valuesWith(1 + (split % rules.asks))).toEqual(valuesWith(0).map((value) => expect.closeTo(value, 13)));
    }),
    { seed: 2027, numRuns: 200 },
  );
});

test('the widest rules keep the win chance of a full walk, and a leader takes under a hundredth of its states', () => {
  const rules = rulesWith(WIDEST_RULES);
  expect(solverFor(rules).winChance).toBeCloseTo(0.8462552229393674, 12);
  expect(SECOND_OPINIONS.statesAtLeader(rules)).toBeLessThan(20_160_075 / 100);
});
