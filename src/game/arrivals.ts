/**
 * The order in which candidates arrive. The dealer draws from this model and the solver reckons with it, so the two
 * cannot disagree. A seed keeps its deal, so a new order may be added here, but none may change.
 */

import { shuffled } from './chance.ts';
import { lowestWinningRank, topRanks } from './goal.ts';
import type { Rules } from './types.ts';

type Random = () => number;

export interface Arrivals {
  /** The chance that `candidate` ranks `rank` among those so far is `shareOf` divided by `allShares`. */
  shareOf(candidate: number, rank: number): number;
  allShares(candidate: number): number;
  /** The chance that, of the true ranks down to the lowest that wins, just these have arrived by `candidate`. */
  chanceOfArrived(candidate: number, arrived: number[]): number;
  /** One candidate's rank among those so far. */
  drawRank(candidate: number, random: Random): number;
  /** The true ranks of a whole line, in order of arrival. */
  drawLine(random: Random): number[];
  /**
   * The same for a line that has begun. `ladder` has the candidates met, best first. `arrived` has the true ranks, down to
   * the lowest that wins, that are among them.
   */
  drawRest(ladder: number[], arrived: number[], random: Random): number[];
}

/** from × (from − 1) × …, with `factors` factors. */
function falling(from: number, factors: number): number {
  let product = 1;
  for (let factor = 0; factor < factors; factor++) product *= from - factor;
  return product;
}

/** Every order is as likely as any other. */
export function arrivalsOf(rules: Rules): Arrivals {
  const [n, places] = [rules.candidates, lowestWinningRank(rules)];
  return {
    shareOf: () => 1,
    allShares: (candidate) => candidate,
    chanceOfArrived: (t, arrived) =>
      (falling(t, arrived.length) * falling(n - t, places - arrived.length)) / falling(n, places),
    drawRank: (candidate, random) => 1 + Math.floor(random() * candidate),
    drawLine: (random) => shuffled(n, random),
    drawRest(ladder, arrived, random) {
      // The answers say nothing about the true ranks below those that win, so any of them is as likely to have arrived.
      const lower = shuffled(n - places, random).map((rank) => rank + places);
      const met = [...arrived, ...lower.splice(0, ladder.length - arrived.length)].sort((a, b) => a - b);
      const unmet = [...topRanks(rules).filter((rank) => !arrived.includes(rank)), ...lower];
      const trueRanks: number[] = Array(ladder.length).fill(0);
      for (const [place, candidate] of ladder.entries()) trueRanks[candidate - 1] = met[place];
      return [...trueRanks, ...shuffled(unmet.length, random).map((place) => unmet[place - 1])];
    },
  };
}
