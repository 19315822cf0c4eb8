/** A room's debrief and marks, filled in as its students play. */
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { revealedRounds } from '../../../classroom/pace.ts';
import type { Question } from '../../../classroom/report/questions.ts';
import { roomRows } from '../../../classroom/report/room-rows.ts';
import { roundsSet } from '../../../classroom/room.ts';
import { inSlices } from '../../../slices.ts';
import { teachWords as t } from '../../../words/teacher-words.ts';
import { useTask } from '../../compute/use-task.ts';
import { DebriefView } from '../../debrief/debrief-view.tsx';
import { MarksView } from '../../debrief/marks-view.tsx';
import { movesText } from '../../debrief/questions.tsx';
import { debriefed } from '../../debrief/report.ts';
import { Check } from '../../parts/field.tsx';
import { decisionsFor, roomClassId } from '../../storage/classes.ts';
import type { RoomProps } from './use-room-report.ts';

interface LiveReportProps extends RoomProps {
  tab: 'debrief' | 'marks';
  onAsked(classMoves: string): void;
}

export function LiveReport({ taught, room, challenge, tab, onAsked }: LiveReportProps): JSX.Element {
  const [{ code }, { players, together, upTo, state }] = [taught, room];
  const setting = { ...room, code, challenge };
  const [isTicked, setTicked] = useState<boolean>();
  const spoilers = isTicked ?? (together && !!upTo && revealedRounds(challenge, upTo) === roundsSet(setting));
  const [decisions] = useState(() => decisionsFor(roomClassId(code)));
  // A new list is taken only once the last is graded, or a large class on a slow laptop would never finish.
  const [graded, setGraded] = useState(players);
  const { result } = useTask(
    async (task) => {
      const rows = await inSlices(roomRows(setting, graded), task);
      return { graded, report: await inSlices(debriefed({ challenge, rows }), task) };
    },
    [graded, state],
  );
  useEffect(() => {
    if (result?.graded === graded) setGraded(players);
  }, [players, result]);
  if (!result) return <progress aria-label={t('grading')} />;
  const { report } = result;
  if (tab === 'marks') {
    const isMidway = state !== 'closed' && upTo !== null && revealedRounds(challenge, upTo) < challenge.rounds;
    return (
      <>
        {isMidway && <p class="warning">{t('close.forMarks')}</p>}
        <MarksView
          report={report}
          lists={[]}
          classId={roomClassId(code)}
          decisions={decisions}
          prefix={`room-${code}`}
        />
      </>
    );
  }
  const unchosen = players.reduce((sum, player) => sum + player.unchosen, 0);
  function ask(question: Question): void {
    const { game, round, turn } = question.example;
    const player = result?.graded[report.rows.findIndex((row) => row.game === game)].id;
    onAsked(movesText(question));
    taught.set({ vote: { player, round, turn } });
  }
  return (
    <>
      <div class="unprinted">
        <Check checked={spoilers} onChange={setTicked}>
          {t('spoilers')}
        </Check>
      </div>
      {unchosen > 0 && <p class="warning">{t('unchosen', { passes: unchosen })}</p>}
      <DebriefView reports={[report]} withheld={!spoilers} onAsk={ask} />
    </>
  );
}
