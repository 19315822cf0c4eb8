import type { Game } from '../../../game/types.ts';
import { senderOf } from '../../../words/challenge.ts';
import { useReviews } from '../../compute/use-reviews.ts';
import type { GameClient, Rival } from '../../screens/game-client.ts';

/** The sender of a link, whose rounds are reviewed only once the player has finished one. */
export function useRival(sent: Game | undefined, { reviewsDue }: GameClient): Rival | undefined {
  const reviews = useReviews(reviewsDue > 0 ? sent : undefined);
  return sent && { who: senderOf(sent), plays: reviews.map((review) => review.player) };
}
