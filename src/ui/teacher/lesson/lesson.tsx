/** A room's lesson on the projector. It goes along the running order, and the phones follow it. */

import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { indexToShow, questionAt, runningOrder, type Stop, venueOf } from '../../../classroom/lessons/running-order.ts';
import { startOf } from '../../../classroom/pace.ts';
import { teachWords as t } from '../../../words/teacher-words.ts';
import type { NextStep } from '../../kit/actions.tsx';
import { Banner } from '../../kit/banner.tsx';
import { nameOf } from '../classes/all-classes.ts';
import type { RoomProps } from '../classes/use-room-report.ts';
import { isLessonStop } from '../slides/lesson-slides.tsx';
import { rulesSlide } from '../slides/rules-slide.tsx';
import { FullScreen, nextSlide, previousSlide, SlideView } from '../slides/slide.tsx';
import { LiveDebrief } from './live-debrief.tsx';
import { LiveStep } from './live-step.tsx';
import { finishedIn, JoinLine, JoinPoster, phoneSite, ReachWarning } from './lobby.tsx';
import { AskToClose, Playing, useCommonStart } from './own-pace.tsx';
import { advanceTo, Projector, TimerButton } from './projector.tsx';

interface LessonProps extends RoomProps {
  /** The key of the stop that was last shown. After a slash comes the key of a slide within it, or `close`. */
  at: string;
  onAt(key: string): void;
  onEnd(): void;
  onClose(): void;
  aside?: ComponentChildren;
}

/** Keeps the phones on the question that belongs to this stop. It tries again when the connection comes back. */
function useQuestionOnPhones({ taught, room }: RoomProps, stops: Stop[], index: number): void {
  useEffect(() => {
    if (stops.some(({ is }) => is === 'ask')) taught.set({ question: questionAt(stops, index) });
    if (room.vote && stops[index].is !== 'debrief') taught.set({ vote: null });
  }, [index, taught.trouble === '']);
}

const isOptional = (stop?: Stop): boolean => stop?.is === 'idea' && stop.isOptional === true;

export function Lesson({ at, onAt, onEnd, onClose, aside, ...props }: LessonProps): JSX.Element {
  const { taught, room, challenge } = props;
  const stops = useMemo(() => runningOrder(challenge, venueOf(room)), []);
  const [key, within = ''] = at.split('/');
  const index = indexToShow(stops, key, room);
  const stop = stops[index];
  useCommonStart(props, stop.key);
  useQuestionOnPhones(props, stops, index);

  const isShown = ({ is }: Stop): boolean => is !== 'play' || room.state !== 'closed';
  const [previous, later] = [stops.slice(0, index).findLast(isShown), stops.slice(index + 1).filter(isShown)];
  const back = previous && previousSlide(() => onAt(previous.key));

  function finishing(): NextStep {
    const isDone = room.together || room.state === 'closed' || finishedIn(props) === room.players.length;
    async function onClick(): Promise<void> {
      if (!isDone) onAt(`${stop.key}/close`);
      else if (await taught.set({ state: 'closed' })) onEnd();
    }
    return { label: t(isDone && room.state !== 'closed' ? 'lesson.closeToMarks' : 'lesson.toMarks'), onClick };
  }
  function towards(next?: Stop): NextStep {
    if (!next) return finishing();
    if (next.is !== 'play') return nextSlide(() => onAt(next.key));
    if (!room.together) return { label: t('lesson.start'), onClick: () => onAt(next.key) };
    if (room.state === 'paused') return { label: t('resume'), onClick: () => taught.set({ state: 'open' }) };
    // The projector moves on when the room has, so the two cannot disagree.
    const onClick = (): void => advanceTo(props, startOf(challenge, next.firstRound));
    return { label: t('hall.begin', { round: next.firstRound }), onClick };
  }
  const next = towards(later[0]);

  function slideNow(): JSX.Element {
    if (within === 'close') return <AskToClose {...props} back={previousSlide(() => onAt(key))} onEnd={onEnd} />;
    if (isLessonStop(stop)) {
      const onSkip = isOptional(later[0]) ? towards(later.find((each) => !isOptional(each))).onClick : undefined;
      return <LiveStep {...props} {...{ stop, back, next, onSkip }} />;
    }
    switch (stop.is) {
      case 'join': {
        const body = <JoinPoster {...props} />;
        return <SlideView slide={{ key, title: t('lesson.join'), body, say: t('lesson.sayJoin') }} next={next} />;
      }
      case 'rules':
        return (
          <SlideView slide={rulesSlide(challenge)} back={back} next={next}>
            {room.together && <TimerButton />}
          </SlideView>
        );
      case 'play':
        if (room.together) return <Projector {...props} lastRound={stop.lastRound} onEnd={next.onClick} />;
        return <Playing {...props} back={back} onEnd={next.onClick} />;
      case 'debrief':
        return (
          <LiveDebrief {...props} at={within} onAt={(slide) => onAt(`debrief/${slide}`)} before={back} after={next} />
        );
    }
  }
  const isJoinable =
    stop.is !== 'join' && (stop.is === 'ask' || stops.findLastIndex(({ is }) => is === 'play') >= index);
  return (
    <FullScreen title={nameOf(taught.classId)} onClose={onClose} aside={aside}>
      <Banner text={taught.trouble || (room.state === 'paused' ? t('state.paused') : '')} />
      {stop.is === 'join' && !aside && !phoneSite(room) && <ReachWarning room={room} />}
      {isJoinable && <JoinLine {...props} />}
      {slideNow()}
    </FullScreen>
  );
}
