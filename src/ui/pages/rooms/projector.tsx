/** The big screen of a room that plays together, from which the teacher sets the pace. */

import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { BEFORE_START, isReveal, type Pace, paceAfter } from '../../../classroom/pace.ts';
import { hallCount } from '../../../classroom/report/hall.ts';
import { rulesOf } from '../../../game/challenge.ts';
import { dealOf } from '../../../solver/dealing.ts';
import { challengeTitle, GAME_NAME } from '../../../words/challenge.ts';
import { aboutGoal } from '../../../words/goals.ts';
import { castFor } from '../../../words/names.ts';
import { teachWords as t } from '../../../words/teacher-words.ts';
import { backKeys, forwardKeys, useKeys } from '../../browser/keys.ts';
import { Actions } from '../../parts/actions.tsx';
import { Banner } from '../../parts/banner.tsx';
import { Button } from '../../parts/button.tsx';
import { FullScreen } from '../../parts/slide.tsx';
import { preferences } from '../../storage/preferences.ts';
import { HallInterview, HallReveal } from './hall.tsx';
import { JoinPoster, spacedCode } from './lobby.tsx';
import type { RoomProps } from './use-room-report.ts';

/** In seconds, or 0 for none. */
const TIMERS = [0, 10, 20, 30, 60];
const timer = preferences('timer', { seconds: 0 });

function stepName({ challenge, room }: RoomProps, next: Pace | null): string {
  if (room.state === 'closed') return t('hall.debrief');
  if (room.state === 'paused') return t('resume');
  if (!next) return t('hall.debrief');
  if (next.decided) return t('hall.split');
  if (isReveal(challenge, next)) return t('hall.reveal');
  return next.round === room.upTo?.round && room.upTo.candidate > 0
    ? t('hall.next')
    : t('hall.begin', { round: next.round });
}

export function Projector({ onClose, onEnd, ...props }: RoomProps & { onClose(): void; onEnd(): void }): JSX.Element {
  const { taught, room, challenge } = props;
  const upTo = room.upTo ?? BEFORE_START;
  const { round, candidate } = upTo;
  const { seconds } = timer.use();
  const [showNames, setShowNames] = useState(false);
  const dealt = useMemo(() => {
    const rules = rulesOf(challenge, round);
    const cast = castFor(`${round}/${room.faces}`, rules.candidates);
    return { rules, cast, deal: dealOf({ challenge, name: '' }, round) };
  }, [round]);
  const count = useMemo(() => hallCount(room.players, upTo, dealt.deal.opening), [room.players, round, candidate]);
  const isInterview = candidate > 0 && !isReveal(challenge, upTo);
  const isChoosing = isInterview && !upTo.decided && count.choosing > 0;
  const [next, skipped] = [false, true].map((isSkip) => paceAfter(challenge, upTo, isSkip, isChoosing));

  const [warnedAt, setWarnedAt] = useState<string>();
  const place = `${round} ${candidate}`;
  const isTooSoon = isChoosing && count.pass + count.hire <= count.choosing / 2;
  const isWarning = isTooSoon && warnedAt === place;

  function goTo(pace: Pace | null): void {
    setWarnedAt(undefined);
    // Nobody can choose during a pause, so going on would pass for them all.
    if (room.state === 'paused') taught.set({ state: 'open' });
    else if (!pace || room.state === 'closed') onEnd();
    else {
      const isTimed = seconds > 0 && !pace.decided && !isReveal(challenge, pace);
      taught.set({ upTo: pace, seconds: isTimed ? seconds : null });
    }
  }
  function onPress(pace: Pace | null): void {
    if (pace?.decided && isTooSoon && !isWarning && room.state === 'open') setWarnedAt(place);
    else goTo(pace);
  }
  function goBack(): void {
    if (upTo.decided && room.state === 'open') goTo({ round, candidate });
    else setWarnedAt(undefined);
  }
  async function endHere(): Promise<void> {
    if (await taught.set({ state: 'closed' })) onEnd();
  }
  function changeTimer(): void {
    const chosen = TIMERS[(TIMERS.indexOf(seconds) + 1) % TIMERS.length];
    timer.change({ seconds: chosen });
    if (isChoosing) taught.set({ seconds: chosen || null });
  }
  const timeLeft = isChoosing && room.endsAt !== null ? room.endsAt - room.now : null;
  const isTimeUp = timeLeft !== null && timeLeft <= 0;
  useEffect(() => {
    if (isTimeUp) goTo(next);
  }, [isTimeUp && room.now]);
  // A skip never leaves the line.
  const canSkip = isInterview && candidate < dealt.rules.candidates;
  const skip = (): void => void (canSkip && onPress(skipped));
  const canEnd = isReveal(challenge, upTo) && next !== null && room.state !== 'closed';
  useKeys({
    ...forwardKeys(() => onPress(next)),
    ...backKeys(goBack),
    s: skip,
    t: changeTimer,
    e: canEnd ? endHere : undefined,
  });

  const heading = { round, rounds: challenge.rounds, code: spacedCode(taught.code).replace(' ', '\u00a0') };
  const title = t(room.joining ? 'hall.titleWithCode' : 'hall.title', heading);
  return (
    <FullScreen title={candidate === 0 ? challengeTitle(challenge) || GAME_NAME : title} onClose={onClose}>
      <Banner text={taught.trouble || (room.state === 'open' ? '' : t(`state.${room.state}`))} />
      {candidate === 0 && <JoinPoster code={taught.code} room={room} challenge={challenge} />}
      {isInterview && <HallInterview {...dealt} upTo={upTo} count={count} timeLeft={timeLeft} isWarning={isWarning} />}
      {isReveal(challenge, upTo) && (
        <HallReveal key={round} {...dealt} {...props} count={count} showNames={showNames} onShowNames={setShowNames} />
      )}
      <Actions>
        <Button shortcut="T" onClick={changeTimer}>
          {t('hall.timer', { count: seconds })}
        </Button>
        {upTo.decided && (
          <Button shortcut="ArrowLeft" onClick={goBack}>
            {t('hall.reopen')}
          </Button>
        )}
        {canEnd && (
          <Button shortcut="E" onClick={endHere}>
            {t('hall.end')}
          </Button>
        )}
        {canSkip && !skipped?.decided && (
          <Button shortcut="S" onClick={skip}>
            {t('hall.skip', aboutGoal(dealt.rules))}
          </Button>
        )}
        <Button key="next" class="green" shortcut="ArrowRight" onClick={() => onPress(next)}>
          {stepName(props, next)}
        </Button>
      </Actions>
    </FullScreen>
  );
}
