/** The one move of a round that mattered most. */
import { isWinner } from '../game/goal.ts';
import { creditFor, type GoodMove } from './judge.ts';
import type { Decision, RoundReview } from './review.ts';

/** These moves go against a player's first instinct, so they deserve a remark more than the hire does. */
const BRAVE: (GoodMove | null)[] = ['turned-round', 'overruled-no', 'doubted-yes', 'good-test'];

/**
 * The costliest move. If no move cost anything, it is the bravest in a win, and in a loss the one that luck went
 * against.
 */
export function turningPointOf(review: RoundReview): Decision {
  const { rules, player } = review;
  const { decisions, won } = player;
  const costliest = decisions.reduce((worst, decision) => (decision.cost > worst.cost ? decision : worst));
  if (costliest.cost > 0) return costliest;
  const isAtWinner = ({ position }: Decision): boolean => isWinner(review, position.candidate);
  const isBrave = (decision: Decision): boolean => BRAVE.includes(creditFor(rules, decision));
  return decisions.findLast(won ? isBrave : isAtWinner) ?? decisions[decisions.length - 1];
}
