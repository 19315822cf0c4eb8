/** A room's lesson, as slides: join, the rules, play, and then the debrief, which ends on a vote. */

import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { BEFORE_START, isPast } from '../../../classroom/pace.ts';
import { isCall } from '../../../game/schedule.ts';
import { teachWords as t } from '../../../words/teacher-words.ts';
import type { NextStep } from '../../kit/actions.tsx';
import { Banner } from '../../kit/banner.tsx';
import { Button } from '../../kit/button.tsx';
import { settingsOfClass } from '../../platform/storage/classes.ts';
import { useWork } from '../../platform/work/use-work.ts';
import { gradeRoom, nameOf } from '../classes/all-classes.ts';
import { useDebriefs } from '../classes/use-debriefs.ts';
import type { RoomProps } from '../classes/use-room-report.ts';
import { type Debriefed, debriefSlides, questionsOf } from '../slides/debrief-slides.tsx';
import type { MoveCount } from '../slides/question-slides.tsx';
import { rulesSlide } from '../slides/rules-slide.tsx';
import { Deck, FullScreen, nextSlide, previousSlide, SlideView } from '../slides/slide.tsx';
import { ClosingLines, finishedIn, JoinLine, JoinPoster, PlayersProgress, phoneSite, ReachWarning } from './lobby.tsx';
import { Projector } from './projector.tsx';

/** Play at the students' own pace. With the same deals, the room has to close before the debrief gives them away. */
function Playing({ before, onEnd, ...props }: RoomProps & { before: NextStep; onEnd(): void }): JSX.Element {
  const { taught, room, challenge } = props;
  const [isWarned, setWarned] = useState(false);
  const [finished, joined] = [finishedIn(props), room.players.length];
  const isOpen = room.state !== 'closed';
  const mustClose = isOpen && !challenge.assignment?.ownDeals;
  async function goOn(): Promise<void> {
    if (isOpen && finished < joined && !isWarned) setWarned(true);
    else if (!mustClose || (await taught.set({ state: 'closed' }))) onEnd();
  }
  const body = (
    <div class="stack">
      <p class="count">{t('lobby.count', { joined, finished })}</p>
      <PlayersProgress {...props} />
      {isWarned && (
        <p class="warning">
          {t(mustClose ? 'lesson.cutsOff' : 'lesson.playOn')}
          {mustClose && <ClosingLines {...props} />}
        </p>
      )}
    </div>
  );
  return (
    <SlideView
      slide={{ key: 'play', title: nameOf(taught.classId), body, say: t('lesson.sayPlay') }}
      back={before}
      next={{ label: t('hall.debrief'), onClick: goOn }}
    />
  );
}

interface AtSlideProps extends RoomProps {
  /** The key of the slide that is showing. */
  at: string;
  onAt(key: string): void;
  onEnd(): void;
}

/** The last step of a lesson that some have yet to finish. */
function AskToClose({ onAt, onEnd, ...props }: AtSlideProps): JSX.Element {
  const { taught, room } = props;
  const body = (
    <div class="stack">
      <p class="count">{t('lobby.count', { joined: room.players.length, finished: finishedIn(props) })}</p>
      <p>
        <ClosingLines {...props} />
      </p>
    </div>
  );
  const close = async (): Promise<void> => void ((await taught.set({ state: 'closed' })) && onEnd());
  return (
    <SlideView
      slide={{ key: 'close', title: t('lesson.askToClose'), body, say: t('lesson.sayClose') }}
      back={previousSlide(() => onAt('debrief'))}
      next={{ label: t('lesson.closeToMarks'), onClick: close }}
    >
      <Button onClick={onEnd}>{t('lesson.leaveOpen')}</Button>
    </SlideView>
  );
}

