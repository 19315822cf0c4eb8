/** The teacher's side of a room, live or as this browser kept it. The key is taken out of the address at once, and is never drawn. */

import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { BadInput } from '../../../game/bad-input.ts';
import { fieldsOf } from '../../../links/link.ts';
import type { Pairs } from '../../../links/query.ts';
import { parseLink } from '../../../links/result-link.ts';
import { roomCode } from '../../../links/room-code.ts';
import { challengeTitle } from '../../../words/challenge.ts';
import { teachWords as t } from '../../../words/teacher-words.ts';
import { Banner } from '../../kit/banner.tsx';
import { Link } from '../../kit/button.tsx';
import { LoneCard, Page } from '../../kit/page.tsx';
import { type PageProps, pageLink, setAddress } from '../../platform/browser/route.ts';
import { keepRoom, keptRoom } from '../../platform/storage/kept-rooms.ts';
import { keysTo, saveKey } from '../../platform/storage/rooms.ts';
import { useWork } from '../../platform/work/use-work.ts';
import { useRoomReport } from '../classes/use-room-report.ts';
import { PlayersView } from './players-view.tsx';
import { RoomControls } from './room-controls.tsx';
import { RoomTabs } from './room-tabs.tsx';

const KEY_LENGTH = 32;

function takeKey(pairs: Pairs): { code: string; key: string; hasLink: boolean } {
  const fields = fieldsOf(pairs, ['room', 'key']);
  const code = roomCode(fields.room ?? '');
  const key = fields.key ?? keysTo('teacher', code)[0]?.key;
  setAddress(pageLink('teach', { room: code }));
  if (fields.key !== undefined && fields.key.length < KEY_LENGTH) throw new BadInput('key', 'link.cutKey');
  if (!code || !key || !/^\w+$/.test(key)) throw new BadInput('key', 'link.noTeacherKey');
  return { code, key, hasLink: fields.key !== undefined };
}

export function TeachPage({ pairs }: PageProps): JSX.Element {
  const [{ code, key, hasLink }] = useState(() => takeKey(pairs));
  const taught = useRoomReport(code, key);
  const { locked, trouble } = taught;
  const live = locked ? undefined : taught.room;
  const { latest: kept } = useWork(() => keptRoom(code), [locked]);
  const room = live ?? (locked || trouble ? kept : undefined);
  const challenge = useMemo(() => room && parseLink(room.link).challenge, [room?.link]);
  useEffect(() => {
    // Only a key that has worked is kept, so that a damaged link cannot replace a good one.
    if (live && challenge) saveKey('teacher', code, { key, seen: 0, title: challengeTitle(challenge) });
  }, [live?.link]);
  useEffect(() => {
    if (live?.state === 'closed' && !live.vote && !live.question) keepRoom(code, live);
  }, [live?.state, live?.players, live?.vote, live?.question, live?.name, JSON.stringify(live?.marking)]);

  const page = (body: ComponentChildren): JSX.Element => (
    <Page title={t('room', { code })} section="class">
      <Banner text={locked || (room && !live) ? '' : trouble} />
      {body}
    </Page>
  );
  if (!room || !challenge) {
    return page(
      <LoneCard title={t('room', { code })}>
        {locked && (
          <p role="alert">
            {locked} <Link href={pageLink('class')}>{t('newRoom')}</Link>
          </p>
        )}
      </LoneCard>,
    );
  }
  const props = { taught, room, challenge };
  if (!live)
    return page(<RoomTabs {...props} tabs={['slides', 'marks']} notice={<p class="warning">{t('keptCopy')}</p>} />);
  return page(
    <RoomTabs {...props} tabs={['room', 'plan', 'players', 'slides', 'marks']} players={<PlayersView {...props} />}>
      <RoomControls {...props} hasLink={hasLink} />
    </RoomTabs>,
  );
}
