/** Which of a stranger's answers the player knows to have been right, and which wrong. */
import { isKnown, NO, YES } from './expert.ts';
import { canWin, isSureToWin } from './goal.ts';
import { ladderOf } from './round.ts';
import type { Rules, View } from './types.ts';

export interface TrackRecord {
  right: number;
  wrong: number;
}

export function trackRecordOf(tests: number[]): TrackRecord {
  const wrong = tests.filter((answer) => answer === YES).length;
  return { right: tests.length - wrong, wrong };
}

export const testsOf = ({ right, wrong }: TrackRecord): number[] => [
  ...Array(right).fill(NO),
  ...Array(wrong).fill(YES),
];

/** For each answer heard, whether it was right, or undefined while that is open. A known expert's are not checked. */
export type Checks = (boolean | undefined)[];

/** During a round, an answer can be checked once its candidate is sure to win or sure not to. */
export function checksSoFar(rules: Rules, view: View): Checks {
  if (isKnown(rules.expert)) return [];
  const ladder = ladderOf(view.ranks);
  return view.heard.map(({ candidate, answer }) => {
    const standing = { candidate: view.candidate, rank: ladder.indexOf(candidate) + 1 };
    if (!canWin(rules, standing)) return answer === NO;
    return isSureToWin(rules, standing) ? answer === YES : undefined;
  });
}
