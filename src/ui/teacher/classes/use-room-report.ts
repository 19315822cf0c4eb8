/** The teacher's picture of a room, fetched again and again. Only the players who have changed are sent. */

import { useEffect, useRef, useState } from 'preact/hooks';
import type { RoomReport } from '../../../classroom/room.ts';
import type { Changes } from '../../../classroom/settings.ts';
import type { Challenge } from '../../../game/types.ts';
import { inSlices } from '../../../slices.ts';
import { teachWords as t } from '../../../words/teacher-words.ts';
import {
  isUnanswered,
  pause,
  problemText,
  type Refused,
  request,
  requestUntilAnswered,
  roomPath,
  useConnection,
} from '../../platform/rooms/api.ts';
import { roomClassId } from '../../platform/storage/classes.ts';
import { playersFromReports } from './room-players.ts';

const POLL_TIME = 2000;
/** While the projector counts choices, votes or guesses. */
const QUICK_POLL_TIME = 400;

export interface TaughtRoom {
  code: string;
  /** It is empty in a rehearsal. */
  key: string;
  classId: string;
  trouble: string;
  /** Resolves to whether the room took the change. If not, `trouble` says why. */
  set(changes: Changes): Promise<boolean>;
}

export interface LiveRoom extends TaughtRoom {
  /** Its `players` are all of them, and stay the same list until one changes. */
  room?: RoomReport;
  /** The key does not open this room. */
  locked?: string;
  /** Like `set`, for any of the room's routes. */
  change(rest: string, body?: object): Promise<boolean>;
}

export interface RoomProps<Taught = TaughtRoom> {
  taught: Taught;
  room: RoomReport;
  challenge: Challenge;
}

export function useRoomReport(code: string, key: string): LiveRoom {
  const [connection, downText] = useConnection();
  const [room, setRoom] = useState<RoomReport>();
  const [locked, setLocked] = useState<string>();
  const [refusal, setRefusal] = useState('');
  /** Why the server could not be reached or read. Its next report ends that. */
  const [failure, setFailure] = useState('');
  const pollNow = useRef(() => {});

  useEffect(() => {
    (async () => {
      const playersIn = playersFromReports();
      let known: RoomReport | undefined;
      while (!connection.signal.aborted) {
        const woken = new Promise<void>((resolve) => {
          pollNow.current = resolve;
        });
        try {
          const path = roomPath(code, `?since=${known?.now ?? 0}`);
          const reply = await requestUntilAnswered<RoomReport>(connection, path, { key });
          known = { ...reply, players: await inSlices(playersIn(reply)) };
          setRoom(known);
          setFailure('');
        } catch (error) {
          if ((error as Refused).status < 500) return setLocked(problemText(error));
          setFailure(problemText(error));
        }
        await Promise.race([
          pause(known?.together || known?.vote || known?.question ? QUICK_POLL_TIME : POLL_TIME),
          woken,
        ]);
      }
    })();
  }, []);

  async function change(rest: string, body: object = {}): Promise<boolean> {
    try {
      await request(roomPath(code, rest), { body, key });
      setRefusal('');
      pollNow.current();
      return true;
    } catch (error) {
      (isUnanswered(error) ? setFailure : setRefusal)(problemText(error));
      return false;
    }
  }

  const set = (body: Changes): Promise<boolean> => change('', body);
  return {
    code,
    key,
    classId: roomClassId(code),
    room,
    locked,
    trouble: downText(t('reconnecting')) || failure || refusal,
    change,
    set,
  };
}
