/** A stranger's record: which of their answers the player knows to have been right, and which wrong. */
import { NO, YES } from './expert.ts';
import type { Heard, Rules, View } from './types.ts';

export interface Tally {
  right: number;
  wrong: number;
}

export function tallyOf(tests: number[]): Tally {
  const wrong = tests.filter((answer) => answer === YES).length;
  return { right: tests.length - wrong, wrong };
}

export const testsOf = ({ right, wrong }: Tally): number[] => [...Array(right).fill(NO), ...Array(wrong).fill(YES)];

export const isRightAbout = (best: number, { candidate, answer }: Heard): boolean =>
  (answer === YES) === (candidate === best);

/** For each answer heard. One about the present leader is undefined until they are beaten, or nobody is left to. */
export function recordIn({ candidates }: Rules, view: View): (boolean | undefined)[] {
  const leader = view.ranks.lastIndexOf(1) + 1;
  return view.heard.map((heard) =>
    heard.candidate === leader && view.candidate < candidates ? undefined : isRightAbout(leader, heard),
  );
}
