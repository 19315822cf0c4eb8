/** The one move of a round that mattered most. */
import { creditFor, type GoodMove } from './judge.ts';
import type { Decision, RoundReview } from './review.ts';

/** Against a player's first instinct, and so more worth a word than the hire. */
const BRAVE: (GoodMove | null)[] = ['turned-round', 'overruled-no', 'doubted-yes', 'good-test'];

/** The costliest. With none, it is in a win the finest, and in a loss the one that luck went against. */
export function turningPointOf({ rules, trueRanks, player: { decisions, won } }: RoundReview): Decision {
  const costliest = decisions.reduce((worst, decision) => (decision.cost > worst.cost ? decision : worst));
  if (costliest.cost > 0) return costliest;
  const atBest = ({ position }: Decision): boolean => trueRanks[position.candidate - 1] === 1;
  const isBrave = (decision: Decision): boolean => BRAVE.includes(creditFor(rules, decision));
  return decisions.findLast(won ? isBrave : atBest) ?? decisions[decisions.length - 1];
}
