/** A SCORM package's one page. Whatever the course system answers, the student ends with a result to keep. */

import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Basis } from '../../../classroom/report/marks.ts';
import { isFinished, withAction, withNextRound } from '../../../game/moves.ts';
import type { Challenge } from '../../../game/types.ts';
import { parseLink } from '../../../links/result-link.ts';
import { challengeTitle } from '../../../words/challenge.ts';
import { joinSentences } from '../../../words/say.ts';
import { courseWords as t } from '../../../words/student-words.ts';
import { useDeviceClient } from '../../game/client/device-client.ts';
import { useAttempt } from '../../game/client/use-attempt.ts';
import { GameScreen } from '../../game/game-screen.tsx';
import { Button } from '../../kit/button.tsx';
import { LoneCard, Page } from '../../kit/page.tsx';
import { Status } from '../../kit/text.tsx';
import { courseNotice } from '../../platform/browser/built-in.ts';
import { ExercisePage, ResultToKeep } from '../exercise/exercise-page.tsx';
import { MainIdea } from '../exercise/main-idea.tsx';
import { PlayerBar } from '../exercise/player-bar.tsx';
import { CourseAttempt, type CourseStatus } from './course-attempt.ts';
import { connect } from './course-system.ts';

interface CourseGameProps {
  attempt: CourseAttempt;
  status: Exclude<CourseStatus, 'otherTab' | 'forgotten'>;
}

function noticeText({ status }: CourseGameProps, isOver: boolean): string {
  if (status === 'refused' || status === 'offline') return t(`notice.${status}.${isOver ? 'mark' : 'move'}`);
  return status === 'preview' || status === 'unreadable' ? t(`notice.${status}`) : '';
}

function MarkCard({ attempt, status }: CourseGameProps): JSX.Element {
  const { system, marking } = attempt;
  const [mark] = useState(() => (status === 'completed' ? system.mark : undefined) ?? attempt.mark());
  const delivery = status === 'refused' || status === 'offline' || status === 'unreadable' ? 'unsent' : status;
  return (
    <section class="card stack highlight">
      <h2>{status === 'preview' ? t('marked.previewTitle') : t('marked.title', { mark })}</h2>
      <Status>{joinSentences([status !== 'preview' && t(`marked.${marking.by}`), t(`marked.${delivery}`)])}</Status>
      <ResultToKeep game={attempt.game.peek()} student={system.studentName}>
        {attempt.isWriting() && (
          <Button onClick={() => attempt.end()}>{t(status === 'sent' ? 'done' : 'sendAgain')}</Button>
        )}
      </ResultToKeep>
    </section>
  );
}

function CourseGame(props: CourseGameProps): JSX.Element {
  const { attempt, status } = props;
  const game = attempt.game.value;
  const client = useDeviceClient({
    attempt: game,
    act: (action, deal) => attempt.play(withAction(attempt.game.peek(), deal, action)),
    nextRound: () => attempt.play(withNextRound(attempt.game.peek())),
  });
  const notice = noticeText(props, isFinished(game));
  useEffect(() => {
    courseNotice.value = notice;
    return () => {
      courseNotice.value = '';
    };
  }, [notice]);
  const counts = t(`counts.${attempt.marking.by === 'completion' ? 'completion' : 'choices'}`);
  return (
    <GameScreen
      client={client}
      header={{ title: challengeTitle(game.challenge) }}
      note={status === 'sent' && client.round === 1 && <span class="tag violet">{counts}</span>}
      summary={{ label: t('finish'), lead: [<MainIdea schedule={game.challenge} />, <MarkCard {...props} />] }}
    >
      <PlayerBar name={attempt.system.studentName} />
    </GameScreen>
  );
}

function InCourse({ attempt }: { attempt: CourseAttempt }): JSX.Element | null {
  const status = attempt.status.value;
  if (status === undefined) return null;
  if (status !== 'otherTab' && status !== 'forgotten') return <CourseGame attempt={attempt} status={status} />;
  return (
    <Page title={challengeTitle(attempt.game.peek().challenge)}>
      <LoneCard title={t(`${status}.title`)}>
        <Status>{t(`${status}.text`)}</Status>
      </LoneCard>
    </Page>
  );
}

function WithoutCourse({ challenge }: { challenge: Challenge }): JSX.Element {
  courseNotice.value = t('notice.missing');
  return <ExercisePage opened={useAttempt(challenge, false)} />;
}

/** A course site's own bar may stay fixed at the top of the window. */
const SPACE_FOR_A_BAR = 64;
const LOWEST_FRAME = 380;

/** A course page may put the game's frame half below the fold, and keeps the keys for itself until a click. */
function bringIntoSight(): void {
  window.focus();
  // It is null unless the page around it is from the same site, as a course system's is.
  const frame = frameElement as HTMLElement | null;
  if (!frame || frame.getBoundingClientRect().bottom <= parent.innerHeight + 1) return;
  frame.style.scrollMarginTop = `${SPACE_FOR_A_BAR}px`;
  frame.scrollIntoView({ block: 'start', behavior: 'instant' });
  const top = Math.ceil(frame.getBoundingClientRect().top);
  // The frame's own height may be set again by the page, so it is only capped.
  Object.assign(frame.style, { minHeight: '0', maxHeight: `max(${LOWEST_FRAME}px, 100dvh - ${top}px)` });
}

/** The course system is contacted once, although a change of language makes the page afresh. */
let visit: { attempt?: CourseAttempt } | undefined;

export function CoursePage({ link, marking }: { link: string; marking: Basis }): JSX.Element {
  useEffect(bringIntoSight, []);
  return useMemo(() => {
    const { challenge } = parseLink(link);
    if (!visit) {
      const system = connect();
      visit = { attempt: system && new CourseAttempt(system, challenge, marking) };
    }
    return visit.attempt ? <InCourse attempt={visit.attempt} /> : <WithoutCourse challenge={challenge} />;
  }, []);
}
