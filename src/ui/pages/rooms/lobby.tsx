/** What the teacher projects: how to join, and how far everyone has got. */

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { RoomPlayer, RoomReport } from '../../../classroom/room.ts';
import { finishedRounds } from '../../../game/moves.ts';
import type { Challenge } from '../../../game/types.ts';
import { withLanguage } from '../../../links/language.ts';
import { writeQuery } from '../../../links/query.ts';
import { GAME_NAME } from '../../../words/challenge.ts';
import { teachWords as t } from '../../../words/teacher-words.ts';
import { fullAddress, isLoopback } from '../../browser/route.ts';
import { Button } from '../../parts/button.tsx';
import { Check } from '../../parts/field.tsx';
import { rich } from '../../parts/rich.tsx';
import { FullScreen, Poster } from '../../parts/slide.tsx';

/** Beyond this, names are too small to read from the back. The Players tab has them all. */
const MOST_NAMES = 120;

export const roundsDone = (challenge: Challenge, { moves }: RoomPlayer): number => finishedRounds({ challenge, moves });

/** The site's address as a phone would need it, if there is one. */
export const phoneSite = ({ addresses }: RoomReport): string | undefined =>
  isLoopback() ? addresses[0] : fullAddress('');

export const spacedCode = (code: string): string => `${code.slice(0, 3)} ${code.slice(3)}`;

/** It has to be typed, so it shrinks to fit one line, and is never broken. */
const address = (text: string): JSX.Element => (
  <b class="address" translate={false} style={{ '--letters': text.length }}>
    {text}
  </b>
);

interface JoinPosterProps {
  code: string;
  room: RoomReport;
  challenge: Challenge;
}

export function JoinPoster({ code, room, challenge }: JoinPosterProps): JSX.Element {
  const site = phoneSite(room) ?? fullAddress('');
  const { players, state } = room;
  const finished = players.filter((player) => roundsDone(challenge, player) === challenge.rounds).length;
  const count = t(room.together ? 'lobby.joined' : 'lobby.count', { joined: players.length, finished });
  return (
    <Poster link={site + withLanguage(writeQuery({ room: code }), room.lang)}>
      <p>
        {state === 'closed' || !room.joining
          ? t('lobby.closed')
          : rich(t.marked('lobby.how', { address: `${site.replace(/^http:\/\//, '')}?room` }), { address })}
      </p>
      <p class="room-code" translate={false}>
        {spacedCode(code)}
      </p>
      <p>{state === 'open' ? count : t('lobby.countAndState', { count, state: t(`state.${state}`) })}</p>
    </Poster>
  );
}

export function Lobby(props: JoinPosterProps): JSX.Element {
  const { room, challenge } = props;
  const [projecting, setProjecting] = useState(false);
  const [showNames, setShowNames] = useState(false);
  const { players } = room;
  const poster = <JoinPoster {...props} />;
  return (
    <>
      {!phoneSite(room) && (
        <p class="warning" role="alert">
          {rich(t.marked('lobby.unreachable'))}
        </p>
      )}
      <section class="card stack">
        {poster}
        <ul class="roll" aria-label={t('lobby.roll')}>
          {players.slice(-MOST_NAMES).map((player) => (
            <li key={player.id} class="meter green">
              <span style={{ width: `${(100 * roundsDone(challenge, player)) / challenge.rounds}%` }} />
              <b>
                {t(showNames ? 'lobby.namedProgress' : 'lobby.progress', {
                  name: player.name,
                  done: roundsDone(challenge, player),
                  rounds: challenge.rounds,
                })}
              </b>
            </li>
          ))}
        </ul>
        <div class="row">
          {!room.together && <Button onClick={() => setProjecting(true)}>{t('lobby.slide')}</Button>}
          <Check checked={showNames} onChange={setShowNames}>
            {t('lobby.showNames')}
          </Check>
          {isLoopback() && room.addresses.length > 1 && (
            <span class="hint">
              {t('lobby.otherAddresses', {
                addresses: room.addresses.slice(1).reduce((one, other) => t('lobby.either', { one, other })),
              })}
            </span>
          )}
        </div>
      </section>
      {projecting && (
        <FullScreen title={challenge.assignment?.title || GAME_NAME} onClose={() => setProjecting(false)}>
          {poster}
        </FullScreen>
      )}
    </>
  );
}
