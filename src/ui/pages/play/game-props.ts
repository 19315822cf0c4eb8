import type { Game } from '../../../game/types.ts';
import type { OpenAttempt } from '../../device/use-attempt.ts';

export interface GameProps {
  opened: OpenAttempt;
  /** A friend's result for the same challenge.  */
  sent?: Game;
}
