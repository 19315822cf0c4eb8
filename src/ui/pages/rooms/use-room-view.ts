/** A player's view of a room, kept in step with the server. */
import { useEffect, useRef, useState } from 'preact/hooks';
import type { RoomView } from '../../../classroom/room.ts';
import type { Action } from '../../../game/round.ts';
import type { RoundReview } from '../../../solver/review.ts';
import { type Call, pause, persist, type Refused, roomPath } from './api.ts';
import { useLine } from './use-line.tsx';

/** While waiting for the teacher, and otherwise: a move brings a fresh view anyway. */
const WAITING_POLL = 2500;
const IDLE_POLL = 6000;

export interface RoomInHand {
  view?: RoomView;
  /** Those that are due and have arrived, from the first round. */
  reviews: RoundReview[];
  /** What to tell the player about the connection, or about a move that was not taken. */
  trouble: string;
  act(action: Action): void;
}

export function useRoomView(code: string, key: string, onRemoved: (reason: string) => void): RoomInHand {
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
      if (status === 401) onRemoved('You are no longer in this room. The teacher has removed you, or deleted it.');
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
    send<{ review: RoundReview }>(`/reviews/${wanted}`).then(
      (reply) => reply && setReviews([...reviews, reply.review]),
    );
  }, [wanted]);

  async function act(move: Action): Promise<void> {
    // A press while a move is on its way was made at the same position, so it is the same move.
    if (moving.current || !view) return;
    moving.current = true;
    setRefusal('');
    take((await send('/moves', { body: { step: view.step, move } })) ?? (await send('/view')));
    moving.current = false;
  }

  return { view, reviews, trouble: reconnecting ? 'Reconnecting… Your moves are safe.' : refusal, act };
}
