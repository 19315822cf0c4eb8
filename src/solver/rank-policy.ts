/** The optimal policy for each rank so far, for rules in which more than the leader matters, and what each goal allows. */

import { allowsTests } from '../game/expert.ts';
import { GOAL_NAMES, topRanks, winningRanks } from '../game/goal.ts';
import { atLeader } from '../game/round.ts';
import { solvingSize } from '../game/size.ts';
import type { Move, Position, Rules } from '../game/types.ts';
import { possibleAnswers } from './belief.ts';
import { type Band, bandsOf } from './policy.ts';
import { solverFor } from './solver.ts';
import { solverMove } from './values.ts';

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

/** These rules with each goal that they have enough candidates for, and that is at most `size` to solve. */
export const withEachGoal = (rules: Rules, size: number): Rules[] =>
  GOAL_NAMES.map((name): Rules => ({ ...rules, goal: name === 'best' ? undefined : name })).filter(
    (each) => each.goal === rules.goal || (each.candidates > winningRanks(each).length && solvingSize(each) <= size),
  );
