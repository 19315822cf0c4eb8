/**
 * A fast path for the win chance with a stranger, when only the best wins and each candidate allows one ask. It is
 * the induction written out for that case, in one row and with no lists of choices.
 */

import { isKnown, mayAskAgain } from '../game/expert.ts';
import { allowsFastPaths } from '../game/fast-paths.ts';
import type { Rules } from '../game/types.ts';
import { possibleExperts } from './belief.ts';
import { asChance } from './values.ts';

export const hasStrangerFastPath = (rules: Rules): boolean =>
  allowsFastPaths(rules) && !isKnown(rules.expert) && !mayAskAgain(rules);

export function winChanceWithStranger({ candidates: n, asks, expert }: Rules): number {
  // A state is a track record. They are in order of their number of tests, and then of how many were wrong.
  const experts = possibleExperts(expert);
  const records = Array.from({ length: asks + 1 }, (_, tests) =>
    Array.from({ length: tests + 1 }, (_, wrong) =>
      experts.reduce((sum, { ifNot: [untrue, truthful] }) => sum + truthful ** (tests - wrong) * untrue ** wrong, 0),
    ),
  );
  const likelihoods = Float64Array.from(records.flat(), (total) => total / experts.length);
  // One row is enough, since a state needs only its own weight and those of states that come after it.
  const later = new Float64Array(likelihoods.length);
  for (let t = n; t >= 1; t--) {
    const share = t / n;
    for (let tests = 0, state = 0; tests <= asks; tests++) {
      for (let wrong = 0; wrong <= tests; wrong++, state++) {
        let leader = Math.max(likelihoods[state] * share, later[state]);
        let other = later[state];
        if (tests < asks) {
          // A yes is right about the best, and wrong about anyone else.
          const ifRight = state + tests + 1;
          const afterYes = Math.max(likelihoods[ifRight] * share, later[ifRight + 1]);
          const afterNo = Math.max(likelihoods[ifRight + 1] * share, later[ifRight]);
          leader = Math.max(leader, afterYes + afterNo);
          other = Math.max(other, later[ifRight] + later[ifRight + 1]);
        }
        later[state] = other + (leader - other) / t;
      }
    }
  }
  return asChance(later[0]);
}
