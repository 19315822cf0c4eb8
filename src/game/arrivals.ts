/**
 * The order in which candidates arrive. The dealer draws from this model and the solver reckons with it, so the two
 * cannot disagree. A seed keeps its deal, so a new order may be added here, but none may change.
 */

import { shuffled } from './chance.ts';
import { lowestWinningRank, topRanks } from './goal.ts';
import { ladderOf } from './round.ts';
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
function inAnyOrder(rules: Rules): Arrivals {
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

/** The Mallows order of docs/model.md. Each rank on arrival is less likely than its neighbour, by one ratio. */
function withTrend(rules: Rules, trend: number): Arrivals {
  const [n, top, isRising] = [rules.candidates, topRanks(rules), trend > 0.5];
  // Shares are counted from the likeliest rank, which is the first or the last, so that no power overflows.
  const logRatio = -Math.abs(Math.log(trend / (1 - trend)));
  const sumOfShares = (count: number): number => Math.expm1(count * logRatio) / Math.expm1(logRatio);

  function drawRank(candidate: number, random: Random): number {
    const steps = Math.floor(Math.log1p(random() * Math.expm1(candidate * logRatio)) / logRatio);
    return isRising ? 1 + steps : candidate - steps;
  }
  function drawLine(length: number, random: Random): number[] {
    const trueRanks: number[] = Array(length);
    const ladder = ladderOf(Array.from({ length }, (_, index) => drawRank(index + 1, random)));
    for (const [place, candidate] of ladder.entries()) trueRanks[candidate - 1] = place + 1;
    return trueRanks;
  }
  /** The chance that the best of a line is among its `own` candidates, who come before or after the `others`. */
  const chanceOfBest = (own: number, others: number, isEarlier: boolean): number =>
    (Math.exp(isEarlier === isRising ? others * logRatio : 0) * sumOfShares(own)) / sumOfShares(own + others);

  return {
    shareOf: (candidate, rank) => Math.exp((isRising ? rank - 1 : candidate - rank) * logRatio),
    allShares: sumOfShares,
    // With its best taken out, a line has the same trend. So the true ranks are placed one by one, from the top.
    chanceOfArrived(t, arrived) {
      let [chance, met, unmet] = [1, t, n - t];
      for (const rank of top) {
        if (chance === 0) break;
        chance *= arrived.includes(rank) ? chanceOfBest(met--, unmet, true) : chanceOfBest(unmet--, met, false);
      }
      return chance;
    },
    drawRank,
    drawLine: (random) => drawLine(n, random),
    drawRest(ladder, arrived, random) {
      const [trueRanks, unmet]: number[][] = [Array(ladder.length), []];
      for (let rank = 1, placed = 0; rank <= n; rank++) {
        const chance = chanceOfBest(ladder.length - placed, n - ladder.length - unmet.length, true);
        if (top.includes(rank) ? arrived.includes(rank) : random() < chance) trueRanks[ladder[placed++] - 1] = rank;
        else unmet.push(rank);
      }
      return [...trueRanks, ...drawLine(unmet.length, random).map((place) => unmet[place - 1])];
    },
  };
}

export const arrivalsOf = (rules: Rules): Arrivals => (rules.trend ? withTrend(rules, rules.trend) : inAnyOrder(rules));
