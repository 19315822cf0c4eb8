/** The same game as anywhere else, with the view coming from a server. */

import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { roomsWords as t } from '../../../words/student-words.ts';
import { useAwake } from '../../browser/awake.ts';
import { followRoom } from '../../language/change-language.ts';
import { Banner } from '../../parts/banner.tsx';
import { PlainButton } from '../../parts/button.tsx';
import { rich } from '../../parts/text.tsx';
import { PlayerBar } from '../../screens/player-bar.tsx';
import type { RoomKey } from '../../storage/rooms.ts';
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
  const { view, client, vote, trouble } = useRoomClient(code, roomKey, onRemoved);
  useEffect(() => followRoom(view?.lang), [view?.lang]);
  useAwake(view !== undefined && view.state !== 'closed' && (view.hall !== undefined || !view.finished));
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
  return <RoomScreens {...{ code, view, client, vote, top }} />;
}
