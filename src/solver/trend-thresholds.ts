/** The paper's three kinds of threshold for a line with a trend, read off the induction. */

import { arrivalsOf } from '../game/arrivals.ts';
import { tellsNothing } from '../game/expert.ts';
import type { Rules } from '../game/types.ts';
import { possibleAnswers } from './belief.ts';
import { visitWaits } from './induction.ts';
import type { Thresholds } from './thresholds.ts';
import { SLACK } from './values.ts';

/** A steep trend makes chances far smaller than `SLACK`, so they are compared by their ratio. */
const isAsGood = (weight: number, other: number): boolean => weight >= other * (1 - SLACK);

/**
 * For a known expert, one ask about each candidate, and only the best wins. Hiring gains along the line and waiting loses, so
 * those two always have a threshold. Asking has one only if it stays as good as waiting from there on.
 */
export function trendThresholds(rules: Rules): Thresholds & { winChance: number; hasAskFrom: boolean } {
  const { candidates: n, asks, expert } = rules;
  const { chanceOfArrived } = arrivalsOf(rules);
  const hireAfterAnswerFrom = Array.from({ length: asks }, () => expert.ifBest.map(() => n));
  const [asGoodFrom, lastWorseAt]: number[][] = [Array(asks).fill(n), Array(asks).fill(0)];
  let hireFrom = n;
  const winChance = visitWaits(rules, (t, waits) => {
    const hire = chanceOfArrived(t, [1]);
    if (isAsGood(hire, waits[0])) hireFrom = t;
    for (let used = 0; used < asks; used++) {
      let ask = 0;
      for (let answer = 0; answer < expert.ifBest.length; answer++) {
        const [ifHired, ifPassed] = [expert.ifBest[answer] * hire, expert.ifNot[answer] * waits[asks - used - 1]];
        // Both may have underflowed to 0, and an answer that no winner gets is still no reason to hire.
        const rulesOut = expert.ifBest[answer] === 0 && expert.ifNot[answer] > 0;
        if (isAsGood(ifHired, ifPassed) && !rulesOut) hireAfterAnswerFrom[used][answer] = t;
        ask += Math.max(ifHired, ifPassed);
      }
      if (isAsGood(ask, waits[asks - used])) asGoodFrom[used] = t;
      else lastWorseAt[used] ||= t;
    }
  });
  // As without a trend, an ask can help only once some answer would lead to a hire.
  const askFrom = hireAfterAnswerFrom.map((hires, used) =>
    Math.max(
      asGoodFrom[used],
      tellsNothing(expert) ? 1 : Math.min(...possibleAnswers(expert).map((each) => hires[each])),
    ),
  );
  const hasAskFrom = askFrom.every((from, used) => from > lastWorseAt[used]);
  return { winChance, askFrom, hireFrom, hireAfterAnswerFrom, hasAskFrom };
}
