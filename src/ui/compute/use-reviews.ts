import { useState } from 'preact/hooks';
import { rulesOf } from '../../game/challenge.ts';
import { finishedRounds } from '../../game/moves.ts';
import type { Game } from '../../game/types.ts';
import { type RoundReview, reviewRoundOf } from '../../solver/review.ts';
import { solving } from '../../solver/solver.ts';
import { useWork } from './use-work.ts';

/** The finished rounds' reviews, as far as they are ready. A finished round never changes, so each is worked out once. */
export function useReviews(game: Game | undefined): RoundReview[] {
  const [reviews] = useState<RoundReview[]>([]);
  const finished = game ? finishedRounds(game) : 0;
  useWork(
    function* () {
      while (game && reviews.length < finished) {
        yield* solving(rulesOf(game.challenge, reviews.length + 1));
        yield reviews.push(reviewRoundOf(game, reviews.length + 1)) / finished;
      }
    },
    [finished],
  );
  return reviews;
}
