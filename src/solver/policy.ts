/** The optimal policy laid out along the line of candidates. */

import { mayAskAgain } from '../game/expert.ts';
import { atLeader } from '../game/round.ts';
import type { Expert, Move, Rules } from '../game/types.ts';
import { likelihoods, possibleAnswers } from './belief.ts';
import { solverFor } from './solver.ts';
import { hasThresholds, thresholdsFor } from './thresholds.ts';
import type { Solver } from './values.ts';
import { solverMove } from './values.ts';

/** A run of candidates at which the same thing holds. */
export interface Band<T = Move> {
  from: number;
  to: number;
  value: T;
}

export function bandsOf<T>(candidates: number, valueAt: (candidate: number) => T): Band<T>[] {
  const bands: Band<T>[] = [];
  for (let candidate = 1; candidate <= candidates; candidate++) {
    const value = valueAt(candidate);
    const last = bands.at(-1);
    if (last && last.value === value) last.to = candidate;
    else bands.push({ from: candidate, to: candidate, value });
  }
  return bands;
}

/** What the solver does at a leader, at each point, having heard `answers` about them. */
function movesAtLeader(solver: Solver, asksLeft: number, answers: number[] = []): Band[] {
  const { rules } = solver;
  return bandsOf(rules.candidates, (candidate) => solverMove(solver, atLeader(rules, candidate, asksLeft, answers)));
}

/** The possible answers from the one that speaks most for a candidate to the one that speaks least. */
export function strongestFirst(expert: Expert): number[] {
  const { ifBest, ifNot } = expert;
  return possibleAnswers(expert).sort((a, b) => ifBest[b] * ifNot[a] - ifBest[a] * ifNot[b]);
}

export interface PolicyRow {
  asksLeft: number;
  /** The move at a new leader. */
  moves: Band[];
  /** After one ask, the weakest answer that is enough to hire on, or null where none is. */
  enough: Band<number | null>[];
}

/** One row for each number of asks left, most first. */
export function policyOf(rules: Rules): PolicyRow[] {
  const solver = solverFor(rules);
  const weakestFirst = strongestFirst(rules.expert).reverse();
  const thresholds = hasThresholds(rules) && thresholdsFor(rules);
  return Array.from({ length: rules.asks + 1 }, (_, used) => {
    const asksLeft = rules.asks - used;
    const hiresOn = (candidate: number, answer: number): boolean =>
      thresholds
        ? candidate >= thresholds.hireAfterAnswerFrom[used][answer]
        : solverMove(solver, atLeader(rules, candidate, asksLeft - 1, [answer])) === 'hire';
    const weakestAt = (candidate: number): number | null =>
      weakestFirst.find((answer) => hiresOn(candidate, answer)) ?? null;
    return {
      asksLeft,
      moves: movesAtLeader(solver, asksLeft),
      enough: asksLeft === 0 ? [] : bandsOf(rules.candidates, weakestAt),
    };
  });
}

/** The solver's moves at the first leader asked about, after each short run of answers. None without second opinions. */
export function movesAfterAnswers(rules: Rules): { answers: number[]; moves: Band[] }[] {
  if (!mayAskAgain(rules)) return [];
  const order = strongestFirst(rules.expert);
  const longest = Math.min(rules.asks, order.length > 2 ? 2 : 3);
  // The order of answers does not matter, so each run goes from strongest to weakest.
  const runsOf = (length: number, from: number): number[][] =>
    length === 0
      ? [[]]
      : order.slice(from).flatMap((answer, i) => runsOf(length - 1, from + i).map((rest) => [answer, ...rest]));
  const canBeHeard = (answers: number[]): boolean =>
    Object.values(likelihoods(rules.expert, answers)).some((chance) => chance > 0);
  return Array.from({ length: longest }, (_, index) => runsOf(index + 1, 0))
    .flat()
    .filter(canBeHeard)
    .map((answers) => ({ answers, moves: movesAtLeader(solverFor(rules), rules.asks - answers.length, answers) }));
}

/** The budget after which no one more ask adds a tenth of a point, or null if the last one still does. */
export function enoughAsks(winChances: number[]): number | null {
  const lastHelpful = winChances.findLastIndex((chance, asks) => asks > 0 && chance - winChances[asks - 1] >= 0.001);
  return lastHelpful === winChances.length - 1 ? null : Math.max(0, lastHelpful);
}
