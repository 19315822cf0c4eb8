/** A room as its teacher sees it, whether it is live, rehearsed or only kept. */

import type { ComponentChildren, JSX } from 'preact';
import { venueOf } from '../../../classroom/lessons/running-order.ts';
import { revealedRounds } from '../../../classroom/pace.ts';
import { challengeTitle } from '../../../words/challenge.ts';
import { teachWords as t } from '../../../words/teacher-words.ts';
import { Button } from '../../kit/button.tsx';
import { Tabs } from '../../kit/choice.tsx';
import { Title } from '../../kit/page.tsx';
import { useHistoryState } from '../../platform/browser/history-state.ts';
import { useKeys } from '../../platform/browser/keys.ts';
import type { ClassSettings } from '../../platform/storage/classes.ts';
import type { Preferences } from '../../platform/storage/preferences.ts';
import { useWork } from '../../platform/work/use-work.ts';
import { gradeRoom } from '../classes/all-classes.ts';
import { Rename } from '../classes/rename.tsx';
import { SlidesTab } from '../classes/slides-tab.tsx';
import type { RoomProps } from '../classes/use-room-report.ts';
import { useRoomSettings } from '../classes/use-room-settings.ts';
import { useSettledRows } from '../classes/use-settled.ts';
import { Lesson } from '../lesson/lesson.tsx';
import { finishedIn, JoinPoster, PlayersProgress } from '../lesson/lobby.tsx';
import { LessonPlan } from '../lesson/plan.tsx';
import { MarksView } from '../marks/marks-view.tsx';
import { forwardKeys } from '../slides/clicker.ts';

type Tab = 'room' | 'plan' | 'players' | 'slides' | 'marks';

interface ResultsProps extends RoomProps {
  tab: 'slides' | 'marks';
  settings: Preferences<ClassSettings>;
  onProject?(): void;
  notice: ComponentChildren;
  isInPublic: boolean;
}

function Results(props: ResultsProps): JSX.Element {
  const { taught, room, challenge, tab, settings, onProject, notice, isInPublic } = props;
  const { code, classId } = taught;
  const report = useWork((task) => gradeRoom(code, room, task), [room.state], room.players).latest;
  const settled = useSettledRows(classId, settings, report?.rows);
  if (!report || !settled.rows) return <progress aria-label={t('grading')} />;
  const isOpen = room.state !== 'closed';
  const isMidway = isOpen && room.upTo !== null && revealedRounds(challenge, room.upTo) < challenge.rounds.length;
  if (tab === 'marks') {
    return (
      <>
        {(isMidway || (isOpen && finishedIn(props) < room.players.length)) && (
          <p class="warning">{t('close.forMarks')}</p>
        )}
        <MarksView {...{ challenge, settled, settings, isInPublic }} room={code} />
      </>
    );
  }
  const isSecret = room.together ? isMidway : isOpen && !challenge.assignment?.ownDeals;
  if (isSecret) return <p class="card">{t('close.forSlides')}</p>;
  return (
    <SlidesTab classId={classId} settings={settings} report={report} room={room} onProject={onProject}>
      {!taught.key && notice}
    </SlidesTab>
  );
}

interface RoomTabsProps extends RoomProps {
  /** The first is shown first. */
  tabs: Tab[];
  /** Above every tab. */
  notice?: ComponentChildren;
  /** On the room's own tab. */
  children?: ComponentChildren;
  players?: ComponentChildren;
  /** In a rehearsal, this stands beside the slides, and they are shown at once. */
  aside?: ComponentChildren;
}

export function RoomTabs({ tabs, notice, children, players, aside, ...props }: RoomTabsProps): JSX.Element {
  const { taught, room, challenge } = props;
  const settings = useRoomSettings(props);
  const name = settings.use().name || challengeTitle(challenge) || t('room', { code: taught.code });
  const [chosen, setTab] = useHistoryState<Tab>('tab', tabs[0]);
  const tab = tabs.includes(chosen) ? chosen : tabs[0];
  const isLive = tabs.includes('room');
  const [isProjecting, setProjecting] = useHistoryState('isProjecting', Boolean(aside));
  const [slide, setSlide] = useHistoryState('slide', '');
  // A lesson's last click leads to the marks, while the class is still looking at the screen.
  const [isInPublic, setInPublic] = useHistoryState('isInPublic', false);
  function project(at: string): void {
    setSlide(at);
    setProjecting(true);
    // No name shows if the slides are put away by mistake.
    setTab('room');
  }
  const goOn = (): void => project(slide);
  // A clicker's start button sends Escape, which puts the slides away. Its Forward then brings them back.
  useKeys(tab === 'room' && !isProjecting ? forwardKeys(goOn) : {});
  const freePhones = (): void => void taught.set({ vote: null, question: null });
  function putAway(): void {
    if (room.vote?.isAnswered || room.question?.isAnswered) freePhones();
    setProjecting(false);
  }
  function toMarks(): void {
    freePhones();
    setProjecting(false);
    setSlide('debrief');
    setInPublic(!aside);
    setTab('marks');
  }

  return (
    <div class="scroll broad stack">
      <div class="title-row">
        <div class="row">
          <Title>{name}</Title>
          {taught.key && <Rename name={name} onRename={(next) => settings.change({ name: next })} />}
        </div>
        <Tabs tabs={tabs} labelOf={(each) => t(`tab.${each}`)} chosen={tab} onChoose={setTab} />
      </div>
      {notice}
      {tab === 'room' && (
        <>
          <div class="row">
            <Button class="green" shortcut="ArrowRight" onClick={goOn}>
              {t('lesson.project')}
            </Button>
            {(room.vote || room.question) && <Button onClick={freePhones}>{t('lesson.endVote')}</Button>}
          </div>
          {children}
          <section class="card stack">
            <JoinPoster {...props} />
            <PlayersProgress {...props} />
          </section>
        </>
      )}
      {tab === 'plan' && <LessonPlan schedule={challenge} venue={venueOf(room)} />}
      {tab === 'players' && players}
      {(tab === 'slides' || tab === 'marks') && (
        <Results
          {...props}
          tab={tab}
          notice={notice}
          isInPublic={isInPublic}
          settings={settings}
          onProject={isLive ? () => project('debrief') : undefined}
        />
      )}
      {isProjecting && isLive && (
        <Lesson {...props} at={slide} onAt={setSlide} aside={aside} onClose={putAway} onEnd={toMarks} />
      )}
    </div>
  );
}
