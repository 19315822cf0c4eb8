/** Where a game is played: this device, a room, or someone else's result. GameScreen knows no more than this. */
import type { Action } from '../../game/round.ts';
import type { Deal, Schedule, View } from '../../game/types.ts';
import type { Play, RoundReview } from '../../solver/review.ts';
import type { Person } from '../../words/challenge.ts';

export type Phase =
  /** `step` tells one position from the next, where a move takes time to be answered. */
  | { at: 'move'; view: View; step?: number; paused?: boolean; noSkip?: boolean }
  /** `isLast` if the summary comes next. */
  | { at: 'result'; hired: number | null; isLast: boolean }
  | { at: 'summary' };

export interface Seat {
  schedule: Schedule;
  round: number;
  phase: Phase;
  /** Picks the candidates' faces and names. */
  faces: string;
  /** How many rounds, from the first, may be reviewed now. */
  reviewsDue: number;
  /** What the others wait for: the last round, or the closing of a room. */
  reviewsAfter: 'end' | 'closed';
  /** How many rounds, from the first, were played without this player. They have no reviews. */
  missed?: number;
  /** Those that are due, as far as they are ready. */
  reviews: RoundReview[];
  /** Only where the seed is known. */
  dealOf?(round: number): Deal;
  /** At a move. */
  act(action: Action): void;
  /** From a result to whatever follows it. */
  goOn(): void;
}

/** Someone else who played the same rounds, and their plays as far as they are ready. */
export interface Rival {
  who: Person;
  plays: Play[];
}
