/** What an answer is worth: how far the expert should be believed, given their track record. */

import { isKnown, possibleExperts, yesNoExpert } from '../game/expert.ts';
import { topAnswers } from '../game/round.ts';
import { trackRecordOf } from '../game/track-record.ts';
import type { Expert, Position, Rules } from '../game/types.ts';
import { casesFor } from './cases.ts';
import { SLACK } from './values.ts';

/** The chances of `answers` about a winner and about anyone else, rescaled so that a long run cannot underflow. */
export function likelihoods(expert: Expert, answers: number[]): { ifBest: number; ifNot: number } {
  let [ifBest, ifNot] = [1, 1];
  for (const answer of answers) {
    ifBest *= expert.ifBest[answer];
    ifNot *= expert.ifNot[answer];
    const scale = Math.max(ifBest, ifNot) || 1;
    ifBest /= scale;
    ifNot /= scale;
  }
  return { ifBest, ifNot };
}

function meanBy(accuracies: number[], weightOf: (accuracy: number) => number): number {
  const sumOf = (term: (accuracy: number) => number): number => accuracies.reduce((sum, each) => sum + term(each), 0);
  // Rounded, so that an even record between opposites gives exactly a half.
  return Number((sumOf((accuracy) => accuracy * weightOf(accuracy)) / sumOf(weightOf)).toFixed(12));
}

function chanceOf(tests: number[], accuracy: number): number {
  const { right, wrong } = trackRecordOf(tests);
  return accuracy ** right * (1 - accuracy) ** wrong;
}

export const canHappen = ({ stranger = [] }: Expert, tests: number[]): boolean =>
  stranger.some((accuracy) => chanceOf(tests, accuracy) > 0);

/** The known expert whose one answer would mean just what this one's does after these tests. */
export const expertAfter = (expert: Expert, tests: number[]): Expert =>
  expert.stranger ? yesNoExpert(meanBy(expert.stranger, (accuracy) => chanceOf(tests, accuracy))) : expert;

/** 1 if the tests speak for a stranger, −1 if against, and 0 if they leave them where they began. */
export const trustAfter = (expert: Expert, tests: number[]): number =>
  Math.sign(expertAfter(expert, tests).ifBest[0] - expertAfter(expert, []).ifBest[0]);

const chanceOfAll = (chances: number[], answers: number[]): number =>
  answers.reduce((product, answer) => product * chances[answer], 1);

/** 1 if what was heard about this candidate speaks for them, −1 if against, and 0 if it tells nothing. */
export function newsIn({ expert }: Rules, { tests, answers }: Position): number {
  const [ifWinner, ifNot] = (['ifBest', 'ifNot'] as const).map((about) =>
    possibleExperts(expert).reduce((sum, each) => {
      const likelihood = isKnown(expert) ? 1 : chanceOfAll(each.ifNot, tests);
      return sum + likelihood * chanceOfAll(each[about], answers);
    }, 0),
  );
  return Math.abs(ifWinner - ifNot) <= SLACK * (ifWinner + ifNot) ? 0 : Math.sign(ifWinner - ifNot);
}

/** The chance that a stranger's next answer is right. Answers about contenders are evidence too, though weaker than tests. */
export function chanceOfTruth(rules: Rules, position: Position): number {
  const { winners, chancesAt } = casesFor(rules);
  const [caseChances, top] = [chancesAt(position.candidate), topAnswers(rules, position)];
  return meanBy(rules.expert.stranger ?? [], (accuracy) => {
    const { ifBest, ifNot } = yesNoExpert(accuracy);
    const inCase = (isWinner: boolean[]): number =>
      top.reduce((product, answers, place) => product * chanceOfAll(isWinner[place] ? ifBest : ifNot, answers), 1);
    return (
      chanceOf(position.tests, accuracy) *
      winners.reduce((sum, each, index) => sum + caseChances[index] * inCase(each), 0)
    );
  });
}
