/** The teacher's side of a live room. The key is taken out of the address at once, and is never drawn. */
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { roomRows } from '../../../classroom/report/room-rows.ts';
import type { RoomPlayer, RoomReport, RoomState } from '../../../classroom/room.ts';
import { BadInput } from '../../../game/bad-input.ts';
import type { Challenge } from '../../../game/types.ts';
import { fieldsOf, parseLink } from '../../../links/link.ts';
import type { Pairs } from '../../../links/query.ts';
import { roomCode } from '../../../links/room-code.ts';
import { challengeTitle } from '../../../words/challenge.ts';
import type { PageProps } from '../../app.tsx';
import { fullAddress, go, pageLink, setAddress } from '../../browser/route.ts';
import { inSlices } from '../../compute/slices.ts';
import { useTask } from '../../compute/use-task.ts';
import { DebriefView } from '../../debrief/debrief-view.tsx';
import { MarksView } from '../../debrief/marks-view.tsx';
import { debriefed } from '../../debrief/report.ts';
import { Button, Link } from '../../parts/button.tsx';
import { ConfirmButton } from '../../parts/confirm.tsx';
import { Copier } from '../../parts/copy.tsx';
import { Check } from '../../parts/field.tsx';
import { Page, Title } from '../../parts/page.tsx';
import { Tabs } from '../../parts/tabs.tsx';
import { decisionsFor, forgetClass, roomClassId } from '../../storage/classes.ts';
import { forgetSeat, saveSeat, seatIn } from '../../storage/rooms.ts';
import { Lobby, phoneSite } from './lobby.tsx';
import { PlayersView } from './players-view.tsx';
import { Banner } from './use-line.tsx';
import { type TaughtRoom, useRoomReport } from './use-room-report.ts';
import '../../styles/class.css';

const TABS = ['Join', 'Players', 'Debrief', 'Marks'] as const;
type Tab = (typeof TABS)[number];

function takeKey(pairs: Pairs): { code: string; key: string } {
  const fields = fieldsOf(pairs, ['room', 'key']);
  const code = roomCode(fields.room ?? '');
  const key = fields.key ?? seatIn('teacher', code)?.key;
  setAddress(pageLink('teach', { room: code }));
  if (!code || !key || !/^\w+$/.test(key))
    throw new BadInput('key', "This browser has no key to this room: open the whole of the teacher's private link.");
  return { code, key };
}

function LiveReport({
  code,
  challenge,
  players,
  tab,
}: {
  code: string;
  challenge: Challenge;
  players: RoomPlayer[];
  tab: Tab;
}): JSX.Element {
  const [spoilers, setSpoilers] = useState(false);
  const [decisions] = useState(() => decisionsFor(roomClassId(code)));
  // A new list is taken only once the last is graded, or a large class on a slow laptop would never finish.
  const [graded, setGraded] = useState(players);
  const { result } = useTask(
    async (task) => ({
      graded,
      report: await inSlices(
        debriefed({ challenge, rows: await inSlices(roomRows(code, challenge, graded), task) }),
        task,
      ),
    }),
    [graded],
  );
  useEffect(() => {
    if (result?.graded === graded) setGraded(players);
  }, [players, result]);
  if (!result) return <progress aria-label="Grading" />;
  if (tab === 'Marks')
    return <MarksView report={result.report} lists={[]} decisions={decisions} prefix={`room-${code}`} />;
  return (
    <>
      <div class="unprinted">
        <Check checked={spoilers} onChange={setSpoilers}>
          Show spoilers: wins, thresholds, and the decisions themselves
        </Check>
      </div>
      <DebriefView reports={[result.report]} withheld={!spoilers} />
    </>
  );
}

function Controls({
  code,
  teacherKey,
  room,
  change,
}: {
  code: string;
  teacherKey: string;
  room: RoomReport;
  change: TaughtRoom['change'];
}): JSX.Element {
  const setState = (state: RoomState): void => void change('', { method: 'PATCH', body: { state } });
  const deleteRoom = async (): Promise<void> => {
    if (!(await change('', { method: 'DELETE' }))) return;
    forgetSeat('teacher', code);
    await forgetClass(roomClassId(code));
    go(pageLink('class'));
  };
  return (
    <div class="row unprinted">
      {room.state !== 'closed' && (
        <>
          <Button onClick={() => setState(room.state === 'open' ? 'paused' : 'open')}>
            {room.state === 'open' ? 'Pause' : 'Resume'}
          </Button>
          <ConfirmButton label="Close the room" yes="Yes, close the room" onConfirm={() => setState('closed')}>
            Nobody will be able to join or move again, and every student gets their reviews. The results stay.
          </ConfirmButton>
        </>
      )}
      <Copier secret text={(phoneSite(room) ?? fullAddress('')) + pageLink('teach', { room: code, key: teacherKey })}>
        {(copy) => <Button onClick={copy}>Copy my private link</Button>}
      </Copier>
      <ConfirmButton label="Delete the room" yes="Yes, delete the room" onConfirm={deleteRoom}>
        Every name and move in this room will be deleted from the server. Export first, under Marks, if you need them.
      </ConfirmButton>
      {room.state !== 'open' && <span class="tag violet">The room is {room.state}</span>}
    </div>
  );
}

export function TeachPage({ pairs }: PageProps): JSX.Element {
  const [{ code, key }] = useState(() => takeKey(pairs));
  const { room, locked, trouble, change } = useRoomReport(code, key);
  const challenge = useMemo(() => room && parseLink(room.link).challenge, [room?.link]);
  const [tab, setTab] = useState<Tab>('Join');
  const title = challenge ? challengeTitle(challenge) : `Room ${code}`;
  useEffect(() => {
    // Only a key that has worked is kept, so that a damaged link cannot replace a good one.
    if (challenge) saveSeat('teacher', code, { key, seen: 0, title });
  }, [challenge]);

  return (
    <Page title={`Room ${code}`} section="Class">
      <Banner text={locked ? '' : trouble} />
      <div class="scroll broad stack">
        <div class="title-row">
          <Title>{title}</Title>
          {!locked && <Tabs tabs={TABS} labelOf={String} chosen={tab} onChoose={setTab} />}
        </div>
        {locked && (
          <p class="card" role="alert">
            {locked} <Link href={pageLink('class')}>Open a new room</Link>
          </p>
        )}
        {room && challenge && !locked && (
          <>
            <Controls code={code} teacherKey={key} room={room} change={change} />
            {tab === 'Join' && <Lobby code={code} room={room} challenge={challenge} />}
            {tab === 'Players' && <PlayersView players={room.players} challenge={challenge} change={change} />}
            {(tab === 'Debrief' || tab === 'Marks') && (
              <LiveReport code={code} challenge={challenge} players={room.players} tab={tab} />
            )}
          </>
        )}
      </div>
    </Page>
  );
}
