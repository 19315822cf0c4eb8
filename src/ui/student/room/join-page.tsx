/** A student's side of a room: which of this device's games to show, if any. */
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { fieldsOf } from '../../../links/link.ts';
import { type Pairs, writeQuery } from '../../../links/query.ts';
import { roomCode } from '../../../links/room-code.ts';
import { roomsWords as t } from '../../../words/student-words.ts';
import { type PageProps, setAddress } from '../../platform/browser/route.ts';
import { forgetKey, keysTo, type RoomKey } from '../../platform/storage/rooms.ts';
import { type Entrance, JoinForms } from './join-forms.tsx';
import { RoomGame } from './room-game.tsx';

interface Arrival extends Entrance {
  /** The student's key to the room. Until they have one, they see the forms. */
  roomKey?: RoomKey;
  hasNamesake?: boolean;
}

/** `history.state.playerKey` keeps each tab to its own student through a reload. A new visit asks who is playing. */
function arrivalAt(pairs: Pairs): Arrival {
  const { room = '', seat } = fieldsOf(pairs, ['room', 'seat']);
  const code = roomCode(room);
  if (seat !== undefined) return { code, seatCode: seat };
  return { code, roomKey: keysTo('player', code).find(({ key }) => key === history.state?.playerKey) };
}

export function JoinPage({ pairs }: PageProps): JSX.Element {
  const [{ roomKey, hasNamesake = false, ...entrance }, goTo] = useState(() => arrivalAt(pairs));
  const { code } = entrance;
  useLayoutEffect(() => {
    if (code) setAddress(writeQuery({ room: code }), { ...history.state, playerKey: roomKey?.key ?? '' });
  }, [code, roomKey]);

  if (!roomKey) {
    return <JoinForms {...entrance} onEnter={(code, roomKey, hasNamesake) => goTo({ code, roomKey, hasNamesake })} />;
  }
  const onRemoved = (): void => {
    forgetKey('player', code, roomKey.key);
    goTo({ code, notice: t('removed') });
  };
  return (
    <RoomGame
      code={code}
      roomKey={roomKey}
      hasNamesake={hasNamesake}
      onLeave={(to) => goTo({ code, seatCode: to === 'seatCode' ? '' : undefined })}
      onRemoved={onRemoved}
    />
  );
}
