/** What a try at a level earns. */

import type { Game } from '../game/types.ts';
import { rightCallsIn } from '../solver/grade.ts';
import type { RoundReview } from '../solver/review.ts';
import { scoreIn } from '../solver/score.ts';
import { LEVEL_NAMES, type LevelName } from './levels.ts';

/** What one star takes, then two and three. The score is there so that how a round is played on matters too. */
export const NEEDS = [
  { calls: 3, score: 60 },
  { calls: 4, score: 75 },
  { calls: 5, score: 85 },
];

/** A replay earns none, since its player had seen the deals. */
export function starsFor({ replayed }: Pick<Game, 'replayed'>, reviews: RoundReview[]): number {
  if (replayed?.length) return 0;
  const right = rightCallsIn(reviews);
  return NEEDS.filter(({ calls, score }) => right >= calls && scoreIn(reviews) >= score).length;
}

/** The most stars at each level that has been finished. */
export type Progress = Partial<Record<string, number>>;

/** The first level that has no star yet, if any. */
export const nextLevel = (progress: Progress): LevelName | undefined => LEVEL_NAMES.find((name) => !progress[name]);
