/** One class of hand-ins, with its slides and marks. It all happens in the teacher's browser. */

import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { type Exercise, isCounted } from '../../../classroom/report/grade.ts';
import { parseSwitch } from '../../../game/values.ts';
import { fieldsOf } from '../../../links/link.ts';
import { challengeTitle } from '../../../words/challenge.ts';
import { scheduleSentence } from '../../../words/rules-text.ts';
import { joinSentences } from '../../../words/say.ts';
import { collectWords as t } from '../../../words/teacher-words.ts';
import { Link } from '../../kit/button.tsx';
import { Tabs } from '../../kit/choice.tsx';
import { type Option, Select } from '../../kit/field.tsx';
import { lazy } from '../../kit/lazy.tsx';
import { Page, Title } from '../../kit/page.tsx';
import { Status } from '../../kit/text.tsx';
import { useHistoryState } from '../../platform/browser/history-state.ts';
import { type PageProps, pageLink, setAddress } from '../../platform/browser/route.ts';
import { type ClassSettings, roomOf, settingsOfClass } from '../../platform/storage/classes.ts';
import { useWork } from '../../platform/work/use-work.ts';
import { allClasses } from '../classes/all-classes.ts';
import { Rename } from '../classes/rename.tsx';
import { SlidesTab } from '../classes/slides-tab.tsx';
import { type Grading, useBeside, useGrading } from '../classes/use-grading.ts';
import { useSettledRows } from '../classes/use-settled.ts';
import { useSources } from '../classes/use-sources.ts';
import { MarksView } from '../marks/marks-view.tsx';
import { AddHandIns, useDroppedFiles } from './add-hand-ins.tsx';
import { FileList, UndoRemoval } from './file-list.tsx';
import { HandInList } from './hand-in-list.tsx';
import './collect-page.css';

const RehearsalPage = lazy(async () => (await import('../rehearsal/rehearsal-page.tsx')).RehearsalPage);

const TABS = ['handIns', 'slides', 'marks'] as const;

const MOST_EXERCISES = 50;

interface ExerciseChoiceProps {
  report: Grading;
  beside: string;
  onSettings(changes: Partial<ClassSettings>): void;
}

function ExerciseChoice({ report: { exercises, exercise }, beside, onSettings }: ExerciseChoiceProps): JSX.Element {
  const option = ({ key, challenge, handIns }: Exercise): Option => [
    key,
    t('exercises.option', {
      title: challengeTitle(challenge) || t('exercises.untitled'),
      seed: challenge.seed,
      count: handIns,
      schedule: scheduleSentence(challenge),
    }),
  ];
  const offered = exercises.slice(0, MOST_EXERCISES);
  const others = offered.filter((each) => each !== exercise);
  return (
    <section class="card stack unprinted">
      <p>{t('exercises.several', { count: exercises.length })}</p>
      <div class="halves">
        <Select
          label={t('exercises.grade')}
          value={exercise?.key ?? ''}
          options={offered.map(option)}
          onChange={(graded) => onSettings({ graded })}
        />
        <Select
          label={t('exercises.beside')}
          value={others.some(({ key }) => key === beside) ? beside : ''}
          options={[['', t('exercises.nothing')], ...others.map(option)]}
          onChange={(key) => onSettings({ beside: key, compared: '' })}
        />
      </div>
    </section>
  );
}

const LATEST_CLASSES = 5;

function EarlierClasses(): JSX.Element | null {
  const classes = (useWork(allClasses, []).latest ?? []).filter(({ id }) => !roomOf(id)).slice(0, LATEST_CLASSES);
  if (classes.length === 0) return null;
  return (
    <p class="row">
      {t('earlier')}
      {classes.map(({ id, name }) => (
        <Link href={pageLink('collect', { class: id })}>{name}</Link>
      ))}
    </p>
  );
}

function countsText({ rows, readings }: Grading): string {
  const noted = rows.filter(({ notes }) => notes.length > 0).length;
  const unread = readings.filter(({ fault }) => fault).length;
  return joinSentences([
    t('progress.graded', { count: rows.length, graded: rows.filter(isCounted).length }),
    noted > 0 && t('progress.noted', { count: noted }),
    unread > 0 && t('progress.unread', { count: unread }),
  ]);
}

function Collected({ classId }: { classId: string }): JSX.Element {
  const [tab, setTab] = useHistoryState<(typeof TABS)[number]>('tab', 'handIns');
  const [stored] = useState(() => settingsOfClass(classId));
  const settings = stored.use();
  const sources = useSources(classId, stored);
  useDroppedFiles(sources);
  const { latest: graded, progress } = useGrading(sources.loaded, settings);
  const settled = useSettledRows(classId, stored, graded?.rows, graded?.register);
  const report = useMemo(() => graded && settled.rows && { ...graded, rows: settled.rows }, [settled.rows]);
  const beside = useBeside(report, sources.loaded, settings, settled.added?.register);

  const isSaved = sources.loaded.some(({ key }) => key);
  const title = (report?.challenge && challengeTitle(report.challenge)) || sources.loaded[0]?.name.split('/')[0] || '';
  useEffect(() => {
    if (!isSaved) return;
    setAddress(pageLink('collect', { class: classId }));
    stored.change({ title });
  }, [isSaved, title]);

  const { reading } = sources;
  const hasRows = report !== undefined && report.rows.length > 0;
  const busy = reading !== null && (reading ? t('progress.reading', { name: reading }) : t('progress.readingSaved'));
  return (
    <Page title={t('tab.handIns')} section="class">
      <div class="scroll broad stack">
        <div class="title-row">
          <div class="row">
            <Title>{settings.name || title || t('title')}</Title>
            {isSaved && <Rename name={settings.name || title} onRename={(name) => stored.change({ name })} />}
          </div>
          <Tabs tabs={TABS} labelOf={(each) => t(`tab.${each}`)} chosen={tab} onChoose={setTab} />
        </div>
        <Status class="unprinted">{busy || (hasRows ? countsText(report) : t('progress.none'))}</Status>
        {(busy || progress !== null) && (
          <progress aria-label={t('grading')} value={busy ? undefined : (progress ?? 0)} />
        )}
        {report && report.exercises.length > 1 && (
          <ExerciseChoice report={report} beside={settings.beside} onSettings={stored.change} />
        )}
        {tab === 'handIns' && (
          <>
            {sources.loaded.length === 0 && !busy && <EarlierClasses />}
            <AddHandIns sources={sources} />
            <UndoRemoval sources={sources} />
            {report && sources.loaded.length > 0 && (
              <FileList sources={sources} readings={report.readings} settings={settings} onSettings={stored.change} />
            )}
            {hasRows && (
              <HandInList rows={report.rows} register={settled.register} rulings={settings} onRulings={stored.change} />
            )}
          </>
        )}
        {tab === 'slides' && hasRows && (
          <SlidesTab classId={classId} settings={stored} report={report} beside={beside} />
        )}
        {tab === 'marks' && hasRows && (
          <MarksView key={report.exercise?.key} challenge={report.challenge} settled={settled} settings={stored} />
        )}
      </div>
    </Page>
  );
}

/** The bare address starts a new class, so that one week's files never join another's. */
export function CollectPage({ pairs }: PageProps): JSX.Element {
  const [newId] = useState(() => String(Date.now()));
  const { sample = '0', class: id = newId } = fieldsOf(pairs, ['sample', 'class']);
  return parseSwitch('sample', sample) ? (
    <RehearsalPage pairs={pairs} />
  ) : (
    <Collected classId={id.replaceAll('/', '')} />
  );
}
