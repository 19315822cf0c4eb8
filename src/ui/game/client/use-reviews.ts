import { useState } from 'preact/hooks';
import { finishedRounds } from '../../../game/moves.ts';
import type { Game } from '../../../game/types.ts';
import type { RoundReview } from '../../../solver/review.ts';
import { fetchedLater } from '../../kit/lazy.tsx';
import { useWork } from '../../platform/work/use-work.ts';

/** The solver is not in the first download, since the first move of a whole round does not need it. */
export const solverCode = fetchedLater(async () => {
  const [{ dealing }, { reviewing, preparing }] = await Promise.all([
    import('../../../solver/dealing.ts'),
    import('../../../solver/review.ts'),
  ]);
  return { dealing, reviewing, preparing };
});

/** The finished rounds' reviews, as far as they are ready. A finished round never changes, so each is worked out once. */
export function useReviews(game: Game | undefined): RoundReview[] {
  const [reviews] = useState<RoundReview[]>([]);
  const finished = game ? finishedRounds(game) : 0;
  const review = solverCode.use(finished > 0)?.reviewing;
  useWork(
    function* () {
      while (game && review && reviews.length < finished) {
        yield reviews.push(yield* review(game, reviews.length + 1)) / finished;
      }
    },
    [finished, review],
  );
  return reviews;
}
