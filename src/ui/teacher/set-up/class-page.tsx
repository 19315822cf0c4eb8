/** One path for a teacher: where the class plays, which lesson, and then the one thing to press. */

import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { lessonFields, lessonsFor, VENUE_NAMES } from '../../../classroom/lessons/lessons.ts';
import { minutesFor } from '../../../classroom/lessons/running-order.ts';
import { refuseFirmTogether } from '../../../classroom/pace.ts';
import { BadInput } from '../../../game/bad-input.ts';
import { challengeFields } from '../../../game/challenge.ts';
import { parseSchedule } from '../../../game/schedule-fields.ts';
import type { Challenge } from '../../../game/types.ts';
import { fieldsOf } from '../../../links/link.ts';
import { readQuery } from '../../../links/query.ts';
import { formComplaint } from '../../../words/bad-input.ts';
import { challengeTitle } from '../../../words/challenge.ts';
import { partsWords } from '../../../words/dialog-words.ts';
import { scheduleSentence } from '../../../words/rules-text.ts';
import { lessonTitle, slideWords, classWords as t } from '../../../words/teacher-words.ts';
import { useChallenge } from '../../game/rules/challenge-fields.tsx';
import { Button, Link, PlainButton } from '../../kit/button.tsx';
import { Choices } from '../../kit/choice.tsx';
import { type Option, Select } from '../../kit/field.tsx';
import { markedName } from '../../kit/language-dialog.tsx';
import { Page, Title } from '../../kit/page.tsx';
import { rich } from '../../kit/text.tsx';
import { IS_ONE_FILE } from '../../platform/browser/built-in.ts';
import { useHistoryState } from '../../platform/browser/history-state.ts';
import { type PageProps, pageLink, setAddress } from '../../platform/browser/route.ts';
import { useDraft } from '../../platform/language/drafts.ts';
import { LANGUAGES } from '../../platform/language/language.ts';
import { preferences } from '../../platform/storage/preferences.ts';
import { LessonPlan } from '../lesson/plan.tsx';
import { ByFile, ByPackage } from './by-file.tsx';
import { ByLink } from './by-link.tsx';
import { ChangeForm } from './change-form.tsx';
import { ClassList } from './class-list.tsx';
import { OpenRoom, useRoomsStatus } from './open-room.tsx';
import { lessonIn, type Route, routeOf, routesFor, type SetUp, setUpIn, withLesson, withVenue } from './set-up.ts';
import './class-page.css';

/** The last exercise that was handed out, as this page's address; the route last chosen for homework; and the language. */
const handedOut = preferences('handed-out', { address: '', title: '', route: '', lang: '' });

const BY = { package: ByPackage, file: ByFile, link: ByLink };

const addressOf = (page: string, { venue, route }: SetUp, challenge: Challenge): string =>
  pageLink(page, { for: venue, ...(route && { by: route }), ...challengeFields(challenge) });

const studentsLanguage = (): (typeof LANGUAGES)[number] | undefined =>
  LANGUAGES.find(({ tag }) => tag === handedOut.get().lang);

interface HandOutProps {
  setUp: SetUp;
  challenge: Challenge;
  onRoute(route: Route): void;
}

function HandOut({ setUp, challenge, onRoute }: HandOutProps): JSX.Element | null {
  const [last, status] = [handedOut.use(), useRoomsStatus()];
  if (!status) return null;
  const route = routeOf(setUp, status.rooms, last.route);
  const [lang, routes] = [studentsLanguage()?.tag, routesFor(setUp.venue)];
  const rehearse = (
    <Link class="button" href={addressOf('rehearse', setUp, challenge)}>
      {t('rehearse')}
    </Link>
  );
  function byHand(by: keyof typeof BY): JSX.Element {
    const By = BY[by];
    const address = addressOf('class', { ...setUp, route }, challenge);
    const onHandOut = (): void => handedOut.change({ address, title: challengeTitle(challenge) });
    return (
      <>
        <By challenge={challenge} lang={lang} isInClass={setUp.venue === 'pace'} onHandOut={onHandOut}>
          {rehearse}
        </By>
        <p>{t(by === 'package' ? 'collect.report' : 'collect.lead')}</p>
        {last.address && fieldsOf(readQuery(last.address), ['seed']).seed !== challenge.seed && (
          <p class="hint">
            {rich(t.marked('handOut.isNew', { title: last.title }), {
              link: (text) => <Link href={last.address}>{text}</Link>,
            })}
          </p>
        )}
      </>
    );
  }
  return (
    <>
      {route === 'room' ? (
        <OpenRoom status={status} challenge={challenge} together={setUp.venue === 'together'} lang={lang}>
          {rehearse}
        </OpenRoom>
      ) : (
        byHand(route)
      )}
      {routes.length > 1 && (
        <details>
          <summary>{t('route.others')}</summary>
          <Choices
            hidesLegend
            legend={t('route.others')}
            options={routes}
            chosen={route}
            onChoose={onRoute}
            cardOf={(each) => ({ title: t(`route.${each}.title`), blurb: t(`route.${each}.blurb`) })}
          />
        </details>
      )}
    </>
  );
}

