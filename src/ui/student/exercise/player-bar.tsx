import type { ComponentChildren, JSX } from 'preact';
import { t } from '../../../words/round.ts';
import { PlainButton } from '../../kit/button.tsx';
import { rich } from '../../kit/text.tsx';
import './player-bar.css';

interface PlayerBarProps {
  name: string;
  /** Leaves this game as it is, and asks for a name. */
  onHandOn?(): void;
  children?: ComponentChildren;
}

/** Says whose mark is being played for. */
export function PlayerBar({ name, onHandOn, children }: PlayerBarProps): JSX.Element {
  return (
    <div class="player-bar">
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
