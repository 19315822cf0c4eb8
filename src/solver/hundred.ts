/** Chances as whole people out of a hundred. */

import type { Branch } from './odds.ts';

/** It rounds as a percentage is rounded, so that a count and its percentage agree. */
export const inHundred = (chance: number): number => Number((100 * chance).toFixed(0));

/** Whole counts that add up to `total`, and keep within `most`. Each person goes to the share that is furthest short. */
export function sharedOut(shares: number[], total = 100, most = shares.map(() => total)): number[] {
  const sum = shares.reduce((all, share) => all + share, 0) || 1;
  const counts = shares.map(() => 0);
  for (let person = 0; person < total; person++) {
    const needs = shares.map((share, index) =>
      counts[index] < most[index] ? (total * share) / sum - counts[index] : Number.NEGATIVE_INFINITY,
    );
    counts[needs.indexOf(Math.max(...needs))]++;
  }
  return counts;
}

/** A hundred candidates, by the answer that each gets. */
export function hundredByAnswer(branches: Branch[], winnerChance: number): { people: number; winners: number }[] {
  const people = sharedOut(branches.map(({ chance }) => chance));
  const winners = sharedOut(
    branches.map(({ chance, values }) => chance * values.winnerChance),
    inHundred(winnerChance),
    people,
  );
  return branches.map((_, index) => ({ people: people[index], winners: winners[index] }));
}
