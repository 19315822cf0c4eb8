import { useState } from 'preact/hooks';
import { rulesOf } from '../../game/challenge.ts';
import { seedOf } from '../../game/deal.ts';
import { finishedRounds } from '../../game/moves.ts';
import type { Game } from '../../game/types.ts';
import { type RoundReview, reviewRoundOf } from '../../solver/review.ts';
import type { Cast } from '../../stage/shots.ts';
import { castFor } from '../words/names.ts';

/** A review of each finished round. A finished round never changes, so each is worked out once. */
export function useReviews(game: Game | undefined): RoundReview[] {
  const [reviews] = useState<RoundReview[]>([]);
  while (game && reviews.length < finishedRounds(game)) reviews.push(reviewRoundOf(game, reviews.length + 1));
  return reviews;
}

export const castOf = (game: Pick<Game, 'challenge' | 'name'>, round: number): Cast =>
  castFor(`${round}/${seedOf(game)}`, rulesOf(game.challenge, round).candidates);
