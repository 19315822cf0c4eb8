/** The big screen of a room that plays together, from which the teacher sets the pace. */

import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { BEFORE_START, isReveal, type Pace, paceAfter } from '../../../classroom/pace.ts';
import { hallCount } from '../../../classroom/report/hall.ts';
import { candidateAfter, viewOf } from '../../../game/round.ts';
import { rulesOf, startsAtCall } from '../../../game/schedule.ts';
import { sharedDeal } from '../../../solver/dealing.ts';
import { aboutGoal } from '../../../words/goals.ts';
import { castFor } from '../../../words/names.ts';
import { slideWords, teachWords as t } from '../../../words/teacher-words.ts';
import type { NextStep } from '../../kit/actions.tsx';
import { Button } from '../../kit/button.tsx';
import { useHistoryState } from '../../platform/browser/history-state.ts';
import { useKeys } from '../../platform/browser/keys.ts';
import { preferences } from '../../platform/storage/preferences.ts';
import type { RoomProps } from '../classes/use-room-report.ts';
import { backKeys, onePress } from '../slides/clicker.ts';
import { reasonSlide } from '../slides/position-slides.tsx';
import { previousSlide, type Slide, SlideView } from '../slides/slide.tsx';
import { HallInterview, HallReveal, hallWords } from './hall.tsx';
import { useTimer } from './use-timer.ts';

/** In seconds, or 0 for none. */
const TIMERS = [0, 10, 20, 30, 60];
const timer = preferences('timer', { seconds: 0 });

/** Goes through the lengths of the timer that each choice is to have. */
export function TimerButton({ onChange }: { onChange?(seconds: number): void }): JSX.Element {
  const { seconds } = timer.use();
  function change(): void {
    const chosen = TIMERS[(TIMERS.indexOf(seconds) + 1) % TIMERS.length];
    timer.change({ seconds: chosen });
    onChange?.(chosen);
  }
  useKeys({ t: change });
  return (
    <Button shortcut="T" onClick={change}>
      {t('hall.timer', { count: seconds })}
    </Button>
  );
}

/** Opens the line as far as `pace`, with the teacher's timer if there is a choice to make. */
export function advanceTo({ taught, challenge }: RoomProps, pace: Pace): void {
  const { seconds } = timer.get();
  const isTimed = seconds > 0 && !pace.decided && !isReveal(challenge, pace);
  taught.set({ upTo: pace, seconds: isTimed ? seconds : null, question: null });
}

function stepName({ challenge, room }: RoomProps, next: Pace | null): string {
  if (room.state === 'paused') return t('resume');
  if (!next) return slideWords('next');
  if (next.decided) return t('hall.split');
  if (isReveal(challenge, next)) return t('hall.reveal');
  return next.round === room.upTo?.round ? t('hall.next') : t('hall.begin', { round: next.round });
}

interface ProjectorProps extends RoomProps {
  /** The lesson goes on to its next step after this round. */
  lastRound: number;
  onEnd(): void;
}

