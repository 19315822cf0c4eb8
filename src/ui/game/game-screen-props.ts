import type { ComponentChildren, JSX } from 'preact';
import type { Game } from '../../game/types.ts';
import type { RoundReview } from '../../solver/review.ts';
import type { Person } from '../../words/challenge.ts';
import type { NextStep } from '../kit/actions.tsx';
import type { PageHeader } from '../kit/page.tsx';
import type { GameClient } from './client/game-client.ts';
import type { FirmEndingProps } from './firm/firm-ending.tsx';

export interface GameScreenProps {
  client: GameClient;
  header: PageHeader;
  who?: Person;
  /** A friend's result for the same challenge. Each of its rounds is shown only once the player's own is over. */
  sent?: Game;
  /** The rounds whose deal the player had seen already. */
  replayed?: number[];
  coach?: boolean;
  /** Above every screen: whose game this is, say. */
  children?: ComponentChildren;
  /** In place of a round's usual goal. */
  goal?: ComponentChildren;
  /** Follows a round's goal. */
  note?: ComponentChildren;
  /** Tags for a round, such as "Coached". */
  marksOf?(round: number): string[];
  /** One more button, on a result and on the summary. */
  action?: ComponentChildren;
  /** What else to play, on a result. */
  suggestion?: ComponentChildren;
  /** A hard call may be sent to a friend. In a class it would give the question away. */
  canSend?: boolean;
  /** Called with the reviews of the rounds whose outcome has been shown. */
  onShown?(reviews: RoundReview[]): void;
  /** In place of a firm's usual ending. */
  endingOf?(props: FirmEndingProps): JSX.Element;
  /** The label of the button that leads to the summary, what stands at its top, and where it leads. */
  summary: { label?: string; title?: string; daily?: string; lead?: ComponentChildren; next?: NextStep };
}
