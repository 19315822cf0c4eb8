/** A player's game in a room, kept in step with the server. */

import { useEffect, useRef, useState } from 'preact/hooks';
import type { Guess, QuestionName } from '../../../classroom/lessons/questions.ts';
import type { RoomView } from '../../../classroom/room.ts';
import type { Action } from '../../../game/round.ts';
import { parseSchedule } from '../../../game/schedule-fields.ts';
import type { Move } from '../../../game/types.ts';
import type { RoundReview } from '../../../solver/review.ts';
import { plainNumber } from '../../../words/format.ts';
import { t as refusals } from '../../../words/refusals.ts';
import { roomsWords as t } from '../../../words/student-words.ts';
import type { GameClient, Phase } from '../../game/client/game-client.ts';
import {
  type ApiRequest,
  pause,
  type Refused,
  requestUntilAnswered,
  roomPath,
  useConnection,
} from '../../platform/rooms/api.ts';
import { type RoomKey, saveKey } from '../../platform/storage/rooms.ts';

const RETRY_TIME = 1500;

export interface InRoom {
  /** Both are undefined until the server has first answered. */
  view?: RoomView;
  client?: GameClient;
  vote(move: Move): void;
  guess(question: QuestionName, guess: Guess): void;
  /** What to tell the player about the connection, or about a move that was not taken. */
  trouble: string;
}

/** How many rounds' endings may be shown. In a room that plays together, an ending waits for the reveal. */
export const endedRounds = ({ together, reviewsDue, hires }: RoomView): number =>
  together ? reviewsDue : hires.length;

/**
 * Which screen to show. The server starts the next round at once, but the player first sees how the last one ended,
 * unless the hall has gone on.
 */
function phaseOf(view: RoomView, seen: number): Phase {
  const { hires, finished, state, missed, together, upTo, waiting } = view;
  const ended = endedRounds(view);
  const hasHallGoneOn = together && upTo && upTo.round > ended && upTo.candidate > 0 && state !== 'closed';
  if (Math.max(seen, missed) < ended && !hasHallGoneOn) {
    return { at: 'result', hired: hires[ended - 1], isLast: finished };
  }
  if (finished) return { at: 'summary' };
  return {
    at: 'move',
    rules: view.rules,
    view,
    paused: state === 'paused' || waiting !== null,
    noSkip: together,
    isAtCall: view.isAtCall,
  };
}

interface ResultsSoFar extends Pick<GameClient, 'reviews' | 'act'> {
  /** How many rounds' results the player has gone past. */
  seen: number;
  onSeen(rounds: number): void;
}

export function clientAt(view: RoomView, { seen, reviews, act, onSeen }: ResultsSoFar): GameClient {
  const { schedule, faces, reviewsDue, missed, filled = [] } = view;
  const [phase, ended] = [phaseOf(view, seen), endedRounds(view)];
  return {
    schedule: parseSchedule(schedule),
    round: phase.at === 'move' ? view.round : ended,
    phase,
    filled,
    faces,
    reviewsDue,
    reviewsAfter: view.reviewsWhen === 'closed' ? 'closed' : 'end',
    missed,
    reviews,
    act,
    goOn: () => onSeen(ended),
  };
}

