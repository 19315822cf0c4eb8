/** Assign: from an exercise to a link, a QR code and a slide, or to a live room. */
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { BadInput, orBadInput } from '../../../game/bad-input.ts';
import { CHALLENGE_FIELDS, challengeFields, parseChallenge } from '../../../game/challenge.ts';
import type { Fields } from '../../../game/rules.ts';
import type { Challenge } from '../../../game/types.ts';
import { challengeLink, fieldsOf, refuseNearMisses } from '../../../links/link.ts';
import type { Pairs } from '../../../links/query.ts';
import { challengeTitle, scheduleText } from '../../../words/challenge.ts';
import type { PageProps } from '../../app.tsx';
import { fullAddress, isLoopback, pageLink, setAddress } from '../../browser/route.ts';
import { Button, Link } from '../../parts/button.tsx';
import { Copier, Selectable } from '../../parts/copy.tsx';
import { Page, Title } from '../../parts/page.tsx';
import { QrCode } from '../../parts/qr.tsx';
import { FullScreen, Poster } from '../../parts/slide.tsx';
import { preferences } from '../../storage/preferences.ts';
import { freshSeed } from '../play/tools.tsx';
import { RoomsCard } from '../rooms/rooms-card.tsx';
import { AssignForm } from './assign-form.tsx';
import { USUAL_EXERCISE } from './exercises.ts';
import '../../styles/class.css';

/** The last exercise whose link was copied or shown, as this page's address. */
const handedOut = preferences('handed-out', { address: '', title: '' });

const addressOf = (challenge: Challenge): string => pageLink('class', challengeFields(challenge));

function initialFields(pairs: Pairs): Fields {
  refuseNearMisses(pairs);
  const given = fieldsOf(
    pairs,
    CHALLENGE_FIELDS.filter((name) => name !== 'daily'),
  );

  return challengeFields(
    parseChallenge(Object.keys(given).length > 0 ? { exercise: '', ...given } : USUAL_EXERCISE, freshSeed),
  );
}

function HandOut({ challenge }: { challenge: Challenge }): JSX.Element {
  const [projecting, setProjecting] = useState(false);
  const link = fullAddress(challengeLink(challenge));
  const last = handedOut.use();
  const handOut = (how: () => void) => (): void => {
    handedOut.change({ address: addressOf(challenge), title: challengeTitle(challenge) });
    how();
  };
  return (
    <>
      <p>{scheduleText(challenge)}.</p>
      {isLoopback() && (
        <p class="warning">
          This link works on this computer only. For students, put the game on a web host, or start it with{' '}
          <code>--host 0.0.0.0</code> and open the address that it prints for phones.
        </p>
      )}
      <div class="hand-out">
        <QrCode text={link} />
        <Selectable label="The link for students" text={link} rows={5} />
      </div>
      <div class="row">
        <Copier text={link}>
          {(copy) => (
            <Button class="green" onClick={handOut(copy)}>
              Copy the link
            </Button>
          )}
        </Copier>
        <Button onClick={handOut(() => setProjecting(true))}>Show the slide</Button>
        <Link href={challengeLink(challenge)}>Try it</Link>
      </div>
      {last.address && last.address !== addressOf(challenge) && (
        <p class="hint">
          This is a new exercise. <Link href={last.address}>Back to the one that you handed out: {last.title}</Link>
        </p>
      )}
      {projecting && (
        <FullScreen title={challengeTitle(challenge)} onClose={() => setProjecting(false)}>
          <Poster link={link}>
            <ol>
              <li>Scan the code, and give your name.</li>
              <li>In each of {challenge.rounds} rounds, try to hire the very best.</li>
              <li>Hand in the link that you get at the end.</li>
            </ol>
            <p class="hint">{link}</p>
          </Poster>
        </FullScreen>
      )}
    </>
  );
}

export function ClassPage({ pairs }: PageProps): JSX.Element {
  const [fields, setFields] = useState(() => initialFields(pairs));
  const challenge = orBadInput(() => parseChallenge(fields, freshSeed));
  const valid = challenge instanceof BadInput ? undefined : challenge;
  // In the address, so that a reload gives the same link and not a new deal.
  const address = valid && addressOf(valid);
  useEffect(() => {
    if (address) setAddress(address);
  }, [address]);

  return (
    <Page title="Class" section="Class">
      <div class="scroll broad stack">
        <Title>A class exercise in five minutes</Title>
        <p>
          Students play on their phones, with no accounts, and you get a debrief that shows what each decision cost.{' '}
          <Link href={pageLink('collect', { sample: '1' })}>See a sample class</Link>. Students with a room code can{' '}
          <Link href={pageLink('join')}>join a room</Link>.
        </p>
        <div class="assign">
          <AssignForm fields={fields} challenge={challenge} onChange={setFields} />
          <div class="stack">
            <section class="card stack">
              <h2>2. Hand out the link</h2>
              {challenge instanceof BadInput ? (
                <p class="problem">{challenge.message}</p>
              ) : (
                <HandOut challenge={challenge} />
              )}
            </section>
            <section class="card stack">
              <h2>3. Collect and debrief</h2>
              <p>Students paste their result links into the form, course page or chat that you use already.</p>
              <div class="row">
                <Link class="button" href={pageLink('collect')}>
                  Collect hand-ins
                </Link>
              </div>
            </section>
            <RoomsCard challenge={valid} />
          </div>
        </div>
      </div>
    </Page>
  );
}
