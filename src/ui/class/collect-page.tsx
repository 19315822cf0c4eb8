/** Collect, debrief and mark. It all happens in the teacher's browser. */
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { counts, type Exercise, exercisesIn, gradeEach } from '../../classroom/grade.ts';
import type { Source } from '../../classroom/hand-ins.ts';
import { simulatedClassCsv } from '../../classroom/sample.ts';
import { parseChallenge } from '../../game/challenge.ts';
import { parseSwitch } from '../../game/values.ts';
import { fieldsOf } from '../../links/link.ts';
import type { PageProps } from '../app.tsx';
import { useTask } from '../compute/use-task.ts';
import { Link } from '../parts/button.tsx';
import { Page, Title } from '../parts/page.tsx';
import { Tabs } from '../parts/tabs.tsx';
import { pageLink, setAddress } from '../route.ts';
import { preferences } from '../storage/preferences.ts';
import { challengeTitle, scheduleText } from '../words/challenge.ts';
import { plural } from '../words/format.ts';
import { DebriefView } from './debrief-view.tsx';
import { USUAL_EXERCISE } from './exercises.ts';
import { AddHandIns, HandInList } from './hand-ins-view.tsx';
import { MarksView } from './marks-view.tsx';
import { buildReport, debriefed, type Report } from './report.ts';
import { type Sources, useSources } from './use-sources.ts';
import '../styles/class.css';

const TABS = ['Hand-ins', 'Debrief', 'Marks'] as const;
type Tab = (typeof TABS)[number];

/** Keys of exercises. Where one is empty or gone, the commonest is graded and nothing is set beside it. */
const chosen = preferences('report', { graded: '', beside: '' });
const MOST_EXERCISES = 50;

function sampleClass(): Source {
  const challenge = parseChallenge(USUAL_EXERCISE, () => 'sample');
  return { name: 'simulated-class.csv', bytes: new TextEncoder().encode(simulatedClassCsv(challenge, 30)) };
}

function useDroppedFiles(sources: Sources | undefined): void {
  useEffect(() => {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type === 'drop') sources?.add([...event.dataTransfer.files]);
    };
    const stop = new AbortController();
    for (const type of ['dragover', 'drop'] as const) addEventListener(type, onDrag, { signal: stop.signal });
    return () => stop.abort();
  }, []);
}

function ExerciseChoice({
  exercises,
  graded,
  beside,
}: {
  exercises: Exercise[];
  graded: Exercise;
  beside?: Exercise;
}): JSX.Element {
  const option = ({ key, challenge, handIns }: Exercise): JSX.Element => (
    <option value={key}>
      {challengeTitle(challenge) || 'Seed'} ({challenge.seed}), {plural(handIns, 'hand-in')}: {scheduleText(challenge)}
    </option>
  );
  return (
    <section class="card stack unprinted">
      <p>These hand-ins are from {exercises.length} different exercises, which are never pooled.</p>
      <div class="halves">
        <label class="field">
          <b>Grade</b>
          <select value={graded.key} onChange={(event) => chosen.change({ graded: event.currentTarget.value })}>
            {exercises.slice(0, MOST_EXERCISES).map(option)}
          </select>
        </label>
        <label class="field">
          <b>Beside it in the debrief</b>
          <select value={beside?.key ?? ''} onChange={(event) => chosen.change({ beside: event.currentTarget.value })}>
            <option value="">Nothing</option>
            {exercises
              .slice(0, MOST_EXERCISES)
              .filter((each) => each !== graded)
              .map(option)}
          </select>
        </label>
      </div>
    </section>
  );
}

function tallyText({ rows }: Report, unread: number): string {
  const good = rows.filter(counts).length;
  const noted = rows.filter(({ note }) => note !== '').length;
  const trouble = [
    noted > 0 && `${noted} to look at under Hand-ins.`,
    unread > 0 && `${plural(unread, 'file')} could not be read.`,
  ];
  return [`${plural(rows.length, 'hand-in')}: ${good} graded.`, ...trouble.filter(Boolean)].join(' ');
}

export function CollectPage({ pairs }: PageProps): JSX.Element {
  const isSample = parseSwitch('sample', fieldsOf(pairs, ['sample']).sample ?? '0');
  const [tab, setTab] = useState<Tab>(history.state?.tab ?? (isSample ? 'Debrief' : 'Hand-ins'));
  const sources = useSources(isSample ? sampleClass : undefined);
  useDroppedFiles(isSample ? undefined : sources);

  const handIns = useMemo(() => sources.loaded.flatMap((source) => source.handIns), [sources.loaded]);
  const exercises = useMemo(() => exercisesIn(handIns), [handIns]);
  const keys = chosen.use();
  const graded: Exercise | undefined = exercises.find(({ key }) => key === keys.graded) ?? exercises[0];
  const beside = exercises.find((each) => each.key === keys.beside && each !== graded);
  const { result: reports, progress } = useTask(
    (task) =>
      Promise.all(
        [graded, ...(beside ? [beside] : [])].map((each) =>
          buildReport(each?.challenge, gradeEach(handIns, each?.challenge), handIns.length, task),
        ),
      ),
    [handIns, graded, beside],
  );
  const debriefs = useTask((task) => Promise.all((reports ?? []).map((each) => debriefed(each, task))), [reports]);
  const report = reports?.[0].rows.length ? reports[0] : undefined;
  const unread = sources.loaded.filter((source) => source.problem).length;
  const choose = (name: Tab): void => {
    setTab(name);
    // So that a reload on the projector does not put the names on screen.
    setAddress(location.search, { tab: name });
  };

  return (
    <Page title="Hand-ins" section="Class">
      <div class="scroll broad stack">
        <div class="title-row">
          <Title>{(report?.challenge && challengeTitle(report.challenge)) || 'Collect hand-ins'}</Title>
          <Tabs names={TABS} chosen={tab} onChoose={choose} />
        </div>
        {isSample && (
          <p class="warning">
            <b>This class is simulated.</b> A program played these rounds, and no student is real.{' '}
            <Link href={pageLink('collect')}>Collect your own</Link>
          </p>
        )}
        <p role="status">
          {sources.reading ? `Reading ${sources.reading}…` : report ? tallyText(report, unread) : 'No hand-ins yet.'}
        </p>
        {(sources.reading || progress !== null) && (
          <progress aria-label="Grading" value={sources.reading ? undefined : (progress ?? 0)} />
        )}
        {exercises.length > 1 && <ExerciseChoice exercises={exercises} graded={graded} beside={beside} />}
        {tab === 'Hand-ins' && !isSample && <AddHandIns sources={sources} />}
        {tab === 'Hand-ins' && report && <HandInList rows={report.rows} />}
        {tab === 'Debrief' && debriefs.progress !== null && (
          <progress aria-label="Debriefing" value={debriefs.progress} />
        )}
        {tab === 'Debrief' && debriefs.progress === null && <DebriefView reports={debriefs.result ?? []} />}
        {tab === 'Marks' && report && <MarksView report={report} prefix={isSample ? 'simulated' : 'best-so-far'} />}
      </div>
    </Page>
  );
}
