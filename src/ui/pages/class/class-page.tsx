/** Assign: from an exercise to a link, a QR code and a slide, or to a live room. */

import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { BadInput, orBadInput } from '../../../game/bad-input.ts';
import { CHALLENGE_FIELDS, challengeFields, parseChallenge } from '../../../game/challenge.ts';
import type { Fields } from '../../../game/rules.ts';
import type { Challenge } from '../../../game/types.ts';
import { challengeLink, fieldsOf, refuseNearMisses } from '../../../links/link.ts';
import type { Pairs } from '../../../links/query.ts';
import { complaintText } from '../../../words/bad-input.ts';
import { challengeTitle, scheduleSentence } from '../../../words/challenge.ts';
import { t } from '../../../words/class.ts';
import { freshSeed } from '../../browser/fresh-seed.ts';
import type { PageProps } from '../../browser/route.ts';
import { fullAddress, isLoopback, pageLink, setAddress } from '../../browser/route.ts';
import { Button, Link } from '../../parts/button.tsx';
import { Copier, Selectable } from '../../parts/copy.tsx';
import { Page, Title } from '../../parts/page.tsx';
import { QrCode } from '../../parts/qr.tsx';
import { rich } from '../../parts/rich.tsx';
import { FullScreen, Poster } from '../../parts/slide.tsx';
import { preferences } from '../../storage/preferences.ts';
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
      <p>{scheduleSentence(challenge)}</p>
      {isLoopback() && <p class="warning">{rich(t.marked('handOut.onlyHere'))}</p>}
      <div class="hand-out">
        <QrCode text={link} />
        <Selectable label={t('handOut.link')} text={link} rows={5} />
      </div>
      <div class="row">
        <Copier text={link}>
          {(copy) => (
            <Button class="green" onClick={handOut(copy)}>
              {t('handOut.copy')}
            </Button>
          )}
        </Copier>
        <Button onClick={handOut(() => setProjecting(true))}>{t('handOut.slide')}</Button>
        <Link href={challengeLink(challenge)}>{t('handOut.try')}</Link>
      </div>
      {last.address && last.address !== addressOf(challenge) && (
        <p class="hint">
          {rich(t.marked('handOut.isNew', { title: last.title }), {
            link: (text) => <Link href={last.address}>{text}</Link>,
          })}
        </p>
      )}
      {projecting && (
        <FullScreen title={challengeTitle(challenge)} onClose={() => setProjecting(false)}>
          <Poster link={link}>
            <ol>
              <li>{t('handOut.scan')}</li>
              <li>{t('handOut.play', { count: challenge.rounds })}</li>
              <li>{t('handOut.handIn')}</li>
            </ol>
            <p class="hint" translate={false}>
              {link}
            </p>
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
    <Page title={t('title')} section="class">
      <div class="scroll broad stack">
        <Title>{t('heading')}</Title>
        <p>
          {rich(t.marked('lead'), {
            sample: (text) => <Link href={pageLink('collect', { sample: '1' })}>{text}</Link>,
            join: (text) => <Link href={pageLink('join')}>{text}</Link>,
          })}
        </p>
        <div class="assign">
          <AssignForm fields={fields} challenge={challenge} onChange={setFields} />
          <div class="stack">
            <section class="card stack">
              <h2>{t('handOut.title')}</h2>
              {challenge instanceof BadInput ? (
                <p class="problem">{complaintText(challenge)}</p>
              ) : (
                <HandOut challenge={challenge} />
              )}
            </section>
            <section class="card stack">
              <h2>{t('collect.title')}</h2>
              <p>{t('collect.lead')}</p>
              <div class="row">
                <Link class="button" href={pageLink('collect')}>
                  {t('collect.open')}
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
