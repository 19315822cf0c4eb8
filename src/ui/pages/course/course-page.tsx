/** A SCORM package's one page. Whatever the course system answers, the student ends with a result to keep. */

import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Basis } from '../../../classroom/report/marks.ts';
import { isFinished } from '../../../game/moves.ts';
import { withAction, withNextRound } from '../../../game/playing.ts';
import type { Challenge } from '../../../game/types.ts';
import { parseLink } from '../../../links/result-link.ts';
import { challengeTitle } from '../../../words/challenge.ts';
import { joinSentences } from '../../../words/say.ts';
import { courseWords as t } from '../../../words/student-words.ts';
import { courseNotice } from '../../browser/built-in.ts';
import { setAddress } from '../../browser/route.ts';
import { useDeviceClient } from '../../device/device-client.ts';
import { Button } from '../../parts/button.tsx';
import { LoneCard, Page } from '../../parts/page.tsx';
import { Status } from '../../parts/status.tsx';
import { GameScreen } from '../../screens/game-screen.tsx';
import { PlayerBar } from '../../screens/player-bar.tsx';
import type { PinnedAttempt } from '../../storage/attempts.ts';
import { ChallengePage } from '../play/challenge-page.tsx';
import { ResultToKeep } from '../play/student.tsx';
import { CourseAttempt, type CourseStatus } from './course-attempt.ts';
import { connect } from './course-system.ts';
import { bringIntoSight } from './in-sight.ts';

interface CourseGameProps {
  attempt: CourseAttempt;
  standing: Exclude<CourseStatus, 'otherTab' | 'forgotten'>;
}

function noticeText({ standing }: CourseGameProps, isOver: boolean): string {
  if (standing === 'refused' || standing === 'offline') return t(`notice.${standing}.${isOver ? 'mark' : 'move'}`);
  return standing === 'preview' || standing === 'unreadable' ? t(`notice.${standing}`) : '';
}

function MarkCard({ attempt, standing }: CourseGameProps): JSX.Element {
  const { system, marking } = attempt;
  const [mark] = useState(() => (standing === 'completed' ? system.mark : undefined) ?? attempt.mark());
  const delivery = standing === 'refused' || standing === 'offline' || standing === 'unreadable' ? 'unsent' : standing;
  return (
    <section class="card stack highlight">
      <h2>{standing === 'preview' ? t('marked.previewTitle') : t('marked.title', { mark })}</h2>
      <Status>{joinSentences([standing !== 'preview' && t(`marked.${marking.by}`), t(`marked.${delivery}`)])}</Status>
      <ResultToKeep game={attempt.game.get()} student={system.name}>
        {attempt.isWriting() && (
          <Button onClick={() => attempt.end()}>{t(standing === 'sent' ? 'done' : 'sendAgain')}</Button>
        )}
      </ResultToKeep>
    </section>
  );
}

function CourseGame(props: CourseGameProps): JSX.Element {
  const { attempt, standing } = props;
  const game = attempt.game.use();
  const client = useDeviceClient({
    attempt: game,
    act: (action, deal) => attempt.play(withAction(attempt.game.get(), deal, action)),
    nextRound: () => attempt.play(withNextRound(attempt.game.get())),
  });
  const notice = noticeText(props, isFinished(game));
  useEffect(() => {
    courseNotice.set(notice);
    return () => courseNotice.set('');
  }, [notice]);
  const counts = t(`counts.${attempt.marking.by === 'completion' ? 'completion' : 'choices'}`);
  return (
    <GameScreen
      client={client}
      header={{ title: challengeTitle(game.challenge) }}
      note={standing === 'sent' && client.round === 1 && <span class="tag violet">{counts}</span>}
      summary={{ label: t('finish'), lead: <MarkCard {...props} /> }}
    >
      <PlayerBar name={attempt.system.name} />
    </GameScreen>
  );
}

function InCourse({ attempt }: { attempt: CourseAttempt }): JSX.Element | null {
  const standing = attempt.standing.use();
  if (standing === undefined) return null;
  if (standing !== 'otherTab' && standing !== 'forgotten') return <CourseGame attempt={attempt} standing={standing} />;
  return (
    <Page title={challengeTitle(attempt.game.get().challenge)}>
      <LoneCard title={t(`${standing}.title`)}>
        <Status>{t(`${standing}.text`)}</Status>
      </LoneCard>
    </Page>
  );
}

function withoutCourse(challenge: Challenge): JSX.Element {
  courseNotice.set(t('notice.missing'));
  // Asks for a name, rather than open whatever game was last played here.
  if (!history.state) setAddress('', { startedAt: 0 } satisfies PinnedAttempt);
  return <ChallengePage challenge={challenge} />;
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
    return visit.attempt ? <InCourse attempt={visit.attempt} /> : withoutCourse(challenge);
  }, []);
}
