/** A lesson with simulated students. It needs no server, and stores no class. */

import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Venue } from '../../../classroom/lessons/lessons.ts';
import { refuseFirmTogether } from '../../../classroom/pace.ts';
import { playedOut, type Rehearsal, SIMULATED_STUDENTS } from '../../../classroom/rehearsal.ts';
import { EXERCISE_FIELDS, parseChallenge } from '../../../game/challenge.ts';
import type { Challenge } from '../../../game/types.ts';
import { parseSwitch } from '../../../game/values.ts';
import type { Work } from '../../../game/work.ts';
import { fieldsOf } from '../../../links/link.ts';
import { refuseIfNoCalls } from '../../../solver/dealing.ts';
import { teachWords as t } from '../../../words/teacher-words.ts';
import { Link } from '../../kit/button.tsx';
import { Page } from '../../kit/page.tsx';
import { freshSeed } from '../../platform/browser/fresh-seed.ts';
import { currentQuery, type PageProps, pageLink, setAddress } from '../../platform/browser/route.ts';
import { useWork } from '../../platform/work/use-work.ts';
import { RoomTabs } from '../room/room-tabs.tsx';
import { setUpIn } from '../set-up/set-up.ts';
import { PhoneFrame, RehearsalPhone } from './rehearsal-phone.tsx';
import { asTaught, useRehearsal } from './use-rehearsal.ts';
import './rehearsal-page.css';

interface Rehearsed {
  challenge: Challenge;
  venue: Venue;
  /** The Class page, as it was. */
  back: string;
}

/** The address is the Class page's own, under another page. The deals are new, so a rehearsal spoils no link. */
function rehearsedIn({ pairs }: PageProps): Rehearsed {
  const { for: asked, sample, ...given } = fieldsOf(pairs, ['for', 'by', 'sample', 'lesson', ...EXERCISE_FIELDS]);
  const isSample = sample !== undefined && asked === undefined;
  const { venue, fields } = setUpIn(isSample ? [...pairs, ['for', 'homework']] : pairs);
  const challenge = parseChallenge({ ...fields, seed: undefined }, freshSeed);
  if (venue === 'together') refuseFirmTogether(challenge);
  const back = pageLink('class', { for: venue, ...given });
  // The simulated class is gone after a reload, so the lesson starts again too.
  setAddress(currentQuery(), null);
  return { challenge, venue, back };
}

const Simulated = ({ children }: { children?: ComponentChildren }): JSX.Element => (
  <p class="warning">
    {t('rehearsal.simulated', { students: SIMULATED_STUDENTS })} {children}
  </p>
);

function InClass({ challenge, venue, notice }: Rehearsed & { notice: JSX.Element }): JSX.Element {
  const rehearsed = useRehearsal(challenge, venue === 'together');
  const aside = (
    <aside class="rehearsal">
      <Simulated>
        <span>{t('rehearsal.yours')}</span>
      </Simulated>
      <PhoneFrame {...rehearsed} />
    </aside>
  );
  return <RoomTabs {...rehearsed.props} notice={notice} aside={aside} tabs={['room', 'plan', 'slides', 'marks']} />;
}

/** Homework is not watched, so its rehearsal begins when it has all come in. */
function* rehearsing({ challenge, venue }: Rehearsed): Work<{ homework?: Rehearsal }> {
  yield* refuseIfNoCalls(challenge);
  if (venue !== 'homework') return {};
  const names = Array.from({ length: SIMULATED_STUDENTS }, (_, index) => t('rehearsal.student', { number: index + 1 }));
  return { homework: yield* playedOut(challenge, names, Math.random) };
}

function Rehearsing(props: PageProps): JSX.Element {
  const [rehearsed] = useState(() => rehearsedIn(props));
  const ready = useWork(() => rehearsing(rehearsed), []).result;
  const notice = (
    <Simulated>
      <Link href={rehearsed.back}>{t('rehearsal.back')}</Link>
    </Simulated>
  );
  return (
    <Page title={t('rehearsal.title')} section="class">
      {ready?.homework ? (
        <RoomTabs {...asTaught(ready.homework, async () => false)} notice={notice} tabs={['slides', 'marks']} />
      ) : (
        ready && <InClass {...rehearsed} notice={notice} />
      )}
    </Page>
  );
}

export function RehearsalPage({ pairs }: PageProps): JSX.Element {
  const { phone = '0' } = fieldsOf(pairs, ['phone']);
  return parseSwitch('phone', phone) ? <RehearsalPhone /> : <Rehearsing pairs={pairs} />;
}
