/** The slides that are made from a room's play. If they end on a question, the phones vote on it. */

import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { lessonOf } from '../../../classroom/lessons/lessons.ts';
import { venueOf } from '../../../classroom/lessons/running-order.ts';
import { isCall } from '../../../game/schedule.ts';
import { teachWords as t } from '../../../words/teacher-words.ts';
import type { NextStep } from '../../kit/actions.tsx';
import { settingsOfClass } from '../../platform/storage/classes.ts';
import { useWork } from '../../platform/work/use-work.ts';
import { gradeRoom } from '../classes/all-classes.ts';
import { useDebriefs } from '../classes/use-debriefs.ts';
import type { RoomProps } from '../classes/use-room-report.ts';
import { type Debriefed, debriefSlides, positionsToShow } from '../slides/debrief-slides.tsx';
import type { MoveCount } from '../slides/position-slides.tsx';
import { Deck } from '../slides/slide.tsx';

interface LiveDebriefProps extends RoomProps {
  /** The key of the debrief's slide that is showing. */
  at: string;
  onAt(key: string): void;
  before?: NextStep;
  after: NextStep;
}

function Slides({
  reports,
  taught,
  room,
  challenge,
  ...place
}: LiveDebriefProps & { reports: Debriefed[] }): JSX.Element {
  const { vote, players } = room;
  const votes: MoveCount = {};
  for (const { choice } of players) if (choice) votes[choice] = (votes[choice] ?? 0) + 1;
  const slides = useMemo(() => {
    const call = vote ? { rules: vote.rules, view: vote.view, seed: vote.cast } : undefined;
    return debriefSlides(reports, {
      isProjected: true,
      isExplained: room.together && challenge.rounds.some(isCall),
      isInLesson: lessonOf(challenge, venueOf(room)) !== undefined,
      vote: { call, votes },
    });
  }, [reports, vote?.id, JSON.stringify(votes)]);

  // The phones follow the slides: they vote on the question, and then see its answer.
  const at = place.at || (vote ? (vote.isAnswered ? 'answer' : 'question') : '');
  const { key } = slides.find((slide) => slide.key === at) ?? slides[0];
  useEffect(() => {
    const example = key === 'question' && !vote && positionsToShow(reports[0])[1]?.example;
    if (!example) return;
    const { place } = reports[0].rows.find((row) => row.game === example.game) ?? {};
    const player = players.find(({ number }) => place && 'number' in place && place.number === number);
    if (player) taught.set({ vote: { player: player.id, round: example.round, turn: example.turn } });
  }, [key]);
  useEffect(() => {
    if (vote && key !== 'question') taught.set({ vote: key === 'answer' ? 'answer' : null });
  }, [key, vote?.id]);
  return <Deck {...place} slides={slides} at={at} />;
}

/** The class is not graded again at each move, so that no slide changes while a straggler plays on. */
export function LiveDebrief(props: LiveDebriefProps): JSX.Element {
  const { taught, room } = props;
  const { latest: result } = useWork((task) => gradeRoom(taught.code, room, task), [room.state]);
  const reports = useDebriefs(taught.classId, result, settingsOfClass(taught.classId).get().compared);
  return reports ? <Slides {...props} reports={reports} /> : <progress aria-label={t('grading')} />;
}
