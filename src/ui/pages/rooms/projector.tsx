/** The big screen of a room that plays together, from which the teacher sets the pace. */
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { BEFORE_START, isReveal, type Pace, paceAfter } from '../../../classroom/pace.ts';
import { hallCount } from '../../../classroom/report/hall.ts';
import { rulesOf } from '../../../game/challenge.ts';
import { dealRound } from '../../../game/deal.ts';
import { challengeTitle, GAME_NAME } from '../../../words/challenge.ts';
import { castFor } from '../../../words/names.ts';
import { t } from '../../../words/teach.ts';
import { forwardKeys, useKeys } from '../../browser/keys.ts';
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
  if (room.state === 'paused') return t('resume');
  if (!next) return t('hall.debrief');
  if (next.decided) return t('hall.split');
  if (isReveal(challenge, next)) return t('hall.reveal');
  return next.candidate > 1 ? t('hall.next') : t('hall.begin', { round: next.round });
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
    return { rules, cast, deal: dealRound(rules, challenge.seed, round) };
  }, [round]);
  const count = useMemo(() => hallCount(room.players, upTo), [room.players, round, candidate]);
  const isInterview = candidate > 0 && !isReveal(challenge, upTo);
  const isChoosing = isInterview && !upTo.decided && count.choosing > 0;
  const [next, skipped] = [false, true].map((isSkip) => paceAfter(challenge, upTo, isSkip, isChoosing));

  function goTo(pace: Pace | null): void {
    // Nobody can choose during a pause, so going on would pass for them all.
    if (room.state === 'paused') taught.set({ state: 'open' });
    else if (!pace) onEnd();
    else {
      const isTimed = seconds > 0 && !pace.decided && !isReveal(challenge, pace);
      taught.set({ upTo: pace, seconds: isTimed ? seconds : null });
    }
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
  // There is no going back, so a clicker's other button is free to skip. It never leaves the line.
  const canSkip = isInterview && candidate < dealt.rules.candidates;
  const skip = (): void => void (canSkip && goTo(skipped));
  useKeys({ ...forwardKeys(() => goTo(next)), s: skip, arrowleft: skip, arrowup: skip, pageup: skip, t: changeTimer });

  const heading = { round, rounds: challenge.rounds, code: spacedCode(taught.code).replace(' ', '\u00a0') };
  const title = t(room.joining ? 'hall.titleWithCode' : 'hall.title', heading);
  return (
    <FullScreen title={candidate === 0 ? challengeTitle(challenge) || GAME_NAME : title} onClose={onClose}>
      <Banner text={taught.trouble || (room.state === 'open' ? '' : t(`state.${room.state}`))} />
      {candidate === 0 && <JoinPoster code={taught.code} room={room} challenge={challenge} />}
      {isInterview && <HallInterview {...dealt} upTo={upTo} count={count} timeLeft={timeLeft} />}
      {isReveal(challenge, upTo) && (
        <HallReveal key={round} {...dealt} {...props} count={count} showNames={showNames} onShowNames={setShowNames} />
      )}
      <Actions>
        <Button shortcut="T" onClick={changeTimer}>
          {t('hall.timer', { count: seconds })}
        </Button>
        {canSkip && !skipped?.decided && (
          <Button shortcut="S" onClick={skip}>
            {t('hall.skip')}
          </Button>
        )}
        <Button key="next" class="green" shortcut="ArrowRight" onClick={() => goTo(next)}>
          {stepName(props, next)}
        </Button>
      </Actions>
    </FullScreen>
  );
}
