/** In a room that plays together, someone who has hired watches their hire survive or fall as the teacher goes on. */

import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import type { RoomView } from '../../../classroom/room.ts';
import { canWin, lowestWinningRank } from '../../../game/goal.ts';
import { ladderOf } from '../../../game/round.ts';
import { rulesOf } from '../../../game/schedule.ts';
import { parseSchedule } from '../../../game/schedule-fields.ts';
import type { Cast, Rules } from '../../../game/types.ts';
import { ordinal, plainNumber } from '../../../words/format.ts';
import { aboutGoal } from '../../../words/goals.ts';
import { castFor } from '../../../words/names.ts';
import { t as result } from '../../../words/result.ts';
import { roomsWords as t } from '../../../words/student-words.ts';
import { outcomeContent, revealContent } from '../../game/result/reveal-content.ts';
import { StageBox } from '../../game/stage/stage-box.tsx';
import { LoneCard, Title } from '../../kit/page.tsx';
import { Status } from '../../kit/text.tsx';
import { playSound } from '../../platform/sound/sound.ts';
import '../../game/result/result.css';

function Hire({
  rules,
  cast,
  hired,
  ranks,
}: {
  rules: Rules;
  cast: Cast;
  hired: number;
  ranks: number[];
}): JSX.Element {
  const reached = ranks.length;
  const rank = ladderOf(ranks).indexOf(hired) + 1;
  const standing = { candidate: reached, rank };
  const hasWon = reached === rules.candidates && canWin(rules, standing);
  const better = reached > hired ? ranks[reached - 1] < rank : null;
  const content = useMemo(
    () =>
      hasWon
        ? outcomeContent(rules, cast, hired, rank, 'won')
        : revealContent(rules, cast, { hired, rank, reached }, better),
    [reached],
  );
  useEffect(
    () => playSound(hasWon ? 'win' : better && rank === lowestWinningRank(rules) + 1 ? 'no' : 'arrive'),
    [reached],
  );
  const blanks = {
    ...aboutGoal(rules),
    hire: cast.nameOf(hired),
    rank: ordinal(rank),
    candidate: plainNumber(reached),
    candidates: plainNumber(cast.size),
  };
  return (
    <div class="scroll result parading watching">
      <Title>{result('held.title', blanks)}</Title>
      <StageBox content={content} />
      <Status class="status">
        {t(`together.${hasWon ? 'won' : canWin(rules, standing) ? 'survives' : 'fallen'}`, blanks)}
      </Status>
    </div>
  );
}

export function Watching({ view: { hires, hall: ranks = [], faces, schedule } }: { view: RoomView }): JSX.Element {
  const [round, hired] = [hires.length, hires[hires.length - 1]];
  const rules = rulesOf(parseSchedule(schedule), round);
  const cast = useMemo(() => castFor(`${round}/${faces}`, rules.candidates), [round]);
  if (hired !== null) return <Hire key={round} rules={rules} cast={cast} hired={hired} ranks={ranks} />;
  return (
    <LoneCard title={result('hired.you.nobody')}>
      <Status>{t('together.reveal')}</Status>
    </LoneCard>
  );
}
