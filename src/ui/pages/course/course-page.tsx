/** A SCORM package's one page. Whatever goes wrong with the course system, the student can hand in by pasting. */
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Basis } from '../../../classroom/report/marks.ts';
import { isFinished } from '../../../game/moves.ts';
import type { Challenge, Game } from '../../../game/types.ts';
import { parseLabel } from '../../../game/values.ts';
import { parseLink } from '../../../links/link.ts';
import { movesIn } from '../../../package/record.ts';
import { challengeTitle } from '../../../words/challenge.ts';
import { t } from '../../../words/course.ts';
import { courseNotice } from '../../browser/built-in.ts';
import { setAddress } from '../../browser/route.ts';
import { LoneCard, Page } from '../../parts/page.tsx';
import { GameScreen } from '../../screens/game-screen.tsx';
import { PlayerBar } from '../../screens/player-bar.tsx';
import type { Pin } from '../../storage/attempts.ts';
import { ChallengePage } from '../play/challenge-page.tsx';
import { HandInCard } from '../play/student.tsx';
import { markFor, useCourseSeat } from './course-seat.ts';
import { type CourseSystem, connect } from './course-system.ts';

interface CourseGameProps {
  opened: Game;
  marking: Basis;
  student: string;
  /** Absent if nothing may be written to it. */
  system?: CourseSystem;
}

function CourseGame({ opened, marking, student, system }: CourseGameProps): JSX.Element {
  const { seat, game, isSaved } = useCourseSeat(opened, marking, system);
  const mark = useMemo(() => isFinished(game) && markFor(game, marking), [game]);
  const lead = isSaved ? (
    <section class="card stack highlight">
      <h2>{t('marked.title', { mark: mark || 0 })}</h2>
      <p>
        {t(`marked.${marking.by}`)} {t('marked.done')}
      </p>
    </section>
  ) : (
    mark !== false && <HandInCard game={game} student={student} />
  );
  return (
    <GameScreen
      seat={seat}
      chrome={{ title: challengeTitle(game.challenge) }}
      note={
        system &&
        seat.round === 1 && (
          <span class="tag violet">{t(`counts.${marking.by === 'completion' ? 'completion' : 'choices'}`)}</span>
        )
      }
      summary={{ label: t('finish'), lead }}
    >
      <PlayerBar name={student} />
    </GameScreen>
  );
}

function screenFor(challenge: Challenge, marking: Basis, system?: CourseSystem): JSX.Element {
  if (!system) {
    courseNotice.set(t('notice.missing'));
    // Asks for a name, rather than open whatever game was last played here.
    if (!history.state) setAddress('', { startedAt: 0 } satisfies Pin);
    return <ChallengePage challenge={challenge} />;
  }
  const name = parseLabel('name', system.id);
  const saved = movesIn(system.record, { challenge, name });
  const opened = { challenge, name, moves: typeof saved === 'string' ? [''] : saved, coached: [] };
  if (system.isCompleted && !isFinished(opened)) {
    return (
      <Page title={challengeTitle(challenge)}>
        <LoneCard title={t('completed.title')}>
          <p role="status">{t('completed.text')}</p>
        </LoneCard>
      </Page>
    );
  }
  const trouble = saved === 'unreadable' ? saved : !system.givesCredit && !system.isCompleted && 'preview';
  if (trouble) courseNotice.set(t(`notice.${trouble}`));
  return <CourseGame opened={opened} marking={marking} student={system.name} system={trouble ? undefined : system} />;
}

/** Once only, though a change of language makes the page afresh. */
let connection: { system?: CourseSystem } | undefined;

export function CoursePage({ link, marking }: { link: string; marking: Basis }): JSX.Element {
  connection ??= { system: connect() };
  return useState(() => screenFor(parseLink(link).challenge, marking, connection?.system))[0];
}
