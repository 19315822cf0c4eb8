import { expect, test } from 'vitest';
import { review, solve } from '../../src/index.ts';
import { upTo } from '../helpers.ts';

test('a sure win has the chance 1', () => {
  expect(solve({ candidates: 5, asks: 2, accuracy: 0, goal: 'top-3' }).winChance).toBe(1);
});

test.each([
  { goal: 'best' },
  { goal: 'top-2' },
  { goal: 'top-3' },
  { goal: 'top-3', repeats: true },
  { goal: 'second' },
])('with %j and an expert who is never in doubt, no chance is above 1', (more) => {
  const chances = upTo(9).flatMap((size) =>
    [0, 1].flatMap((accuracy) => {
      const rules = { candidates: size + 3, asks: Math.min(size + 1, 5), accuracy, ...more };
      const { winChance, rounds } = review({ ...rules, seed: 'maple', rounds: 3 });
      const values = rounds.flatMap(({ solver }) => solver.decisions.flatMap((each) => Object.values(each.values)));
      return [solve(rules).winChance, winChance, ...values];
    }),
  );
  expect(Math.max(...chances)).toBe(1);
});