function DebriefSlides({
  reports,
  at,
  onAt,
  onEnd,
  taught,
  room,
  challenge,
}: AtSlideProps & { reports: Debriefed[] }): JSX.Element {
  const { vote, players } = room;
  // The projector has given the reason for each hard call already.
  const isExplained = room.together && challenge.rounds.every(isCall);
  const votes: MoveCount = {};
  for (const { choice } of players) if (choice) votes[choice] = (votes[choice] ?? 0) + 1;
  const slides = useMemo(() => {
    const call = vote ? { rules: vote.rules, view: vote.view, seed: vote.cast } : undefined;
    return debriefSlides(reports, { isProjected: true, isExplained, vote: { call, votes } });
  }, [reports, vote?.id, JSON.stringify(votes)]);

  // The phones follow the slides: they vote on the question, and then see its answer.
  const { key } = slides.find((slide) => slide.key === at) ?? slides[0];
  useEffect(() => {
    const example = key === 'question' && !vote && questionsOf(reports[0], isExplained).last?.question.example;
    if (!example) return;
    const { place } = reports[0].rows.find((row) => row.game === example.game) ?? {};
    const player = players.find(({ number }) => place && 'number' in place && place.number === number);
    if (player) taught.set({ vote: { player: player.id, round: example.round, turn: example.turn } });
  }, [key]);
  useEffect(() => {
    if (vote && key !== 'question') taught.set({ vote: key === 'answer' ? 'answer' : null });
  }, [key, vote?.id]);

  const isDone = room.together || room.state === 'closed' || finishedIn({ taught, room, challenge }) === players.length;
  async function finish(): Promise<void> {
    if (!(await taught.set({ vote: null, ...(isDone && { state: 'closed' }) }))) return;
    if (isDone) onEnd();
    else onAt('close');
  }
  function backToPlay(): void {
    if (vote) taught.set({ vote: null });
    onAt('play');
  }
  const after = {
    label: t(isDone && room.state !== 'closed' ? 'lesson.closeToMarks' : 'lesson.toMarks'),
    onClick: finish,
  };
  return <Deck slides={slides} at={at} onAt={onAt} before={previousSlide(backToPlay)} after={after} />;
}

/** The class is not graded again at each move, so that no slide changes while a straggler plays on. */
function Graded(props: AtSlideProps): JSX.Element {
  const { taught, room } = props;
  const { latest: result } = useWork((task) => gradeRoom(taught.code, room, task), [room.state]);
  const reports = useDebriefs(taught.classId, result, settingsOfClass(taught.classId).get().compared);
  return reports ? <DebriefSlides {...props} reports={reports} /> : <progress aria-label={t('grading')} />;
}

interface LessonProps extends AtSlideProps {
  onClose(): void;
  aside?: ComponentChildren;
}

/**
 * In a room at the students' own pace, those who join during the first slides wait for the rules. Putting the slides away
 * lets them start, so that no room is left waiting by mistake. Returns a function that does that too.
 */
function useCommonStart({ taught, room, at }: AtSlideProps): () => void {
  const isHeld = useRef(false);
  isHeld.current = !room.together && room.state !== 'closed' && room.upTo !== null && !isPast(room.upTo, BEFORE_START);
  const letStart = (): void => void (isHeld.current && taught.set({ upTo: null }));
  useEffect(() => {
    const hasBegun = room.players.some(({ moves }) => moves[0] !== '');
    if (at !== 'join' || hasBegun || room.upTo || room.state !== 'open') return undefined;
    taught.set({ upTo: BEFORE_START });
    return letStart;
  }, []);
  return letStart;
}

export function Lesson({ onClose, aside, ...props }: LessonProps): JSX.Element {
  const { taught, room, challenge, at, onAt } = props;
  const letStart = useCommonStart(props);
  // The hold may reach this page only after the teacher has pressed on, and is then lifted too.
  useEffect(() => void (at === 'play' && letStart()), [at, at === 'play' && room.upTo === null]);
  const show = (key: string) => (): void => onAt(key);
  function slideNow(): JSX.Element {
    if (at === 'join') {
      const slide = { key: at, title: t('lesson.join'), body: <JoinPoster {...props} />, say: t('lesson.sayJoin') };
      return <SlideView slide={slide} next={nextSlide(show(room.together ? 'play' : 'rules'))} />;
    }
    if (at === 'rules') {
      const start = { label: t('lesson.start'), onClick: show('play') };
      return <SlideView slide={rulesSlide(challenge)} back={previousSlide(show('join'))} next={start} />;
    }
    if (at === 'close') return <AskToClose {...props} />;
    if (at !== 'play') return <Graded {...props} />;
    if (room.together) return <Projector {...props} before={previousSlide(show('join'))} onEnd={show('debrief')} />;
    return <Playing {...props} before={previousSlide(show('rules'))} onEnd={show('debrief')} />;
  }
  return (
    <FullScreen title={nameOf(taught.classId)} onClose={onClose} aside={aside}>
      <Banner text={taught.trouble || (room.state === 'paused' ? t('state.paused') : '')} />
      {at === 'join' && !aside && !phoneSite(room) && <ReachWarning room={room} />}
      {(at === 'rules' || at === 'play') && <JoinLine {...props} />}
      {slideNow()}
    </FullScreen>
  );
}
