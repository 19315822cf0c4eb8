/** The thresholds that best fit the moves that someone made, for rules whose best play is a list of thresholds. */

import { tellsNothing } from '../game/expert.ts';
import { canWin } from '../game/goal.ts';
import type { Rules } from '../game/types.ts';
import { possibleAnswers } from './belief.ts';
import type { Decision } from './review.ts';
import { type Thresholds, thresholdsFor } from './thresholds.ts';
import { costOf } from './values.ts';

/** What has a threshold of its own: a new leader with asks in hand, one with none, or a leader after the answer of this number. */
export type Moment = 'withAsks' | 'noAsks' | number;

export interface MoveCounts {
  /** For each candidate, from the first: how often they were passed, and how often asked about or hired. */
  byMoment: Map<Moment, { passed: number; taken: number }[]>;
  /** Where an ask was better than a hire: the asks, less the hires. */
  leaningToAsk: number;
}

export const noMoves = (): MoveCounts => ({ byMoment: new Map(), leaningToAsk: 0 });

export function countMoves(counts: MoveCounts, rules: Rules, decisions: Decision[]): void {
  for (const { position, move, values, isPassedFor } of decisions) {
    if (isPassedFor || !canWin(rules, position)) continue;
    const moment = position.answers.at(-1) ?? (position.asksLeft > 0 ? 'withAsks' : 'noAsks');
    const line =
      counts.byMoment.get(moment) ?? Array.from({ length: rules.candidates }, () => ({ passed: 0, taken: 0 }));
    counts.byMoment.set(moment, line);
    line[position.candidate - 1][move === 'pass' ? 'passed' : 'taken']++;
    if (moment === 'withAsks' && costOf(values, 'hire') > 0) counts.leaningToAsk += { ask: 1, hire: -1, pass: 0 }[move];
  }
}

/** A threshold lies from `earliest` to `latest`. One past the last candidate means never. */
export interface Span {
  earliest: number;
  latest: number;
}

const spanOf = (thresholds: number[]): Span => ({ earliest: Math.min(...thresholds), latest: Math.max(...thresholds) });

const FEWEST_MOVES = 5;

/** The thresholds that leave the fewest moves on the wrong side, or null if the moves are too few to narrow them down. */
function fittedSpan(line: { passed: number; taken: number }[] = []): Span | null {
  const misfits = [line.reduce((sum, { passed }) => sum + passed, 0)];
  for (const { passed, taken } of line) misfits.push(misfits[misfits.length - 1] - passed + taken);
  const fewest = Math.min(...misfits);
  const span = { earliest: misfits.indexOf(fewest) + 1, latest: misfits.lastIndexOf(fewest) + 1 };
  const moves = misfits[0] + misfits[line.length];
  return moves >= FEWEST_MOVES && span.latest - span.earliest <= line.length / 3 ? span : null;
}

export interface RulePart {
  moment: Moment;
  /** The solver's threshold is a span because it moves a little with the asks that are left. */
  solver: Span;
  own: Span | null;
}

export function ownRule(rules: Rules, { byMoment }: MoveCounts): RulePart[] {
  const { askFrom, hireAfterAnswerFrom, hireFrom } = thresholdsFor(rules);
  const part = (moment: Moment, solvers: number[]): RulePart => ({
    moment,
    solver: spanOf(solvers),
    own: fittedSpan(byMoment.get(moment)),
  });
  const noAsks = part('noAsks', [hireFrom]);
  if (rules.asks === 0) return [noAsks];
  return [
    part('withAsks', tellsNothing(rules.expert) ? [hireFrom] : askFrom),
    ...possibleAnswers(rules.expert).map((answer) =>
      part(
        answer,
        hireAfterAnswerFrom.map((row) => row[answer]),
      ),
    ),
    noAsks,
  ];
}

/** How many parts of the rule the moves are enough to tell. */
export const partsTold = (rules: Rules, counts: MoveCounts): number =>
  ownRule(rules, counts).filter(({ own }) => own).length;

/** The rule as a strategy for the lab. It differs from the solver's only as far as the moves show that it does. */
export function ownStrategy(rules: Rules, counts: MoveCounts): Thresholds {
  const { askFrom, hireAfterAnswerFrom, hireFrom } = thresholdsFor(rules);
  function nearestTo(solvers: number, moment: Moment): number {
    const span = fittedSpan(counts.byMoment.get(moment));
    return span ? Math.min(Math.max(solvers, span.earliest), span.latest) : solvers;
  }
  // A strategy cannot hire with an ask in hand, but asking and then hiring on any answer wins just as often.
  const neverAsks = counts.leaningToAsk < 0;
  return {
    askFrom: askFrom.map((from) => nearestTo(from, 'withAsks')),
    hireAfterAnswerFrom: hireAfterAnswerFrom.map((row) =>
      row.map((from, answer) => (neverAsks ? 1 : nearestTo(from, answer))),
    ),
    hireFrom: nearestTo(hireFrom, 'noAsks'),
  };
}
