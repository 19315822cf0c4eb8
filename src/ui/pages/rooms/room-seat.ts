/** A seat in a room, kept in step with the server. */

import { useEffect, useRef, useState } from 'preact/hooks';
import type { RoomView } from '../../../classroom/room.ts';
import type { Action } from '../../../game/round.ts';
import type { RoundReview } from '../../../solver/review.ts';
import { t } from '../../../words/rooms.ts';
import type { Phase, Seat } from '../../screens/seat.ts';
import { type RoomKey, saveKey } from '../../storage/rooms.ts';
import { type Call, pause, persist, type Refused, roomPath } from './api.ts';
import { useLine } from './use-line.ts';

/** While waiting for the teacher, and otherwise: a move brings a fresh view anyway. */
const WAITING_POLL = 2500;
const IDLE_POLL = 6000;
const RETRY_TIME = 1500;

export interface InRoom {
  /** Both are undefined until the server has first answered. */
  view?: RoomView;
  seat?: Seat;
  /** What to tell the player about the connection, or about a move that was not taken. */
  trouble: string;
}

/** The server moves on at once, but the player has yet to see how the last round ended. */
function phaseOf(view: RoomView, seen: number): Phase {
  const { hires, finished, step, state } = view;
  if (seen < hires.length) return { at: 'result', hired: hires[hires.length - 1], isLast: finished };
  return finished ? { at: 'summary' } : { at: 'move', view, step, paused: state === 'paused' };
}

export function useRoomSeat(code: string, roomKey: RoomKey, onRemoved: () => void): InRoom {
  const { key } = roomKey;
  const [seen, setSeen] = useState(roomKey.seen);
  const [line, reconnecting] = useLine();
  const [view, setView] = useState<RoomView>();
  const [reviews, setReviews] = useState<RoundReview[]>([]);
  const [refusal, setRefusal] = useState('');
  const moving = useRef(false);

  async function send<Reply>(rest: string, options: Call = {}): Promise<Reply | undefined> {
    try {
      return await persist<Reply>(line, roomPath(code, rest), { ...options, key });
    } catch (error) {
      const { status, message } = error as Refused;
      if (status === 401) onRemoved();
      // The other refusals mean that the view is out of date, and the next one explains itself.
      if (status >= 500) setRefusal(message);
      return undefined;
    }
  }

  /** A slow reply must not put an older view over a newer one. */
  function take(reply?: { view: RoomView }): void {
    if (reply)
      setView((old) =>
        old && (old.step > reply.view.step || JSON.stringify(old) === JSON.stringify(reply.view)) ? old : reply.view,
      );
  }

  const waiting = view?.state === 'paused' || (view?.finished && view.reviewsDue < view.hires.length);
  const done = view?.finished && !waiting;
  useEffect(() => {
    let current = !done;
    (async () => {
      if (!view) take(await send('/view'));
      while (current) {
        await pause(waiting || !view ? WAITING_POLL : IDLE_POLL);
        if (current && !document.hidden) take(await send('/view'));
      }
    })();
    return () => {
      current = false;
    };
  }, [waiting, done]);

  const wanted = view && reviews.length < view.reviewsDue ? reviews.length + 1 : null;
  useEffect(() => {
    if (wanted === null) return;
    (async () => {
      while (!line.signal.aborted) {
        const reply = await send<{ review: RoundReview }>(`/reviews/${wanted}`);
        if (!reply) await pause(RETRY_TIME);
        else {
          setRefusal('');
          return setReviews([...reviews, reply.review]);
        }
      }
    })();
  }, [wanted]);

  // The name is the server's, since the teacher may change it.
  useEffect(() => view && saveKey('player', code, { key, seen, title: view.name }), [view?.name]);

  async function act(move: Action): Promise<void> {
    // A press while a move is on its way was made at the same position, so it is the same move.
    if (moving.current || !view) return;
    moving.current = true;
    setRefusal('');
    take((await send('/moves', { body: { step: view.step, move } })) ?? (await send('/view')));
    moving.current = false;
  }

  function seatAt(view: RoomView): Seat {
    const { schedule, faces, reviewsDue, hires, name } = view;
    const phase = phaseOf(view, seen);
    return {
      schedule,
      round: phase.at === 'move' ? view.round : hires.length,
      phase,
      faces,
      reviewsDue,
      reviewsAfter: view.reviewsWhen === 'closed' ? 'closed' : 'end',
      reviews,
      act,
      goOn() {
        saveKey('player', code, { key, seen: hires.length, title: name });
        setSeen(hires.length);
      },
    };
  }

  return { view, seat: view && seatAt(view), trouble: reconnecting ? t('reconnecting') : refusal };
}
