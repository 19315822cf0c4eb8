/** Together, someone whose round is over watches their hire survive or fall, as the teacher goes on. */
import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import type { RoomView } from '../../../classroom/room.ts';
import { rulesOf } from '../../../game/challenge.ts';
import { ladderOf } from '../../../game/round.ts';
import type { Cast } from '../../../game/types.ts';
import { bare, ordinal } from '../../../words/format.ts';
import { castFor } from '../../../words/names.ts';
import { t as result } from '../../../words/result.ts';
import { t } from '../../../words/rooms.ts';
import { play } from '../../browser/sound.ts';
import { LoneCard, Title } from '../../parts/page.tsx';
import { revealShot, verdictShot } from '../../screens/reveal-shot.ts';
import { StageBox } from '../../screens/stage-box.tsx';
import '../../styles/result.css';

function Hire({ cast, hired, hall }: { cast: Cast; hired: number; hall: number[] }): JSX.Element {
  const reached = hall.length;
  const rank = ladderOf(hall).indexOf(hired) + 1;
  const hasWon = reached === cast.size && rank === 1;
  const better = reached > hired ? hall[reached - 1] < rank : null;
  const shot = useMemo(
    () => (hasWon ? verdictShot(cast, hired, rank, 'won') : revealShot(cast, { hired, rank, reached }, better)),
    [reached],
  );
  useEffect(() => play(hasWon ? 'win' : better && rank === 2 ? 'no' : 'arrive'), [reached]);
  const blanks = {
    hire: cast.nameOf(hired),
    rank: ordinal(rank),
    candidate: bare(reached),
    candidates: bare(cast.size),
  };
  return (
    <div class="scroll result parading watching">
      <Title>{result('held.title', blanks)}</Title>
      <StageBox shot={shot} />
      <p role="status" class="status">
        {t(`together.${hasWon ? 'won' : rank === 1 ? 'survives' : 'fallen'}`, blanks)}
      </p>
    </div>
  );
}

export function Watching({ view: { hires, hall = [], faces, schedule } }: { view: RoomView }): JSX.Element {
  const [round, hired] = [hires.length, hires[hires.length - 1]];
  const cast = useMemo(() => castFor(`${round}/${faces}`, rulesOf(schedule, round).candidates), [round]);
  if (hired !== null) return <Hire key={round} cast={cast} hired={hired} hall={hall} />;
  return (
    <LoneCard title={result('hired.you.nobody')}>
      <p role="status">{t('together.reveal')}</p>
    </LoneCard>
  );
}
