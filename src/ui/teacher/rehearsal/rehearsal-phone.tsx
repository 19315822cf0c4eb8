/**
 * The one phone of a rehearsal. It is a page of its own in a frame, so that it has a phone's width and its own stage. It is
 * sent what a server would send it, and sends back its presses.
 */

import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Guess, QuestionName } from '../../../classroom/lessons/questions.ts';
import { afterAction, afterGuess, afterVote, REHEARSAL_CODE } from '../../../classroom/rehearsal.ts';
import { gameOf, type RoomView, roomView } from '../../../classroom/room.ts';
import type { Action } from '../../../game/round.ts';
import type { Move } from '../../../game/types.ts';
import { finish } from '../../../game/work.ts';
import { type RoundReview, reviewing } from '../../../solver/review.ts';
import { pageLanguage } from '../../../words/say.ts';
import { teachWords as t } from '../../../words/teacher-words.ts';
import { IS_ONE_FILE } from '../../platform/browser/built-in.ts';
import { gameFile } from '../../platform/browser/own-file.ts';
import { hrefOf, pageLink } from '../../platform/browser/route.ts';
import { useWork } from '../../platform/work/use-work.ts';
import { clientAt, endedRounds } from '../../student/room/room-client.ts';
import { RoomScreens } from '../../student/room/room-screens.tsx';
import type { Rehearsed } from './use-rehearsal.ts';

interface ToPhone {
  view: RoomView;
  reviews: RoundReview[];
}

/** An empty message says that the phone is ready. */
interface FromPhone {
  action?: Action;
  vote?: Move;
  guess?: [QuestionName, Guess];
  key?: string;
}

/** From a file on disk, neither side has an origin to name, so each goes by which window the message came from. */
function useMessages<Message>(from: () => Window | null | undefined, onMessage: (message: Message) => void): void {
  useEffect(() => {
    const listener = ({ source, data }: MessageEvent): void => {
      if (source === from()) onMessage(data);
    };
    addEventListener('message', listener);
    return () => removeEventListener('message', listener);
  }, []);
}

/** The one file may make no request, so there the phone is a copy that is made in memory. */
function usePhoneAddress(): string | undefined {
  const page = hrefOf(pageLink('rehearse', { phone: '1', lang: pageLanguage().tag }));
  const { latest: copy } = useWork(
    async () => (IS_ONE_FILE ? URL.createObjectURL(new Blob([await gameFile()], { type: 'text/html' })) : ''),
    [],
  );
  useEffect(() => () => void (copy && URL.revokeObjectURL(copy)), [copy]);
  return copy === undefined ? undefined : copy + page;
}

export function PhoneFrame({ rehearsal: { room, players }, onPhone }: Rehearsed): JSX.Element | null {
  const frame = useRef<HTMLIFrameElement>(null);
  const [loads, setLoads] = useState(0);
  const [player] = players;
  const view = useMemo(() => roomView(room, player, Date.now()), [room, player]);
  const reviews = useMemo(
    () =>
      Array.from({ length: view.reviewsDue }, (_, index) =>
        finish(reviewing(gameOf(room.challenge, player), index + 1)),
      ),
    [view.reviewsDue],
  );
  useEffect(() => frame.current?.contentWindow?.postMessage({ view, reviews } satisfies ToPhone, '*'), [view, loads]);
  useMessages<FromPhone>(
    () => frame.current?.contentWindow,
    ({ action, vote, guess, key }) => {
      if (action) onPhone((latest, own) => afterAction(latest, own, action));
      else if (vote) onPhone((latest, own) => afterVote(latest, own, vote));
      else if (guess) onPhone((latest, own) => afterGuess(latest, own, ...guess));
      else if (key) document.dispatchEvent(new KeyboardEvent('keydown', { key }));
      else setLoads((count) => count + 1);
    },
  );
  const address = usePhoneAddress();
  return address ? <iframe ref={frame} title={t('rehearsal.phone')} src={address} /> : null;
}

const send = (message: FromPhone): void => parent.postMessage(message, '*');

/** The phone may have the focus, and these are still the projector's keys. */
function sendOnClickerKeys(event: KeyboardEvent): void {
  if (!/^(Arrow|Page|Escape|[ste]$)/i.test(event.key) || event.repeat || event.ctrlKey || event.metaKey) return;
  if (event.key === 'Escape' && document.querySelector('dialog[open]')) return;
  event.preventDefault();
  event.stopPropagation();
  send({ key: event.key });
}

export function RehearsalPhone(): JSX.Element {
  const [sent, setSent] = useState<ToPhone>();
  const [seen, onSeen] = useState<number>();
  useMessages<ToPhone>(
    () => (parent === self ? undefined : parent),
    (message) => {
      setSent(message);
      onSeen((rounds) => rounds ?? endedRounds(message.view));
    },
  );
  useEffect(() => {
    send({});
    addEventListener('keydown', sendOnClickerKeys, { capture: true });
    return () => removeEventListener('keydown', sendOnClickerKeys, { capture: true });
  }, []);
  const act = (action: Action): void => send({ action });
  const client = sent && clientAt(sent.view, { seen: seen ?? 0, reviews: sent.reviews, act, onSeen });
  return (
    <RoomScreens
      code={REHEARSAL_CODE}
      view={sent?.view}
      client={client}
      vote={(vote) => send({ vote })}
      guess={(...guess) => send({ guess })}
      top={null}
    />
  );
}
