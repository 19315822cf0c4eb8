/** The one move of a round that mattered most. */

import { canWin, isWinner } from '../game/goal.ts';
import { newsIn } from './belief.ts';
import { isRightCall } from './judge.ts';
import type { Decision, RoundReview } from './review.ts';

/**
 * A hard call, unless it was right and a later move was not. Otherwise the costliest move. If no move cost anything, it is in a loss the one that luck went against, and in a win the last
 * that took nerve: a test, or a move against the news.
 */
export function turningPointOf(review: RoundReview): Decision {
  const { rules, player } = review;
  const { decisions, won } = player;
  const costliest = decisions.reduce((worst, decision) => (decision.cost > worst.cost ? decision : worst));
  if (review.opening && !(isRightCall(review) && costliest.cost > 0)) return decisions[0];
  if (costliest.cost > 0) return costliest;
  const isAtWinner = ({ position }: Decision): boolean => isWinner(review, position.candidate);
  const isBrave = ({ position, move }: Decision): boolean =>
    canWin(rules, position) ? newsIn(rules, position) === { hire: -1, pass: 1, ask: undefined }[move] : move === 'ask';
  return decisions.findLast(won ? isBrave : isAtWinner) ?? decisions[decisions.length - 1];
}