export function useRoomClient(code: string, roomKey: RoomKey, onRemoved: () => void): InRoom {
  const { key } = roomKey;
  const [seen, setSeen] = useState(roomKey.seen);
  const [connection, downText] = useConnection();
  const [view, setView] = useState<RoomView>();
  const [reviews, setReviews] = useState<RoundReview[]>([]);
  const [refusal, setRefusal] = useState('');
  /** The candidate about whom a move came too late, and the step that the player was put at. */
  const [late, setLate] = useState<{ candidate: number; step: number }>();
  /** The question at which a guess was not taken. */
  const [missed, setMissed] = useState<QuestionName>();
  const moving = useRef(false);

  async function send<Reply>(rest: string, options: ApiRequest = {}): Promise<Reply | undefined> {
    try {
      return await requestUntilAnswered<Reply>(connection, roomPath(code, rest), { ...options, key });
    } catch (error) {
      const { status, message } = error as Refused;
      if (status === 401) onRemoved();
      // Only the server's own failures are shown. A lower status means that the view is out of date, and the next view
      // puts that right.
      if (status >= 500) setRefusal(message);
      return undefined;
    }
  }

  /**
   * Keeps a view unless a newer one is here already. `revision` counts the teacher's changes, and `step` the player's
   * moves. The revision is compared first, since the step falls when the teacher reopens a choice.
   */
  function take(reply?: { view: RoomView }): void {
    if (!reply) return;
    const { step, revision } = reply.view;
    const isNews = (old: RoomView): boolean =>
      (revision - old.revision || step - old.step) >= 0 && JSON.stringify(old) !== JSON.stringify(reply.view);
    setView((old) => (!old || isNews(old) ? reply.view : old));
  }

  useEffect(() => {
    (async () => {
      // The server holds each request until the teacher changes something, or for a few seconds.
      for (let after = ''; !connection.signal.aborted; ) {
        const reply = await send<{ view: RoomView }>(`/view?after=${after}`);
        take(reply);
        after = `${reply?.view.revision ?? ''}`;
        if (!reply) await pause(RETRY_TIME);
        while (document.hidden && !connection.signal.aborted) await pause(RETRY_TIME);
      }
    })();
  }, []);

  const nextReview = (view?.missed ?? 0) + reviews.length + 1;
  const wanted = view && nextReview <= view.reviewsDue ? nextReview : null;
  useEffect(() => {
    if (wanted === null) return;
    (async () => {
      while (!connection.signal.aborted) {
        const reply = await send<{ review: RoundReview }>(`/reviews/${wanted}`);
        if (!reply) await pause(RETRY_TIME);
        else {
          setRefusal('');
          return setReviews([...reviews, reply.review]);
        }
      }
    })();
  }, [wanted]);

  // The player's name comes from the server, since the teacher may change it.
  useEffect(() => view && saveKey('player', code, { key, seen, title: view.name }), [view?.name]);

  async function act(move: Action): Promise<void> {
    // A press while a move is on its way was made at the same position, so it is the same move.
    if (moving.current || !view) return;
    moving.current = true;
    setLate(undefined);
    setRefusal('');
    const reply = await send<{ view: RoomView }>('/moves', { body: { step: view.step, move } });
    const fresh = reply ?? (await send<{ view: RoomView }>('/view'));
    take(fresh);
    if (!reply && view.together && fresh && fresh.view.step > view.step)
      setLate({ candidate: view.candidate, step: fresh.view.step });
    moving.current = false;
  }

  const vote = async (move: Move): Promise<void> =>
    take((await send('/votes', { body: { id: view?.vote?.id, move } })) ?? (await send('/view')));

  async function guess(question: QuestionName, guessed: Guess): Promise<void> {
    setRefusal('');
    const reply = await send<{ view: RoomView }>('/guesses', { body: { question, guess: guessed } });
    if (!reply) setMissed(question);
    take(reply ?? (await send('/view')));
  }

  function onSeen(rounds: number): void {
    saveKey('player', code, { key, seen: rounds, title: view?.name ?? roomKey.title });
    setSeen(rounds);
  }

  const lateness = late && late.step === view?.step ? t('tooLate', { candidate: plainNumber(late.candidate) }) : '';
  const isMissed = view?.question?.isAnswered && view.question.name === missed;
  const offline = downText(t(view?.together ? 'together.reconnecting' : 'reconnecting'));
  return {
    view,
    client: view && clientAt(view, { seen, reviews, act, onSeen }),
    vote,
    guess,
    trouble: offline || refusal || lateness || (isMissed ? refusals('player.guessesClosed') : ''),
  };
}
