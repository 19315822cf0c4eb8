/** What the review calls a move, and a round's moves. words/reason.ts says why. */

import type { Move, Rules } from '../game/types.ts';
import { type Grade, gradedCost, gradeOf, isGoodEnough, isRightCall } from '../solver/grade.ts';
import { hadNoDecision, isMissedTest } from '../solver/judge.ts';
import { type Decision, isIdle, type RoundReview } from '../solver/review.ts';
import type { Person } from './challenge.ts';
import catalogue from './en/review.json';
import { plainNumber } from './format.ts';
import { wordsOf } from './say.ts';

const t = wordsOf('review', catalogue);

export const gradeName = (grade: Grade): string => t(`grade.${grade}`);
export const doingText = (move: Move): string => t(`doing.${move}`);

/** A round's choices in a few words: how many were of its worst grade. */
export function verdictText(review: RoundReview): string {
  const { rules, player, opening } = review;
  if (hadNoDecision(review) && !isIdle(player)) return t('verdict.noDecision');
  if (opening && !player.decisions[0].isPassedFor) {
    return t(`verdict.call.${!isRightCall(review) ? 'wrong' : isGoodEnough(player.cost) ? 'right' : 'spoiled'}`);
  }

  // Tests missed at one candidate after another are one mistake, with the cost of them all.
  const untested = player.decisions
    .filter((each) => isMissedTest(rules, each))
    .reduce((sum, each) => sum + gradedCost(each), 0);
  const others = player.decisions.filter((each) => !isMissedTest(rules, each)).map(gradedCost);
  const grades = [untested, ...others].sort((a, b) => b - a).map(gradeOf);
  const [worst] = grades;
  if (worst === 'best' && player.forfeit) return t(isIdle(player) ? 'verdict.idle' : 'verdict.noneOfOwn');
  return t(`verdict.${worst}`, { count: grades.filter((grade) => grade === worst).length });
}

/** Explains a cost larger than the whole win chance that the round began with. */
export const overspendText = (cost: number, winChance: number): string | null =>
  cost <= winChance + 0.0005 ? null : t('overspend');

/** Skip may have flown past a chance to test, so that is never said to be the player's own pass. */
export function moveTitle(rules: Rules, { is, name }: Person, decision: Decision): string {
  const blanks = { name, candidate: plainNumber(decision.position.candidate) };
  return t(isMissedTest(rules, decision) ? 'untested' : `moveTitle.${is}.${decision.move}`, blanks);
}
