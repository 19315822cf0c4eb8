import type { ComponentChildren, JSX } from 'preact';
import { t } from '../../words/round.ts';
import { PlainButton } from '../parts/button.tsx';
import { rich } from '../parts/text.tsx';

interface PlayerBarProps {
  name: string;
  /** Nobody has yet said that this game is theirs: it was only the last one played here. */
  unconfirmed?: boolean;
  /** Leaves this game as it is, and asks for a name. */
  onHandOn?(): void;
  children?: ComponentChildren;
}

/** Says whose mark is being played for. */
export function PlayerBar({ name, unconfirmed, onHandOn, children }: PlayerBarProps): JSX.Element {
  return (
    <div class={unconfirmed ? 'player-bar unconfirmed' : 'player-bar'}>
      <span>
        {rich(t.marked('player.name', { name }), {
          name: (text) => (
            <b translate={false} dir="auto">
              {text}
            </b>
          ),
        })}
      </span>
      {onHandOn && <PlainButton onClick={onHandOn}>{t('player.notYou')}</PlainButton>}
      {children}
    </div>
  );
}
