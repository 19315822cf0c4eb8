/** The game screen's one interface to a game, whether that is on this device, in a room, or someone else's result. */
import type { FilledJob } from '../../../game/moves.ts';
import type { Action } from '../../../game/round.ts';
import type { Deal, Rules, Schedule, View } from '../../../game/types.ts';
import type { RoundReview } from '../../../solver/review.ts';
import type { Person } from '../../../words/challenge.ts';

export type Phase =
  | { at: 'dealing' }
  | { at: 'move'; rules: Rules; view: View; paused?: boolean; noSkip?: boolean; isAtCall?: boolean }
  /** `isLast` if the summary comes next. */
  | { at: 'result'; hired: number | null; isLast: boolean }
  | { at: 'summary' };

export interface GameClient {
  schedule: Schedule;
  round: number;
  phase: Phase;
  /** In a firm: how each finished job went, which is known before its review. */
  filled: Omit<FilledJob, 'next'>[];
  /** Picks the candidates' faces and names. */
  faces: string;
  /** How many rounds, from the first, may be reviewed now. */
  reviewsDue: number;
  /** When the reviews that are not yet due will open: after the last round, or when the room closes. */
  reviewsAfter: 'end' | 'closed';
  /** How many rounds, from the first, were played without this player. They have no reviews. */
  missed?: number;
  /** The reviews that are due, as far as they have been worked out or fetched. */
  reviews: RoundReview[];
  /** A round's deal. A room's client lacks this, because it never has the seed. */
  dealOf?(round: number): Deal;
  /** Makes a move, or skips. */
  act(action: Action): void;
  /** Goes on from a result to the next round, or to the summary. */
  goOn(): void;
}

/** Someone else who played the same rounds, and their reviews as far as they are ready. */
export interface Rival {
  who: Person;
  reviews: RoundReview[];
  /** Whether the player, and the rival, had seen the deals before. A replay wins nothing. */
  areReplays: [own: boolean, theirs: boolean];
}