export function Projector({ lastRound, onEnd, ...props }: ProjectorProps): JSX.Element {
  const { taught, room, challenge } = props;
  const upTo = room.upTo ?? BEFORE_START;
  const { round, candidate } = upTo;
  const [showNames, setShowNames] = useState(false);
  const dealt = useMemo(() => {
    const rules = rulesOf(challenge, round);
    const cast = castFor(`${round}/${room.faces}`, rules.candidates);
    return { rules, cast, deal: sharedDeal(challenge, round) };
  }, [round]);
  const count = useMemo(() => hallCount(room.players, upTo, dealt.deal.opening), [room.players, round, candidate]);
  const isInterview = !isReveal(challenge, upTo);
  const isChoosing = isInterview && !upTo.decided && count.searching > 0;
  const { opening } = dealt.deal;
  const isAtCall = opening !== undefined && candidate === candidateAfter(opening);
  const afterSkip = paceAfter(challenge, upTo, 'skip', isChoosing);
  // Once a hard call has been made, the line goes on from one contender to the next.
  const following =
    startsAtCall(challenge, round) && !(isAtCall && isChoosing)
      ? afterSkip
      : paceAfter(challenge, upTo, 'next', isChoosing);
  const next = following && following.round <= lastRound ? following : null;

  /** The round whose reason is on the screen now, or 0. */
  const [reasonRound, setReasonRound] = useHistoryState('reasonRound', 0);
  const hasReason = isAtCall && upTo.decided && room.state === 'open';
  const isOnReason = hasReason && reasonRound === round;
  async function explain(): Promise<void> {
    if (upTo.explained || (await taught.set({ upTo: { ...upTo, explained: true } }))) setReasonRound(round);
  }

  const [warnedAt, setWarnedAt] = useState<string>();
  const place = `${round} ${candidate}`;
  // Nobody waits for a phone that has let a choice go by already. It is too soon until over half of the rest have chosen.
  const awaited = count.searching - count.idle;
  const isTooSoon = isChoosing && awaited > 0 && count.pass + count.hire <= awaited / 2;
  const isWarning = isTooSoon && warnedAt === place;

  function goTo(pace: Pace | null): void {
    setWarnedAt(undefined);
    // Nobody can choose during a pause, so going on would pass for them all.
    if (room.state === 'paused') taught.set({ state: 'open' });
    else if (pace) advanceTo(props, pace);
    else onEnd();
  }
  function onPress(pace: Pace | null): void {
    if (pace?.decided && isTooSoon && !isWarning && room.state === 'open') setWarnedAt(place);
    else goTo(pace);
  }
  async function endHere(): Promise<void> {
    if (await taught.set({ state: 'closed' })) onEnd();
  }
  // The timer counts as a press, so that a real one just after it does not skip the split.
  const timeLeft = useTimer(
    props,
    isChoosing,
    onePress(() => goTo(next)),
  );
  // There is no skip from the last candidate, so that a press too many cannot start the reveal.
  const canSkip = isInterview && !startsAtCall(challenge, round) && candidate < dealt.rules.candidates;
  const skip = onePress(() => canSkip && onPress(afterSkip));
  const canEnd = isReveal(challenge, upTo) && next !== null;
  useKeys({ s: skip, e: canEnd ? endHere : undefined, ...backKeys(() => setWarnedAt(undefined)) });

  function backStep(): NextStep | undefined {
    if (isOnReason) return previousSlide(() => setReasonRound(0));
    if (!upTo.decided || room.state !== 'open' || upTo.explained) return undefined;
    return { label: t('hall.reopen'), onClick: () => goTo({ round, candidate }) };
  }

  const reason = useMemo(
    () => isOnReason && reasonSlide({ rules: dealt.rules, view: viewOf(dealt.rules, dealt.deal, opening) }),
    [isOnReason, round],
  );
  function slideNow(): Slide {
    if (reason) return reason;
    const roundText = t('hall.round', { round, rounds: challenge.rounds.length });
    return {
      key: 'hall',
      ...hallWords({ ...dealt, count }, upTo),
      body: isInterview ? (
        <HallInterview
          {...dealt}
          roundText={roundText}
          upTo={upTo}
          count={count}
          timeLeft={timeLeft}
          isWarning={isWarning}
        />
      ) : (
        <HallReveal
          key={round}
          {...dealt}
          {...props}
          roundText={roundText}
          count={count}
          showNames={showNames}
          onShowNames={setShowNames}
        />
      ),
    };
  }

  const forward =
    hasReason && !isOnReason
      ? { label: t('hall.reason'), onClick: explain }
      : { label: stepName(props, next), onClick: () => onPress(next) };
  return (
    <SlideView slide={slideNow()} back={backStep()} next={forward}>
      <TimerButton onChange={(seconds) => isChoosing && taught.set({ seconds: seconds || null })} />
      {canEnd && (
        <Button shortcut="E" onClick={endHere}>
          {t('hall.end')}
        </Button>
      )}
      {canSkip && !afterSkip?.decided && (
        <Button shortcut="S" onClick={skip}>
          {t('hall.skip', aboutGoal(dealt.rules))}
        </Button>
      )}
    </SlideView>
  );
}
