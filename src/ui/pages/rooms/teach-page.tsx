/** The teacher's side of a live room. The key is taken out of the address at once, and is never drawn. */

import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { roundsSet } from '../../../classroom/room.ts';
import { BadInput } from '../../../game/bad-input.ts';
import { fieldsOf, parseLink } from '../../../links/link.ts';
import type { Pairs } from '../../../links/query.ts';
import { roomCode } from '../../../links/room-code.ts';
import { challengeTitle } from '../../../words/challenge.ts';
import { teachWords as t } from '../../../words/teacher-words.ts';
import { forwardKeys, useKeys } from '../../browser/keys.ts';
import type { PageProps } from '../../browser/route.ts';
import { pageLink, setAddress } from '../../browser/route.ts';
import { Banner } from '../../parts/banner.tsx';
import { Button, Link } from '../../parts/button.tsx';
import { Page, Title } from '../../parts/page.tsx';
import { Tabs } from '../../parts/tabs.tsx';
import { keysTo, saveKey } from '../../storage/rooms.ts';
import { LiveReport } from './live-report.tsx';
import { Lobby } from './lobby.tsx';
import { PlayersView } from './players-view.tsx';
import { Projector } from './projector.tsx';
import { RoomControls } from './room-controls.tsx';
import { RoomVote } from './room-vote.tsx';
import { useRoomReport } from './use-room-report.ts';
import '../../styles/class.css';
import '../../styles/hall.css';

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

export function TeachPage({ pairs }: PageProps): JSX.Element {
  const [{ code, key, hasLink }] = useState(() => takeKey(pairs));
  const taught = useRoomReport(code, key);
  const { room, locked, trouble } = taught;
  const challenge = useMemo(() => room && parseLink(room.link).challenge, [room?.link]);
  const [tab, setTab] = useState<Tab>('join');
  // In the tab's history, so that a reload in mid-round comes back to the projector.
  const [isProjecting, setProjecting] = useState(history.state?.isProjecting === true);
  useEffect(() => setAddress(pageLink('teach', { room: code }), { ...history.state, isProjecting }), [isProjecting]);
  /** What the class did at the position that is being voted on. */
  const [classMoves, setClassMoves] = useState('');
  function toDebrief(): void {
    setProjecting(false);
    setTab('debrief');
  }
  // A clicker's start button sends Escape, which puts the big screen away. Its Forward then brings that back.
  const [hiddenVote, setHiddenVote] = useState<number>();
  const isVoteHidden = room?.vote != null && room.vote.id === hiddenVote;
  const canProject = room?.together && room.state !== 'closed' && !room.vote && !isProjecting && tab === 'join';
  const showAgain = (): void => (isVoteHidden ? setHiddenVote(undefined) : setProjecting(true));
  useKeys(isVoteHidden || canProject ? forwardKeys(showAgain) : {});
  function project(): void {
    setProjecting(true);
    setTab('join');
  }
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
            <RoomControls taught={taught} room={room} challenge={challenge} hasLink={hasLink} onProject={project} />
            {isVoteHidden && (
              <div class="row">
                <Button class="green" onClick={showAgain}>
                  {t('vote.show')}
                </Button>
                <Button onClick={() => taught.set({ vote: null })}>{t('vote.stop')}</Button>
              </div>
            )}
            {tab === 'join' && <Lobby code={code} room={room} challenge={challenge} />}
            {tab === 'players' && (
              <PlayersView
                players={room.players}
                challenge={challenge}
                rounds={roundsSet({ ...room, challenge })}
                taught={taught}
              />
            )}
            {(tab === 'debrief' || tab === 'marks') && (
              <LiveReport taught={taught} room={room} challenge={challenge} tab={tab} onAsked={setClassMoves} />
            )}
            {room.vote && !isVoteHidden && (
              <RoomVote
                key={room.vote.id}
                taught={taught}
                vote={room.vote}
                players={room.players}
                classMoves={classMoves}
                onClose={() => (room.vote?.isAnswered ? taught.set({ vote: null }) : setHiddenVote(room.vote?.id))}
              />
            )}
            {isProjecting && !room.vote && (
              <Projector
                taught={taught}
                room={room}
                challenge={challenge}
                onClose={() => setProjecting(false)}
                onEnd={toDebrief}
              />
            )}
          </>
        )}
      </div>
    </Page>
  );
}
