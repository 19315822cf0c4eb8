import { useEffect, useState } from 'preact/hooks';
import { finishedRounds } from '../../game/moves.ts';
import type { Game } from '../../game/types.ts';
import type { RoundReview, reviewing } from '../../solver/review.ts';
import { signal } from '../browser/signal.ts';
import { useWork } from './use-work.ts';

/** The solver is not in the first download, since a first move does not need it. */
const reviewer = signal<typeof reviewing | undefined>(undefined);

export const fetchSolver = async (): Promise<void> => reviewer.set((await import('../../solver/review.ts')).reviewing);

/** The finished rounds' reviews, as far as they are ready. A finished round never changes, so each is worked out once. */
export function useReviews(game: Game | undefined): RoundReview[] {
  const [reviews] = useState<RoundReview[]>([]);
  const [failure, setFailure] = useState<unknown>();
  const review = reviewer.use();
  const finished = game ? finishedRounds(game) : 0;
  useEffect(() => {
    if (finished > 0 && !review) fetchSolver().catch(setFailure);
  }, [finished]);
  useWork(
    function* () {
      while (game && review && reviews.length < finished) {
        yield reviews.push(yield* review(game, reviews.length + 1)) / finished;
      }
    },
    [finished, review],
  );
  if (failure) throw failure;
  return reviews;
}
