/** What the teacher projects: how to join, and how far everyone has got. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { RoomPlayer, RoomReport } from '../../../classroom/room.ts';
import { finishedRounds } from '../../../game/moves.ts';
import type { Challenge } from '../../../game/types.ts';
import { withCommas } from '../../../game/values.ts';
import { writeQuery } from '../../../links/query.ts';
import { fullAddress, isLoopback } from '../../browser/route.ts';
import { Button } from '../../parts/button.tsx';
import { FullScreen, Poster } from '../../parts/slide.tsx';

/** Beyond this, names are too small to read from the back. The Players tab has them all. */
const MOST_NAMES = 120;

export const roundsDone = (challenge: Challenge, { moves }: RoomPlayer): number => finishedRounds({ challenge, moves });

/** The site's address as a phone would need it, if there is one. */
export const phoneSite = ({ addresses }: RoomReport): string | undefined =>
  isLoopback() ? addresses[0] : fullAddress('');

export function Lobby({
  code,
  room,
  challenge,
}: {
  code: string;
  room: RoomReport;
  challenge: Challenge;
}): JSX.Element {
  const [projecting, setProjecting] = useState(false);
  const site = phoneSite(room) ?? fullAddress('');
  const { players } = room;
  const finished = players.filter((player) => roundsDone(challenge, player) === challenge.rounds).length;
  const poster = (
    <Poster link={site + writeQuery({ room: code })}>
      <p>
        {room.state === 'closed' ? (
          'Nobody else can join.'
        ) : (
          <>
            Scan, or go to <b>{site.replace(/^http:\/\//, '')}?room</b> and type
          </>
        )}
      </p>
      <p class="room-code">
        {code.slice(0, 3)} {code.slice(3)}
      </p>
      <p>
        {withCommas(players.length)} joined, {withCommas(finished)} finished
        {room.state !== 'open' && `. The room is ${room.state}.`}
      </p>
    </Poster>
  );
  return (
    <>
      {!phoneSite(room) && (
        <p class="warning" role="alert">
          <b>Phones cannot reach this address.</b> The server listens on this computer only. Stop it, and start it again
          with <code>--host 0.0.0.0</code>: this room will still be here.
        </p>
      )}
      <section class="card stack">
        {poster}
        <ul class="roll" aria-label="Who has joined, and their rounds finished">
          {players.slice(-MOST_NAMES).map((player) => (
            <li key={player.id} class="meter green">
              <span style={{ width: `${(100 * roundsDone(challenge, player)) / challenge.rounds}%` }} />
              <b>
                {player.name} · {roundsDone(challenge, player)}/{challenge.rounds}
              </b>
            </li>
          ))}
        </ul>
        <div class="row">
          <Button onClick={() => setProjecting(true)}>Show the slide</Button>
          {isLoopback() && room.addresses.length > 1 && (
            <span class="hint">If phones cannot connect, open this room at {room.addresses.slice(1).join(' or ')}</span>
          )}
        </div>
      </section>
      {projecting && (
        <FullScreen title={challenge.assignment?.title || 'Best So Far'} onClose={() => setProjecting(false)}>
          {poster}
        </FullScreen>
      )}
    </>
  );
}
