import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { challengeFields } from '../../../game/challenge.ts';
import type { Challenge } from '../../../game/types.ts';
import { challengeTitle } from '../../../words/challenge.ts';
import { go, pageLink } from '../../browser/route.ts';
import { Button, Link } from '../../parts/button.tsx';
import { Problem } from '../../parts/field.tsx';
import { saveSeat, seatIn, taughtRooms } from '../../storage/rooms.ts';
import { call, problemText } from './api.ts';

/** Opens a live room, or on a static host says how to get them. */
export function RoomsCard({ challenge }: { challenge: Challenge | undefined }): JSX.Element {
  const [available, setAvailable] = useState<boolean>();
  const ownDeals = Boolean(challenge?.assignment?.ownDeals);
  const [opening, setOpening] = useState(false);
  const [problem, setProblem] = useState('');
  useEffect(() => {
    call<{ rooms?: boolean }>('status').then(
      ({ rooms }) => setAvailable(rooms === true),
      () => setAvailable(false),
    );
  }, []);

  async function open(): Promise<void> {
    if (!challenge) return;
    const { seed: _, ...fields } = challengeFields(challenge);
    setOpening(true);
    try {
      const { code, teacherKey } = await call<{ code: string; teacherKey: string }>('rooms', {
        body: { ...fields, own: ownDeals },
      });
      go(pageLink('teach', { room: code }));
      saveSeat('teacher', code, { key: teacherKey, seen: 0, title: challengeTitle(challenge) });
    } catch (error) {
      setProblem(problemText(error));
      setOpening(false);
    }
  }

  return (
    <section class="card stack">
      <h2>Or run it live</h2>
      <p>In a live room, results arrive by themselves, and the server keeps the deal secret.</p>
      {available === false && (
        <p>
          Rooms need the game's own server, and this page cannot reach one. On a computer with Node 20.19 or later, get
          the project, run <code>npm start -- --host 0.0.0.0</code> and open the address that it prints.
        </p>
      )}
      {available && (
        <>
          <p class="hint">
            {ownDeals
              ? 'Each student will have their own candidates.'
              : 'Everyone will have the same candidates, so reviews will wait until you close the room.'}
          </p>
          <div class="row">
            <Button class="violet" disabled={!challenge || opening} onClick={open}>
              Open a room
            </Button>
          </div>
          <Problem text={problem} />
          {taughtRooms().map((code) => (
            <Link key={code} href={pageLink('teach', { room: code })}>
              Back to room {code}: {seatIn('teacher', code)?.title}
            </Link>
          ))}
        </>
      )}
    </section>
  );
}
