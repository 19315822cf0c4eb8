/** Assign: choose an exercise, and hand it out by whichever route suits what the teacher has. */

import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { BadInput } from '../../../game/bad-input.ts';
import { CHALLENGE_FIELDS, challengeFields, parseChallenge } from '../../../game/challenge.ts';
import type { Fields } from '../../../game/fields.ts';
import type { Challenge } from '../../../game/types.ts';
import { fieldsOf, refuseNearMisses } from '../../../links/link.ts';
import type { Pairs } from '../../../links/query.ts';
import { formComplaint } from '../../../words/bad-input.ts';
import { challengeTitle, scheduleSentence } from '../../../words/challenge.ts';
import { partsWords } from '../../../words/dialog-words.ts';
import { usualExercise } from '../../../words/exercises.ts';
import { classWords as t } from '../../../words/teacher-words.ts';
import { IS_ONE_FILE } from '../../browser/built-in.ts';
import { freshSeed } from '../../browser/fresh-seed.ts';
import { hasAddress, type PageProps, pageLink, setAddress } from '../../browser/route.ts';
import { LANGUAGES } from '../../language/language.ts';
import { Link } from '../../parts/button.tsx';
import { Choice } from '../../parts/choice.tsx';
import { markedName } from '../../parts/language-dialog.tsx';
import { Page, Title } from '../../parts/page.tsx';
import { rich } from '../../parts/rich.tsx';
import { type Option, Select } from '../../parts/select.tsx';
import { useChallenge } from '../../rules/calls-field.tsx';
import { preferences } from '../../storage/preferences.ts';
import { OpenRoom, TaughtRooms } from '../rooms/open-room.tsx';
import { AssignForm } from './assign-form.tsx';
import { ByFile, ByPackage } from './by-file.tsx';
import { ByLink } from './by-link.tsx';
import '../../styles/class.css';

/** The last exercise that was handed out, as this page's address, and the route and language last chosen. */
const handedOut = preferences('handed-out', { address: '', title: '', route: '', lang: '' });

const ROUTES = { package: ByPackage, file: ByFile, link: ByLink, room: OpenRoom };

type Route = keyof typeof ROUTES;

const routesOnOffer = (): Route[] =>
  (Object.keys(ROUTES) as Route[]).filter((route) => route !== 'link' || hasAddress());

const addressOf = (challenge: Challenge, more = {}): string =>
  pageLink('class', { ...more, ...challengeFields(challenge) });

function initialFields(pairs: Pairs): Fields {
  refuseNearMisses(pairs);
  const given = fieldsOf(
    pairs,
    CHALLENGE_FIELDS.filter((name) => name !== 'daily'),
  );

  return challengeFields(
    parseChallenge(Object.keys(given).length > 0 ? { exercise: '', ...given } : usualExercise(), freshSeed),
  );
}

function initialRoute(pairs: Pairs): Route {
  const wishes = [fieldsOf(pairs, ['by']).by, handedOut.get().route, 'link', 'package'];
  return wishes.flatMap((wish) => routesOnOffer().filter((route) => route === wish))[0];
}

function HandOut({ challenge, route }: { challenge: Challenge; route: Route }): JSX.Element {
  const last = handedOut.use();
  const language = LANGUAGES.find(({ tag }) => tag === last.lang);
  const By = ROUTES[route];
  const onHandOut = (): void => handedOut.change({ address: addressOf(challenge), title: challengeTitle(challenge) });
  return (
    <>
      <p class="hint">{scheduleSentence(challenge)}</p>
      <Select
        label={t('language.label')}
        value={language?.tag ?? ''}
        options={[['', t('language.own')], ...LANGUAGES.map((each): Option => [each.tag, markedName(each)])]}
        onChange={(lang) => handedOut.change({ lang })}
      />
      {language?.unreviewed && <p class="hint">{partsWords('unreviewed')}</p>}
      <By challenge={challenge} lang={language?.tag} onHandOut={onHandOut} />
      {route !== 'room' && last.address && last.address !== addressOf(challenge) && (
        <p class="hint">
          {rich(t.marked('handOut.isNew', { title: last.title }), {
            link: (text) => <Link href={last.address}>{text}</Link>,
          })}
        </p>
      )}
    </>
  );
}

export function ClassPage({ pairs }: PageProps): JSX.Element {
  const [fields, setFields] = useState(() => initialFields(pairs));
  const [route, setRoute] = useState(() => initialRoute(pairs));
  const challenge = useChallenge(fields);
  // In the address, so that a reload gives the same exercise and not a new deal.
  const address = challenge instanceof BadInput ? undefined : addressOf(challenge, { by: route });
  useEffect(() => {
    if (address) setAddress(address);
  }, [address]);
  function choose(chosen: Route): void {
    handedOut.change({ route: chosen });
    setRoute(chosen);
  }

  return (
    <Page title={t('title')} section="class">
      <div class="scroll broad stack">
        <Title>{t('heading')}</Title>
        <p>
          {rich(t.marked('lead'), {
            sample: (text) => <Link href={pageLink('collect', { sample: '1' })}>{text}</Link>,
          })}{' '}
          {!IS_ONE_FILE && rich(t.marked('join'), { link: (text) => <Link href={pageLink('join')}>{text}</Link> })}
        </p>
        {!IS_ONE_FILE && <TaughtRooms />}
        <div class="assign">
          <AssignForm fields={fields} challenge={challenge} onChange={setFields} />
          <div class="stack">
            <section class="card stack">
              <h2>{t('handOut.title')}</h2>
              <fieldset class="choices">
                <legend>{t('route.legend')}</legend>
                {routesOnOffer().map((each) => (
                  <Choice
                    group="route"
                    title={t(`route.${each}.title`)}
                    blurb={t(`route.${each}.blurb`)}
                    chosen={each === route}
                    onChoose={() => choose(each)}
                  />
                ))}
              </fieldset>
              {challenge instanceof BadInput ? (
                <p class="problem">{formComplaint(challenge)}</p>
              ) : (
                <HandOut challenge={challenge} route={route} />
              )}
            </section>
            {route !== 'room' && (
              <section class="card stack">
                <h2>{t('collect.title')}</h2>
                <p>{t(route === 'package' ? 'collect.report' : 'collect.lead')}</p>
                <div class="row">
                  <Link class="button" href={pageLink('collect')}>
                    {t('collect.open')}
                  </Link>
                </div>
              </section>
            )}
          </div>
        </div>
      </div>
    </Page>
  );
}
