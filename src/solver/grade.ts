/** How bad a move was, and whether a hard call was right. */

import type { Move } from '../game/types.ts';
import type { Decision, Play, RoundReview } from './review.ts';
import { costOf, type Values } from './values.ts';

export type Grade = 'best' | 'slip' | 'mistake' | 'blunder';

/** Under the default rules the expert is worth 24 points. A mistake wastes an eighth of that, and a blunder half. */
const MISTAKE_FROM = 0.03;
const BLUNDER_FROM = 0.12;

/**
 * The cost to grade a move by. In a firm it is the share of the job's stake, so that a blunder means what it does in one
 * round. Where the later jobs cannot fail, there is no stake to go by.
 */
export function gradedCost({ cost, values: { stakes } }: Pick<Decision, 'cost' | 'values'>): number {
  const stake = stakes ? stakes.ifGood - stakes.ifBad : 1;
  return stake > 1e-9 ? cost / stake : cost;
}

export const gradedCostAt = (values: Values, move: Move): number => gradedCost({ values, cost: costOf(values, move) });

/** The same for a whole round. */
export const gradedCostOf = ({ cost, decisions }: Play): number =>
  decisions.reduce((sum, each) => sum + (gradedCost(each) - each.cost), cost);

export function gradeOf(cost: number): Grade {
  if (cost === 0) return 'best';
  if (cost < MISTAKE_FROM) return 'slip';
  return cost < BLUNDER_FROM ? 'mistake' : 'blunder';
}

/** Where two moves are all but equal, either will do. */
export const isGoodEnough = (cost: number): boolean => cost < MISTAKE_FROM;

/** Whether the round began at a hard call, and the player made it rightly. */
export const isRightCall = ({
  opening,
  player: {
    decisions: [call],
  },
}: RoundReview): boolean => opening !== undefined && !call.isPassedFor && isGoodEnough(call.cost);

export const rightCallsIn = (reviews: RoundReview[]): number => reviews.filter(isRightCall).length;

/** Such a daily is told, sent and won by its right calls. The older kind has whole rounds. */
export const isDailyOfCalls = (daily: string | undefined, reviews: RoundReview[]): boolean =>
  Boolean(daily) && reviews.every(({ opening }) => opening);
