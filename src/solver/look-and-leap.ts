/** The rule with no expert: only look at the first few, and then hire the first who is the best so far. */

import type { Thresholds } from './thresholds.ts';

export const lookThenLeap = (look: number): Thresholds => ({
  askFrom: [],
  hireAfterAnswerFrom: [],
  hireFrom: look + 1,
});

/**
 * The win chance for each length of look, from none up. The best is in place k with chance 1/n, and is reached if the best of
 * those before them came within the look, which has chance look/(k − 1).
 */
export function winChanceByLook(candidates: number): number[] {
  const chances = [1 / candidates];
  let sum = 0;
  for (let look = candidates - 1; look >= 1; look--) {
    sum += 1 / look;
    chances[look] = (look / candidates) * sum;
  }
  return chances;
}

export function bestLook(candidates: number): { look: number; winChance: number } {
  const chances = winChanceByLook(candidates);
  const winChance = Math.max(...chances);
  return { look: chances.indexOf(winChance), winChance };
}
