/** How bad a move was, and whether a hard call was right. */

import type { RoundReview } from './review.ts';

export type Grade = 'best' | 'slip' | 'mistake' | 'blunder';

/** Under the default rules the expert is worth 24 points. A mistake wastes an eighth of that, and a blunder half. */
const MISTAKE_FROM = 0.03;
const BLUNDER_FROM = 0.12;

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

/** The player's right calls, or with `plays`, those of someone else on the same rounds. */
export const rightCallsIn = (reviews: RoundReview[], plays = reviews.map((review) => review.player)): number =>
  reviews.filter((review, round) => isRightCall({ ...review, player: plays[round] })).length;

/** Such a daily is told, sent and won by its right calls. The older kind has whole rounds. */
export const isDailyOfCalls = (daily: string | undefined, reviews: RoundReview[]): boolean =>
  Boolean(daily) && reviews.every(({ opening }) => opening);
