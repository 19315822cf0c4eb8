/** The chances that a reason is made of. */

import { isKnown, YES } from '../game/expert.ts';
import { winningRanks } from '../game/goal.ts';
import { afterAsk } from '../game/round.ts';
import type { Move, Position, Rules } from '../game/types.ts';
import { chanceOfAnswer, chanceOfTruth, meanOver, possibilitiesAt } from './belief.ts';
import { casesFor } from './cases.ts';
import { bestMove, SLACK, type Solver, type Values } from './values.ts';

/** The chance that this candidate is a winner, had these been the answers about them. */
export const winnerChanceAfter = (rules: Rules, position: Position, answers: number[]): number =>
  meanOver(possibilitiesAt(rules, position, answers), ({ isWinner }) => Number(isWinner));

/** Of all such candidates after the `earlier` answers: the shares who would get `answer` next, of winners and of others. */
export function siftedBy(rules: Rules, position: Position, earlier: number[], answer: number): [number, number] {
  const possibilities = possibilitiesAt(rules, position, earlier);
  const among = (isWinner: boolean): number =>
    meanOver(possibilities, (each) => Number(each.isWinner === isWinner) * chanceOfAnswer(each, answer));
  return [among(true), among(false)];
}

/** What follows one answer. */
export interface Branch {
  answer: number;
  chance: number;
  position: Position;
  values: Values;
  move: Move;
}

/** There is a branch for each answer that can be given. */
export function branchesAt(solver: Solver, position: Position): Branch[] {
  const { rules } = solver;
  const possibilities = possibilitiesAt(rules, position);
  return rules.expert.ifBest.flatMap((_, answer) => {
    const chance = meanOver(possibilities, (each) => chanceOfAnswer(each, answer));
    if (chance === 0) return [];
    const asked = afterAsk(rules, position, answer);
    const values = solver.valuesAt(asked);
    return { answer, chance, position: asked, values, move: bestMove(values) };
  });
}

/** The chance that every winner has come already, so that passing cannot win. */
export function chanceAllGone(rules: Rules, position: Position): number {
  const { waysAt } = casesFor(rules);
  return meanOver(possibilitiesAt(rules, position), ({ inCase }) => {
    let [gone, all] = [0, 0];
    for (const { arrived, chance } of waysAt(position.candidate, inCase)) {
      all += chance;
      if (winningRanks(rules).every((rank) => arrived.includes(rank))) gone += chance;
    }
    return gone / (all || 1);
  });
}

/** What the player believes of a stranger. */
export interface Belief {
  /** Each accuracy that they may have, from the highest, with its chance. */
  accuracies: { accuracy: number; chance: number }[];
  /** The chance that their next answer is right. */
  truth: number;
  /** How to take that answer. */
  reading: 'asSaid' | 'backwards' | 'neither';
}

/** `answers` stand in for those heard about a contender. A known expert needs no belief. */
export function beliefAt(rules: Rules, position: Position, answers = position.answers): Belief | undefined {
  if (isKnown(rules.expert)) return undefined;
  const possibilities = possibilitiesAt(rules, position, answers);
  const accuracies = [...new Set(rules.expert.stranger)]
    .sort((a, b) => b - a)
    .map((accuracy) => ({
      accuracy,
      chance: meanOver(possibilities, ({ expert }) => Number(expert.ifBest[YES] === accuracy)),
    }));
  const truth = chanceOfTruth(possibilities);
  // Answers about others who can still win are tied up with this candidate's chance, and can turn the reading round.
  const change = winnerChanceAfter(rules, position, [...answers, YES]) - winnerChanceAfter(rules, position, answers);
  const isClear = Math.abs(truth - 0.5) > 0.005 && !(change * (truth - 0.5) < -SLACK);
  return { accuracies, truth, reading: !isClear ? 'neither' : truth > 0.5 ? 'asSaid' : 'backwards' };
}

/**
 * An ask's two sides. Had it been thrown away unheard, the best of the other moves would lose what it is worth `later`, and
 * hearing the answer wins back what it buys `now`. So asking is right just when it buys more than it is worth later.
 */
export function worthOfAsk(solver: Solver, position: Position): { now: number; later: number } {
  const { hire, pass, ask = 0 } = solver.valuesAt(position);
  const thrownAway = solver.valuesAt({ ...position, asksLeft: position.asksLeft - 1 });
  const without = Math.max(thrownAway.hire, thrownAway.pass);
  return { now: Math.max(0, ask - without), later: Math.max(0, Math.max(hire, pass) - without) };
}
