/** The costly moves in a player's saved games that they have not put right since. */

import { positionKey } from '../../../game/positions.ts';
import { rulesKey } from '../../../game/rules.ts';
import type { Work } from '../../../game/work.ts';
import type { Puzzle } from '../../../practice/puzzles.ts';
import { distinctMistakes, gradeOf, isMissedTest } from '../../../solver/judge.ts';
import { reviewGame, viewBefore } from '../../../solver/review.ts';
import { isWithheld } from '../../storage/all-attempts.ts';
import type { Attempt } from '../../storage/attempts.ts';

export interface OldMistake extends Puzzle {
  /** Equal for positions that pose the same question. It is stored, so its form must not change. */
  key: string;
  day: string;
  /** Skip may have flown past it unseen. */
  isMissedTest: boolean;
}

/** Enough for one sitting. Older ones come up as these are mended. */
const MOST_AT_ONCE = 20;

/** A stored key may have its answers in the order that they were heard, which `positionKey` now sorts. */
const withSortedAnswers = (key: string): string =>
  key
    .split('|')
    .map((part, index) => (index === 0 ? part : part.split(',').sort()))
    .join('|');

/** Newest first. One that is made again after it was mended comes back. */
export function* oldMistakesIn(attempts: Attempt[], mended: Record<string, number>): Work<OldMistake[]> {
  const byAge = Object.entries(mended).sort(([, a], [, b]) => a - b);
  const mendedAt = Object.fromEntries(byAge.map(([key, time]) => [withSortedAnswers(key), time]));
  const found = new Map<string, OldMistake>();
  const played = attempts.filter((attempt) => !attempt.watched && !isWithheld(attempt));
  for (const attempt of played.sort((a, b) => b.startedAt - a.startedAt)) {
    if (found.size >= MOST_AT_ONCE) break;
    for (const review of yield* reviewGame(attempt)) {
      const { rules, player } = review;
      for (const decision of distinctMistakes(rules, player.decisions)) {
        const key = `${rulesKey(rules)}|${positionKey(rules, decision.position)}`;
        if (gradeOf(decision.cost) === 'slip' || found.has(key) || mendedAt[key] >= attempt.startedAt) continue;
        const view = viewBefore(review, decision);
        found.set(key, { key, rules, view, day: attempt.day, isMissedTest: isMissedTest(rules, decision) });
      }
    }
  }
  return [...found.values()].slice(0, MOST_AT_ONCE);
}
