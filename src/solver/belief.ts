/** What an answer is worth: how far the expert should be believed, given their track record. */

import { YES, yesNoExpert } from '../game/expert.ts';
import { trackRecordOf } from '../game/track-record.ts';
import type { Expert, Position, Rules } from '../game/types.ts';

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

/** The chance that a stranger's next answer is right. One about the present leader is evidence too, though weaker. */
export function chanceOfTruth(
  { candidates, expert }: Rules,
  { candidate, tests, leaderAnswers: [said] }: Position,
): number {
  const share = candidate / candidates;
  const ifTruthful = said === YES ? share : 1 - share;
  return meanBy(expert.stranger ?? [], (accuracy) => {
    const ofLeader = said === undefined ? 1 : accuracy * ifTruthful + (1 - accuracy) * (1 - ifTruthful);
    return chanceOf(tests, accuracy) * ofLeader;
  });
}
