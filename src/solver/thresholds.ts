/**
 * The paper's own problem, whose best play is a list of thresholds: a known expert, one ask about each candidate, and
 * only the best wins. This finds them for a million candidates, far sooner than the induction could.
 */

import { isKnown, mayAskAgain, tellsNothing } from '../game/expert.ts';
import { allowsFastPaths } from '../game/fast-paths.ts';
import type { Rules } from '../game/types.ts';
import { possibleAnswers } from './belief.ts';
import { asChance, SLACK } from './values.ts';

/** The first candidate at which each move is right for a leader. The lists have a row for each ask, in order. */
export interface Thresholds {
  askFrom: number[];
  hireFrom: number;
  hireAfterAnswerFrom: number[][];
}

/** `wait[t]` is the chance of winning with someone later than candidate t. */
type WaitRow = Float64Array;

/** Fills the row for no asks left, and returns `hireFrom`. */
function fillWithoutAsks(wait: WaitRow): number {
  const n = wait.length - 1;
  let hireFrom = n;
  let later = 0;
  for (let t = n; t >= 1; t--) {
    const hire = t / n;
    if (hire >= later - SLACK) hireFrom = t;
    if (hire > later) later += (hire - later) * (1 / t);
    wait[t - 1] = later;
  }
  return hireFrom;
}

/**
 * For each answer, the first t at which p·t/n ≥ q·fewer[t]. The left side rises with t and
 * the right never does, so bisection finds it.
 */
function firstHires({ candidates: n, expert }: Rules, fewer: WaitRow, slack: number): number[] {
  return expert.ifBest.map((p, answer) => {
    let [low, high] = [1, n];
    while (low < high) {
      const t = (low + high) >> 1;
      if (p * (t / n) >= expert.ifNot[answer] * fewer[t] - slack) high = t;
      else low = t + 1;
    }
    return low;
  });
}

/**
 * Fills `wait` from `top` down to `bottom`, a stretch in which the same answers lead to a hire, so that an
 * ask is worth hireWeight·t + passWeight·fewer[t]. Returns the first t there at which asking holds, or 0.
 */
function fillStretch(
  wait: WaitRow,
  fewer: WaitRow,
  top: number,
  bottom: number,
  hireWeight: number,
  passWeight: number,
): number {
  let askFrom = 0;
  let later = wait[top];
  for (let t = top; t >= bottom; t--) {
    const act = hireWeight * t + passWeight * fewer[t];
    if (act >= later - SLACK) askFrom = t;
    if (act > later) later += (act - later) * (1 / t);
    wait[t - 1] = later;
  }
  return askFrom;
}

/** Fills `wait` from the row with one ask fewer, and returns the first t at which asking is as good as waiting. */
function fillWithAsk(rules: Rules, wait: WaitRow, fewer: WaitRow): number {
  const { candidates: n, expert } = rules;
  const hires = firstHires(rules, fewer, 0);
  let askFrom = n;
  for (let top = n; top >= 1; ) {
    let [bottom, hireWeight, passWeight] = [1, 0, 0];
    for (const [answer, from] of hires.entries()) {
      if (from > top) passWeight += expert.ifNot[answer];
      else [bottom, hireWeight] = [Math.max(bottom, from), hireWeight + expert.ifBest[answer] / n];
    }
    askFrom = fillStretch(wait, fewer, top, bottom, hireWeight, passWeight) || askFrom;
    top = bottom - 1;
  }
  return askFrom;
}

export const hasThresholds = (rules: Rules): boolean =>
  allowsFastPaths(rules) && isKnown(rules.expert) && !mayAskAgain(rules);

/** The best thresholds for one ask about each candidate, in two rows of memory however many asks there are. */
export function thresholdsFor(rules: Rules): Thresholds & { winChance: number } {
  let [fewer, wait] = [new Float64Array(rules.candidates + 1), new Float64Array(rules.candidates + 1)];
  const hireFrom = fillWithoutAsks(fewer);
  const askFrom: number[] = [];
  const hireAfterAnswerFrom: number[][] = [];
  for (let asksLeft = 1; asksLeft <= rules.asks; asksLeft++) {
    const asGoodFrom = fillWithAsk(rules, wait, fewer);
    const hires = firstHires(rules, fewer, SLACK);
    // With asks to spare, an ask is "as good" from the start. It can help only once some answer would lead to a hire.
    const usefulFrom = Math.min(...possibleAnswers(rules.expert).map((answer) => hires[answer]));
    askFrom.unshift(tellsNothing(rules.expert) ? asGoodFrom : Math.max(asGoodFrom, usefulFrom));
    hireAfterAnswerFrom.unshift(hires);
    [fewer, wait] = [wait, fewer];
  }
  return { winChance: asChance(fewer[0]), askFrom, hireFrom, hireAfterAnswerFrom };
}