function LanguageField(): JSX.Element {
  handedOut.use();
  const language = studentsLanguage();
  return (
    <>
      <Select
        label={t('language.label')}
        value={language?.tag ?? ''}
        options={[['', t('language.own')], ...LANGUAGES.map((each): Option => [each.tag, markedName(each)])]}
        onChange={(lang) => handedOut.change({ lang })}
      />
      {language?.unreviewed && <p class="hint">{partsWords('unreviewed')}</p>}
    </>
  );
}

export function ClassPage({ pairs }: PageProps): JSX.Element {
  const [setUp, changeSetUp] = useDraft('set-up', () => setUpIn(pairs));
  const { venue, fields } = setUp;
  const [challenge, lesson] = [
    useChallenge(fields, venue === 'together' ? refuseFirmTogether : undefined),
    lessonIn(setUp),
  ];
  const [isOwnExercise] = useState(!lesson || challenge instanceof BadInput);
  // In the address, so that a reload gives the same exercise and not a new deal.
  const address = challenge instanceof BadInput ? undefined : addressOf('class', setUp, challenge);
  useEffect(() => {
    if (address) setAddress(address);
  }, [address]);
  function chooseRoute(route: Route): void {
    if (venue === 'homework') handedOut.change({ route });
    changeSetUp({ ...setUp, route });
  }

  const [isOnPlan, showPlan] = useHistoryState('isOnPlan', false);
  if (isOnPlan && !(challenge instanceof BadInput)) {
    return (
      <Page title={t('title')} section="class">
        <div key="plan" class="scroll broad stack">
          <div class="title-row">
            <Title>{challengeTitle(challenge) || t('title')}</Title>
            <Button class="unprinted" onClick={() => showPlan(false)}>
              {slideWords('back')}
            </Button>
          </div>
          <LessonPlan schedule={challenge} venue={venue} />
        </div>
      </Page>
    );
  }
  return (
    <Page title={t('title')} section="class">
      <div class="scroll broad stack">
        <Title>{t('heading')}</Title>
        <Choices
          hidesLegend
          class="venues"
          legend={t('heading')}
          options={VENUE_NAMES}
          chosen={venue}
          onChoose={(each) => changeSetUp(withVenue(setUp, each))}
          cardOf={(each) => ({ title: t(`for.${each}.title`), blurb: t(`for.${each}.blurb`) })}
        />
        <div class="assign">
          <section class="card stack">
            <h2>{t('lesson.title')}</h2>
            <Choices
              hidesLegend
              legend={t('lesson.title')}
              options={lessonsFor(venue)}
              chosen={lesson}
              onChoose={(each) => changeSetUp(withLesson(setUp, each))}
              cardOf={(each) => ({
                title: lessonTitle(each),
                blurb: t('lesson.length', {
                  minutes: minutesFor(parseSchedule(lessonFields(each, venue)), venue),
                  teaches: t(`lesson.${each}.blurb`),
                }),
              })}
            />
            <details open={isOwnExercise}>
              <summary>{t('change.title')}</summary>
              <ChangeForm
                fields={fields}
                challenge={challenge}
                isTogether={venue === 'together'}
                onChange={(next) => changeSetUp({ ...setUp, fields: next })}
              >
                <LanguageField />
              </ChangeForm>
            </details>
          </section>
          <section class="card stack">
            <h2>{t('handOut.title')}</h2>
            {challenge instanceof BadInput ? (
              <p class="problem">{formComplaint(challenge)}</p>
            ) : (
              <>
                <p class="hint">{scheduleSentence(challenge)}</p>
                <HandOut setUp={setUp} challenge={challenge} onRoute={chooseRoute} />
                {venue !== 'homework' && (
                  <p>
                    <PlainButton onClick={() => showPlan(true)}>{t('plan')}</PlainButton>
                  </p>
                )}
              </>
            )}
          </section>
        </div>
        <ClassList />
        {!IS_ONE_FILE && (
          <p>{rich(t.marked('join'), { link: (text) => <Link href={pageLink('join')}>{text}</Link> })}</p>
        )}
      </div>
    </Page>
  );
}
