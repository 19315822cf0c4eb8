/** What the teacher projects: how to join, and how far everyone has got. */

import type { JSX } from 'preact';
import { roundsCounted, roundsDue, shortOnClosing } from '../../../classroom/counted-rounds.ts';
import type { RoomPlayer, RoomReport } from '../../../classroom/room.ts';
import type { Challenge } from '../../../game/types.ts';
import { withLanguage } from '../../../links/language.ts';
import { writeQuery } from '../../../links/query.ts';
import { teachWords as t } from '../../../words/teacher-words.ts';
import { rich } from '../../kit/text.tsx';
import { isLoopback } from '../../platform/browser/loopback.ts';
import { fullAddress } from '../../platform/browser/route.ts';
import type { RoomProps } from '../classes/use-room-report.ts';
import { Poster } from '../slides/parts.tsx';
import './lobby.css';

/** No more fit on a slide. The Players tab has them all. */
const MOST_SHOWN = 100;

export const roundsDone = (challenge: Challenge, player: RoomPlayer): number =>
  roundsCounted({ challenge, together: false, upTo: null }, player);

/** The site's address as a phone would need it, if there is one. */
export const phoneSite = ({ addresses }: RoomReport): string | undefined =>
  isLoopback() ? addresses[0] : fullAddress('');

const spacedCode = (code: string): string => `${code.slice(0, 3)} ${code.slice(3)}`;

/** It has to be typed, so it shrinks to fit one line, and is never broken. */
const address = (text: string): JSX.Element => (
  <b class="address" translate={false} style={{ '--letters': text.length }}>
    {text}
  </b>
);

export function finishedIn({ room, challenge }: RoomProps): number {
  const { partly, wholly } = shortOnClosing({ ...room, challenge }, room.players);
  return room.players.length - partly - wholly;
}

/** What closing the room now would do to the marks. Each sentence has a line, or "of 2. 1 student" would read as 2.1. */
export function ClosingLines({ room, challenge }: RoomProps): JSX.Element {
  const limit = { ...room, challenge };
  const { partly, wholly } = shortOnClosing(limit, room.players);
  const lines = [
    t(room.together ? 'close.rounds' : 'close.due', { rounds: roundsDue(limit), all: challenge.rounds.length }),
    partly > 0 && t('close.partly', { count: partly }),
    wholly > 0 && t('close.wholly', { count: wholly }),
  ];
  return <>{lines.map((line) => line && <span class="closing-line">{line}</span>)}</>;
}

const typedAddress = (room: RoomReport): string =>
  `${(phoneSite(room) ?? fullAddress('')).replace(/^http:\/\//, '')}?room`;

/** For whoever arrives after the first slide. */
export function JoinLine({ taught, room }: RoomProps): JSX.Element | null {
  if (room.state === 'closed' || !room.joining) return null;
  return (
    <p class="join-line">
      {rich(t.marked('lobby.line', { address: typedAddress(room), code: spacedCode(taught.code) }), {
        b: (text) => <b translate={false}>{text}</b>,
      })}
    </p>
  );
}

export function JoinPoster(props: RoomProps): JSX.Element {
  const { taught, room } = props;
  const { players, state } = room;
  const site = phoneSite(room) ?? fullAddress('');
  const count = t(room.together ? 'lobby.joined' : 'lobby.count', {
    joined: players.length,
    finished: finishedIn(props),
  });
  const isShut = state === 'closed' || !room.joining;
  return (
    <Poster link={isShut ? undefined : site + withLanguage(writeQuery({ room: taught.code }), room.lang)}>
      {isShut ? (
        <p>{t('lobby.closed')}</p>
      ) : (
        <>
          <p>{rich(t.marked('lobby.how', { address: typedAddress(room) }), { address })}</p>
          <p class="room-code" translate={false}>
            {spacedCode(taught.code)}
          </p>
        </>
      )}
      <p>{state === 'open' ? count : t('lobby.countAndState', { count, state: t(`state.${state}`) })}</p>
    </Poster>
  );
}

/** How far each player has got. It names nobody, since it is projected. */
export function PlayersProgress({ room: { players }, challenge }: RoomProps): JSX.Element {
  return (
    <ul class="roll" aria-label={t('lobby.roll')}>
      {players.slice(-MOST_SHOWN).map((player) => (
        <li
          key={player.id}
          style={{ '--share': `${(100 * roundsDone(challenge, player)) / challenge.rounds.length}%` }}
          aria-label={t('lobby.progress', { done: roundsDone(challenge, player), rounds: challenge.rounds.length })}
        />
      ))}
    </ul>
  );
}

/** What the teacher has to know about how phones reach the room. */
export function ReachWarning({ room }: { room: RoomReport }): JSX.Element | null {
  if (!phoneSite(room)) {
    return (
      <p class="warning" role="alert">
        {rich(t.marked('lobby.unreachable'))}
      </p>
    );
  }
  if (!isLoopback() || room.addresses.length === 1) return null;
  const addresses = room.addresses.slice(1).reduce((one, other) => t('lobby.either', { one, other }));
  return <p class="hint">{t('lobby.otherAddresses', { addresses })}</p>;
}
