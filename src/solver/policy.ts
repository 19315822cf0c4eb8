/** The optimal policy laid out along the line of candidates: by asks left, by rank so far, or by a stranger's record. */

import { allowsTests, mayAskAgain, NO, YES } from '../game/expert.ts';
import { GOAL_NAMES, lowestWinningRank, topRanks, winningRanks } from '../game/goal.ts';
import { atLeader } from '../game/round.ts';
import { solvingSize } from '../game/size.ts';
import { type TrackRecord, testsOf } from '../game/track-record.ts';
import type { Expert, Move, Position, Rules } from '../game/types.ts';
import { likelihoods, possibleAnswers, possibleExperts, strangerCanHave } from './belief.ts';
import { perfectWinChance, winChanceByInduction } from './induction.ts';
import { solverFor } from './solver.ts';
import { hasThresholds, thresholdsFor } from './thresholds.ts';
import { type Solver, solverMove } from './values.ts';

/** A run of candidates at which the same thing holds. */
export interface Band<T = Move> {
  from: number;
  to: number;
  value: T;
}

function bandsOf<T>(candidates: number, valueAt: (candidate: number) => T): Band<T>[] {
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

export interface RankRow {
  /** One past the lowest rank that wins stands for all the ranks below it. */
  rank: number;
  /** What was just heard about the candidate, if anything. */
  answer?: number;
  moves: Band[];
}

/**
 * The solver's move along the line, before an ask and after each answer. `spent` are the earlier answers, all about
 * people who have since dropped out, so nothing is known about the others near the top.
 */
export function policyByRank(rules: Rules, spent: number[]): RankRow[] {
  const [solver, asksLeft] = [solverFor(rules), rules.asks - spent.length];
  function rowFor(rank: number, answer?: number): RankRow {
    const answers = answer === undefined ? [] : [answer];
    const top = topRanks(rules).map((each) => (each === rank ? answers : []));
    const positionAt = (candidate: number): Position => ({
      ...atLeader(rules, candidate, asksLeft - answers.length, answers, spent),
      ...{ rank, leaderAnswers: top[0], runnersUp: top.slice(1) },
    });
    const moveAt = (candidate: number): Move => solverMove(solver, positionAt(candidate));
    // Nobody can rank lower than their own number.
    const bands = bandsOf(rules.candidates, (candidate) => (candidate < rank ? null : moveAt(candidate)));
    return { rank, answer, moves: bands.filter((band): band is Band => band.value !== null) };
  }
  const ranks = topRanks(rules);
  const below = allowsTests(rules) && asksLeft > 0 ? [rowFor(ranks.length + 1)] : [];
  const answers = asksLeft > 0 ? possibleAnswers(rules.expert) : [];
  return [
    ...ranks.map((rank) => rowFor(rank)),
    ...below,
    ...ranks.flatMap((rank) => answers.map((answer) => rowFor(rank, answer))),
  ];
}

/** The solver's move at a new leader, with all the asks in hand, under each of these trends. */
export const policyByTrend = (rules: Rules, trends: number[]): Band[][] =>
  trends.map((trend) => movesAtLeader(solverFor({ ...rules, trend: trend === 0.5 ? undefined : trend }), rules.asks));

/** These rules with each goal that they have enough candidates for, and that is at most `size` to solve. */
export const withEachGoal = (rules: Rules, size: number): Rules[] =>
  GOAL_NAMES.map((name): Rules => ({ ...rules, goal: name === 'best' ? undefined : name })).filter(
    (each) => each.goal === rules.goal || (each.candidates > winningRanks(each).length && solvingSize(each) <= size),
  );

export interface TrackRecordRow extends TrackRecord {
  atLeader: Band[];
  /** This and the next list are empty when no asks are left. */
  atOthers: Band[];
  hireOn: Band<'neither' | 'yes' | 'no' | 'either'>[];
}

function rowForRecord(rules: Rules, record: TrackRecord): TrackRecordRow {
  const [solver, tests] = [solverFor(rules), testsOf(record)];
  const asksLeft = rules.asks - tests.length;
  const bands = <T>(valueAt: (candidate: number) => T): Band<T>[] => bandsOf(rules.candidates, valueAt);
  const fresh = (candidate: number): Position => atLeader(rules, candidate, asksLeft, [], tests);
  const hires = (candidate: number, answer: number): boolean =>
    solverMove(solver, atLeader(rules, candidate, asksLeft - 1, [answer], tests)) === 'hire';
  const row = { ...record, atLeader: bands((candidate) => solverMove(solver, fresh(candidate))) };
  if (asksLeft === 0) return { ...row, atOthers: [], hireOn: [] };
  return {
    ...row,
    atOthers: bands((candidate) => solverMove(solver, { ...fresh(candidate), rank: lowestWinningRank(rules) + 1 })),
    hireOn: bands((candidate) => {
      if (hires(candidate, YES)) return hires(candidate, NO) ? 'either' : 'yes';
      return hires(candidate, NO) ? 'no' : 'neither';
    }),
  };
}

/** A row for each record that can happen, of `fewest` to `most` tests. */
export function policyByTrackRecord(rules: Rules, fewest: number, most: number): TrackRecordRow[] {
  const records: TrackRecord[] = [];
  for (let tests = fewest; tests <= most; tests++) {
    for (let wrong = 0; wrong <= tests; wrong++) records.push({ right: tests - wrong, wrong });
  }
  return records
    .filter((record) => strangerCanHave(rules.expert, testsOf(record)))
    .map((record) => rowForRecord(rules, record));
}

/** Perfect play's win chance: told the accuracy, working it out, never testing, and with no expert. */
export function worthOfKnowing(rules: Rules): Record<'told' | 'testing' | 'neverTesting' | 'alone', number> {
  const told = possibleExperts(rules.expert).map((expert) => perfectWinChance({ ...rules, expert }));
  return {
    told: told.reduce((sum, chance) => sum + chance) / told.length,
    testing: perfectWinChance(rules),
    neverTesting: winChanceByInduction(rules, false),
    alone: perfectWinChance({ ...rules, asks: 0 }),
  };
}
