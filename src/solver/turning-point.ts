/** The one move of a round that mattered most. */

import { canWin, isWinner } from '../game/goal.ts';
import { newsIn } from './belief.ts';
import { isGoodEnough, isRightCall } from './judge.ts';
import type { Decision, RoundReview } from './review.ts';

/**
 * A hard call, unless it was right and a later move was a mistake. Otherwise the costliest move. If no move cost
 * anything, a loss turned on the move that luck went against. A win turned on the last move that took nerve: a test, or
 * one against the news.
 */
export function turningPointOf(review: RoundReview): Decision {
  const { rules, player } = review;
  const { decisions, won } = player;
  const costliest = decisions.reduce((worst, decision) => (decision.cost > worst.cost ? decision : worst));
  if (review.opening && (!isRightCall(review) || isGoodEnough(costliest.cost))) return decisions[0];
  if (costliest.cost > 0) return costliest;
  const isAtWinner = ({ position }: Decision): boolean => isWinner(review, position.candidate);
  const isBrave = ({ position, move }: Decision): boolean =>
    canWin(rules, position) ? newsIn(rules, position) === { hire: -1, pass: 1, ask: undefined }[move] : move === 'ask';
  return decisions.findLast(won ? isBrave : isAtWinner) ?? decisions[decisions.length - 1];
}
