/** The same game as anywhere else, with the view coming from a server. */

import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { roomsWords as t } from '../../../words/student-words.ts';
import { Banner } from '../../kit/banner.tsx';
import { PlainButton } from '../../kit/button.tsx';
import { rich } from '../../kit/text.tsx';
import { useAwake } from '../../platform/browser/awake.ts';
import { followRoom } from '../../platform/language/change-language.ts';
import type { RoomKey } from '../../platform/storage/rooms.ts';
import { PlayerBar } from '../exercise/player-bar.tsx';
import { useRoomClient } from './room-client.ts';
import { RoomScreens } from './room-screens.tsx';
import { ChangeDevice } from './seat-code.tsx';

interface RoomGameProps {
  code: string;
  roomKey: RoomKey;
  /** Someone joined earlier under the same name. */
  hasNamesake: boolean;
  onLeave(to: 'name' | 'seatCode'): void;
  onRemoved(): void;
}

export function RoomGame({ code, roomKey, hasNamesake, onLeave, onRemoved }: RoomGameProps): JSX.Element {
  const { view, client, vote, guess, trouble } = useRoomClient(code, roomKey, onRemoved);
  useEffect(() => followRoom(view?.lang), [view?.lang]);
  useAwake(view !== undefined && view.state !== 'closed' && (view.together || !view.finished));
  const firstStep = useRef<number>(undefined);
  firstStep.current ??= view?.step;
  const name = view?.name ?? roomKey.title;
  const isUnmoved = view?.step === firstStep.current;
  const top = (
    <>
      <Banner text={trouble || (view?.state === 'paused' ? t('paused') : '')} />
      {name && (
        <PlayerBar name={name} onHandOn={() => onLeave('name')}>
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
  return <RoomScreens {...{ code, view, client, vote, guess, top }} />;
}
