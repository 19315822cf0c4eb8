/** What an answer is worth: how far the expert should be believed, given their track record. */

import { isKnown, YES, yesNoExpert } from '../game/expert.ts';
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

export const strangerCanHave = ({ stranger = [] }: Expert, tests: number[]): boolean =>
  stranger.some((accuracy) => chanceOf(tests, accuracy) > 0);

/** The known expert whose one answer would mean just what this one's does after these tests. */
const expertAfter = (expert: Expert, tests: number[]): Expert =>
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

/** One way that things may stand: who the expert is, and whether this candidate is a winner. */
interface Possibility {
  expert: Expert;
  /** Which of the best so far are winners, as a number among `casesFor`. */
  inCase: number;
  isWinner: boolean;
  chance: number;
}

/** Their chances add up to 1. `answers` can stand in for those heard about a contender, to see what they changed. */
export function possibilitiesAt(rules: Rules, position: Position, answers = position.answers): Possibility[] {
  const { winners, chancesAt } = casesFor(rules);
  const [caseChances, place] = [chancesAt(position.candidate), position.rank - 1];
  const experts = possibleExperts(rules.expert);
  const all = experts.flatMap((expert) =>
    winners.map((places, index) => ({
      expert,
      places,
      inCase: index,
      isWinner: places[place] ?? false,
      chance: caseChances[index] / experts.length,
    })),
  );
  const top = topAnswers(rules, position).map((heard, each) => (each === place ? answers : heard));
  // The tests come last, as if about one more place, which never wins.
  for (const [about, heard] of [...top, position.tests].entries()) {
    for (const answer of heard) {
      for (const each of all) each.chance *= each.expert[each.places[about] ? 'ifBest' : 'ifNot'][answer];
      // Scaling after every answer keeps a long run of them from underflowing.
      const total = all.reduce((sum, each) => sum + each.chance, 0);
      for (const each of all) each.chance /= total;
    }
  }
  return all;
}

export const meanOver = (possibilities: Possibility[], measure: (each: Possibility) => number): number =>
  possibilities.reduce((sum, each) => sum + each.chance * measure(each), 0);

export const chanceOfAnswer = ({ expert, isWinner }: Possibility, answer: number): number =>
  expert[isWinner ? 'ifBest' : 'ifNot'][answer];

/** The chance that a stranger's next answer is right. Answers about contenders are evidence too, though weaker than tests. */
export const chanceOfTruth = (possibilities: Possibility[]): number =>
  meanOver(possibilities, ({ expert }) => expert.ifBest[YES]);

/** The experts who may be sitting there, all equally likely. A known expert is the only one on their own list. */
export const possibleExperts = (expert: Expert): Expert[] => expert.stranger?.map(yesNoExpert) ?? [expert];

/** The answers that the expert can give at all. */
export function possibleAnswers({ ifBest, ifNot }: Expert): number[] {
  return [...ifBest.keys()].filter((answer) => ifBest[answer] > 0 || ifNot[answer] > 0);
}
