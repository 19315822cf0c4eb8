/** Collect, debrief and mark one class. It all happens in the teacher's browser. */
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Source } from '../../../classroom/reading/document.ts';
import { counts, type Exercise } from '../../../classroom/report/grade.ts';
import { listsIn } from '../../../classroom/report/register.ts';
import { simulatedClassCsv } from '../../../classroom/report/sample.ts';
import { parseChallenge } from '../../../game/challenge.ts';
import { parseSwitch } from '../../../game/values.ts';
import { fieldsOf } from '../../../links/link.ts';
import type { Pairs } from '../../../links/query.ts';
import { challengeTitle, scheduleText } from '../../../words/challenge.ts';
import { usualExercise } from '../../../words/exercises.ts';
import { collectWords as t } from '../../../words/teacher-words.ts';
import { currentQuery, pageLink, setAddress } from '../../browser/route.ts';
import { DebriefView } from '../../debrief/debrief-view.tsx';
import { MarksView } from '../../debrief/marks-view.tsx';
import { Link } from '../../parts/button.tsx';
import { Page, Title } from '../../parts/page.tsx';
import { rich } from '../../parts/rich.tsx';
import { type Option, Select } from '../../parts/select.tsx';
import { Tabs } from '../../parts/tabs.tsx';
import { type Decisions, decisionsFor } from '../../storage/classes.ts';
import { AddHandIns, useDroppedFiles } from './add-hand-ins.tsx';
import { ClassList } from './class-list.tsx';
import { FileList } from './file-list.tsx';
import { HandInList } from './hand-in-list.tsx';
import { type Grading, useDebriefs, useGrading } from './use-grading.ts';
import { useSources } from './use-sources.ts';
import '../../styles/class.css';

const TABS = ['handIns', 'debrief', 'marks'] as const;
type Tab = (typeof TABS)[number];

const SAMPLE = 'sample';
const MOST_EXERCISES = 50;

function sampleClass(): Source {
  const challenge = parseChallenge(usualExercise(), () => 'sample');
  return { name: 'simulated-class.csv', bytes: new TextEncoder().encode(simulatedClassCsv(challenge, 30)) };
}

/** The bare address starts a new class, so that one week's files never join another's. */
function classNamedBy(pairs: Pairs): string {
  const { sample = '0', class: id = String(Date.now()) } = fieldsOf(pairs, ['sample', 'class']);
  return parseSwitch('sample', sample) ? SAMPLE : id.replaceAll('/', '');
}

interface ExerciseChoiceProps {
  report: Grading;
  beside: string;
  onDecide(changes: Partial<Decisions>): void;
}

function ExerciseChoice({ report: { exercises, exercise }, beside, onDecide }: ExerciseChoiceProps): JSX.Element {
  const option = ({ key, challenge, handIns }: Exercise): Option => [
    key,
    t('exercises.option', {
      title: challengeTitle(challenge) || t('exercises.untitled'),
      seed: challenge.seed,
      count: handIns,
      schedule: scheduleText(challenge),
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
          onChange={(graded) => onDecide({ graded })}
        />
        <Select
          label={t('exercises.beside')}
          value={others.some(({ key }) => key === beside) ? beside : ''}
          options={[['', t('exercises.nothing')], ...others.map(option)]}
          onChange={(key) => onDecide({ beside: key, compared: '' })}
        />
      </div>
    </section>
  );
}

function countsText({ rows, readings }: Grading): string {
  const noted = rows.filter(({ notes }) => notes.length > 0).length;
  const unread = readings.filter(({ fault }) => fault).length;
  return [
    t('tally.graded', { count: rows.length, graded: rows.filter(counts).length }),
    ...(noted > 0 ? [t('tally.noted', { count: noted })] : []),
    ...(unread > 0 ? [t('tally.unread', { count: unread })] : []),
  ].join(' ');
}

export function CollectPage({ pairs }: { pairs: Pairs }): JSX.Element {
  const [classId] = useState(() => classNamedBy(pairs));
  const isSample = classId === SAMPLE;
  const [tab, setTab] = useState<Tab>(
    TABS.find((each) => each === history.state?.tab) ?? (isSample ? 'debrief' : 'handIns'),
  );
  const [stored] = useState(() => decisionsFor(classId));
  const decisions = stored.use();
  const sources = useSources(classId, isSample ? sampleClass : undefined);
  useDroppedFiles(isSample ? undefined : sources);
  const { report, progress } = useGrading(sources.loaded, decisions);
  const debriefs = useDebriefs(report, sources.loaded, decisions);
  const lists = useMemo(() => listsIn(report?.readings ?? []), [report?.readings]);

  const files = isSample ? 0 : sources.loaded.filter(({ key }) => key).length;
  const title = report?.challenge ? challengeTitle(report.challenge) : '';
  const listedAs = title || sources.loaded[0]?.name.split('/')[0] || '';
  useEffect(() => {
    if (files === 0) return;
    setAddress(pageLink('collect', { class: classId }));
    stored.change({ title: listedAs });
  }, [files, listedAs]);
  const choose = (chosen: Tab): void => {
    setTab(chosen);
    // So that a reload on the projector does not put the names on screen.
    setAddress(currentQuery(), { tab: chosen });
  };
  const compare = (compared: string): void => {
    stored.change({ compared, beside: '' });
    if (compared) choose('debrief');
  };

  const { reading } = sources;
  const hasRows = report !== undefined && report.rows.length > 0;
  const busy = reading !== null && (reading ? t('tally.reading', { name: reading }) : t('tally.readingSaved'));
  return (
    <Page title={t('tab.handIns')} section="class">
      <div class="scroll broad stack">
        <div class="title-row">
          <Title>{title || t('title')}</Title>
          <Tabs tabs={TABS} labelOf={(each) => t(`tab.${each}`)} chosen={tab} onChoose={choose} />
        </div>
        {isSample && (
          <p class="warning">
            {rich(t.marked('simulated'), { link: (text) => <Link href={pageLink('collect')}>{text}</Link> })}
          </p>
        )}
        <p role="status" class="unprinted">
          {busy || (hasRows ? countsText(report) : t('tally.none'))}
        </p>
        {(busy || progress !== null) && (
          <progress aria-label={t('grading')} value={busy ? undefined : (progress ?? 0)} />
        )}
        {report && report.exercises.length > 1 && (
          <ExerciseChoice report={report} beside={decisions.beside} onDecide={stored.change} />
        )}
        {tab === 'handIns' && (
          <>
            {!isSample && <AddHandIns sources={sources} />}
            {!isSample && report && sources.loaded.length > 0 && (
              <FileList sources={sources} readings={report.readings} decisions={decisions} onDecide={stored.change} />
            )}
            {hasRows && (
              <HandInList
                rows={report.rows}
                verdicts={decisions.verdicts}
                onVerdicts={(verdicts) => stored.change({ verdicts })}
              />
            )}
            {!isSample && (
              <ClassList
                open={{ id: classId, title: listedAs, files, compared: decisions.compared }}
                onCompare={compare}
              />
            )}
          </>
        )}
        {tab === 'debrief' &&
          (debriefs.progress === null ? (
            <DebriefView reports={debriefs.result ?? []} />
          ) : (
            <progress aria-label={t('debriefing')} value={debriefs.progress} />
          ))}
        {tab === 'marks' && hasRows && (
          <MarksView
            report={report}
            lists={lists}
            classId={classId}
            decisions={stored}
            prefix={isSample ? 'simulated' : 'best-so-far'}
          />
        )}
      </div>
    </Page>
  );
}
