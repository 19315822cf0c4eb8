/** The costly moves in a player's saved games that they have not put right since. */

import { questionKey } from '../../../game/positions.ts';
import type { Work } from '../../../game/work.ts';
import type { Puzzle } from '../../../practice/puzzles.ts';
import { gradeOf } from '../../../solver/grade.ts';
import { distinctMistakes, isMissedTest } from '../../../solver/judge.ts';
import { reviewGame, viewBefore } from '../../../solver/review.ts';
import { isWithheld } from '../../platform/storage/all-attempts.ts';
import type { Attempt } from '../../platform/storage/attempts.ts';

export interface OldMistake extends Puzzle {
  key: string;
  day: string;
  /** Skip may have flown past it unseen. */
  isMissedTest: boolean;
}

/** Enough for one sitting. Older ones come up as these are mended. */
const MOST_AT_ONCE = 20;

/** Newest first. One that is made again after it was mended comes back. */
export function* oldMistakesIn(attempts: Attempt[], mended: Record<string, number>): Work<OldMistake[]> {
  const found = new Map<string, OldMistake>();
  const played = attempts.filter((attempt) => !attempt.watched && !isWithheld(attempt));
  for (const attempt of played.sort((a, b) => b.startedAt - a.startedAt)) {
    if (found.size >= MOST_AT_ONCE) break;
    for (const review of yield* reviewGame(attempt)) {
      const { rules, player } = review;
      // A move in a firm depends on the jobs after it, which a puzzle does not show.
      if (rules.firm) continue;
      for (const decision of distinctMistakes(rules, player.decisions)) {
        const key = questionKey(rules, decision.position);
        if (gradeOf(decision.cost) === 'slip' || found.has(key) || mended[key] >= attempt.startedAt) continue;
        const view = viewBefore(review, decision);
        found.set(key, { key, rules, view, day: attempt.day, isMissedTest: isMissedTest(rules, decision) });
      }
    }
  }
  return [...found.values()].slice(0, MOST_AT_ONCE);
}
