/** The teacher's side of a live room. The key is taken out of the address at once, and is never drawn. */

import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { roomRows } from '../../../classroom/report/room-rows.ts';
import type { RoomPlayer } from '../../../classroom/room.ts';
import { BadInput } from '../../../game/bad-input.ts';
import type { Challenge } from '../../../game/types.ts';
import { fieldsOf, parseLink } from '../../../links/link.ts';
import type { Pairs } from '../../../links/query.ts';
import { roomCode } from '../../../links/room-code.ts';
import { challengeTitle } from '../../../words/challenge.ts';
import { t } from '../../../words/teach.ts';
import type { PageProps } from '../../browser/route.ts';
import { pageLink, setAddress } from '../../browser/route.ts';
import { inSlices } from '../../compute/slices.ts';
import { useTask } from '../../compute/use-task.ts';
import { DebriefView } from '../../debrief/debrief-view.tsx';
import { MarksView } from '../../debrief/marks-view.tsx';
import { debriefed } from '../../debrief/report.ts';
import { Banner } from '../../parts/banner.tsx';
import { Link } from '../../parts/button.tsx';
import { Check } from '../../parts/field.tsx';
import { Page, Title } from '../../parts/page.tsx';
import { Tabs } from '../../parts/tabs.tsx';
import { decisionsFor, roomClassId } from '../../storage/classes.ts';
import { keysTo, saveKey } from '../../storage/rooms.ts';
import { Lobby } from './lobby.tsx';
import { PlayersView } from './players-view.tsx';
import { RoomControls } from './room-controls.tsx';
import { useRoomReport } from './use-room-report.ts';
import '../../styles/class.css';

const TABS = ['join', 'players', 'debrief', 'marks'] as const;
type Tab = (typeof TABS)[number];

function takeKey(pairs: Pairs): { code: string; key: string; hasLink: boolean } {
  const fields = fieldsOf(pairs, ['room', 'key']);
  const code = roomCode(fields.room ?? '');
  const key = fields.key ?? keysTo('teacher', code)[0]?.key;
  setAddress(pageLink('teach', { room: code }));
  if (!code || !key || !/^\w+$/.test(key)) throw new BadInput('key', 'link.noTeacherKey');
  return { code, key, hasLink: fields.key !== undefined };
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
  if (!result) return <progress aria-label={t('grading')} />;
  if (tab === 'marks')
    return (
      <MarksView
        report={result.report}
        lists={[]}
        classId={roomClassId(code)}
        decisions={decisions}
        prefix={`room-${code}`}
      />
    );
  return (
    <>
      <div class="unprinted">
        <Check checked={spoilers} onChange={setSpoilers}>
          {t('spoilers')}
        </Check>
      </div>
      <DebriefView reports={[result.report]} withheld={!spoilers} />
    </>
  );
}

export function TeachPage({ pairs }: PageProps): JSX.Element {
  const [{ code, key, hasLink }] = useState(() => takeKey(pairs));
  const taught = useRoomReport(code, key);
  const { room, locked, trouble } = taught;
  const challenge = useMemo(() => room && parseLink(room.link).challenge, [room?.link]);
  const [tab, setTab] = useState<Tab>('join');
  const title = challenge ? challengeTitle(challenge) : t('room', { code });
  useEffect(() => {
    // Only a key that has worked is kept, so that a damaged link cannot replace a good one.
    if (challenge) saveKey('teacher', code, { key, seen: 0, title });
  }, [challenge]);

  return (
    <Page title={t('room', { code })} section="class">
      <Banner text={locked ? '' : trouble} />
      <div class="scroll broad stack">
        <div class="title-row">
          <Title>{title}</Title>
          {!locked && <Tabs tabs={TABS} labelOf={(each) => t(`tab.${each}`)} chosen={tab} onChoose={setTab} />}
        </div>
        {locked && (
          <p class="card" role="alert">
            {locked} <Link href={pageLink('class')}>{t('newRoom')}</Link>
          </p>
        )}
        {room && challenge && !locked && (
          <>
            <RoomControls taught={taught} room={room} hasLink={hasLink} />
            {tab === 'join' && <Lobby code={code} room={room} challenge={challenge} />}
            {tab === 'players' && <PlayersView players={room.players} challenge={challenge} taught={taught} />}
            {(tab === 'debrief' || tab === 'marks') && (
              <LiveReport code={code} challenge={challenge} players={room.players} tab={tab} />
            )}
          </>
        )}
      </div>
    </Page>
  );
}
