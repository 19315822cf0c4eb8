/** The same game as anywhere else, with the view coming from a server. */
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { t } from '../../../words/rooms.ts';
import { go } from '../../browser/route.ts';
import { Banner } from '../../parts/banner.tsx';
import { PlainButton } from '../../parts/button.tsx';
import { LoneCard, Page } from '../../parts/page.tsx';
import { rich } from '../../parts/rich.tsx';
import { GameScreen } from '../../screens/game-screen.tsx';
import { PlayerBar } from '../../screens/player-bar.tsx';
import type { RoomKey } from '../../storage/rooms.ts';
import { useRoomSeat } from './room-seat.ts';
import { ChangeDevice } from './seat-code.tsx';

interface RoomGameProps {
  code: string;
  roomKey: RoomKey;
  /** It was opened only because it was the last one played here. */
  isGuessed: boolean;
  /** Someone joined earlier under the same name. */
  hasNamesake: boolean;
  onLeave(to: 'name' | 'seatCode'): void;
  onRemoved(): void;
}

export function RoomGame({ code, roomKey, isGuessed, hasNamesake, onLeave, onRemoved }: RoomGameProps): JSX.Element {
  const { view, seat, trouble } = useRoomSeat(code, roomKey, onRemoved);
  const firstStep = useRef<number>(undefined);
  firstStep.current ??= view?.step;
  const chrome = { title: t('room', { code }), section: 'class' } as const;
  const name = view?.name ?? roomKey.title;
  const isUnmoved = view?.step === firstStep.current;
  const top = (
    <>
      <Banner text={trouble || (view?.state === 'paused' ? t('paused') : '')} />
      {name && (
        <PlayerBar name={name} unconfirmed={isGuessed && isUnmoved} onHandOn={() => onLeave('name')}>
          <ChangeDevice code={code} playerKey={roomKey.key} />
        </PlayerBar>
      )}
      {hasNamesake && isUnmoved && (
        <p class="notice">
          {rich(t.marked('namesake', { name }), {
            link: (text) => <PlainButton onClick={() => onLeave('seatCode')}>{text}</PlainButton>,
          })}
        </p>
      )}
    </>
  );
  const waiting = (title: string, text: string): JSX.Element => (
    <Page {...chrome}>
      {top}
      <LoneCard key={title} title={title}>
        <p role="status">{text}</p>
      </LoneCard>
    </Page>
  );

  if (!view || !seat) return waiting(chrome.title, t('finding'));
  const [finished, { rounds }] = [view.hires.length, view.schedule];
  if (seat.phase.at === 'summary') {
    if (finished === 0) return waiting(t('closed.title'), t('closed.text'));
    if (view.reviewsDue < finished) return waiting(t('held.title', { name }), t('held.text'));
  }
  const lead = (
    <p class="card highlight">
      {finished < rounds && t('cutShort', { finished, rounds })} {t('handedIn', { name })}
    </p>
  );
  return (
    <GameScreen
      seat={seat}
      chrome={chrome}
      summary={{ label: t('finish'), lead, next: { label: t('forFun'), onClick: () => go('') } }}
    >
      {top}
    </GameScreen>
  );
}
