/** The slides that only a room at the students' own pace has. */

import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { BEFORE_START, isPast } from '../../../classroom/pace.ts';
import { teachWords as t } from '../../../words/teacher-words.ts';
import type { NextStep } from '../../kit/actions.tsx';
import { Button } from '../../kit/button.tsx';
import type { RoomProps } from '../classes/use-room-report.ts';
import { nextSlide, SlideView } from '../slides/slide.tsx';
import { ClosingLines, finishedIn, PlayersProgress } from './lobby.tsx';

interface OwnPaceProps extends RoomProps {
  back?: NextStep;
  onEnd(): void;
}

/** Play at the students' own pace. With the same deals, the room has to close before the debrief gives them away. */
export function Playing({ back, onEnd, ...props }: OwnPaceProps): JSX.Element {
  const { taught, room, challenge } = props;
  const [isWarned, setWarned] = useState(false);
  const [finished, joined] = [finishedIn(props), room.players.length];
  const isOpen = room.state !== 'closed';
  const mustClose = isOpen && !challenge.assignment?.ownDeals;
  async function goOn(): Promise<void> {
    if (isOpen && finished < joined && !isWarned) setWarned(true);
    else if (!mustClose || (await taught.set({ state: 'closed' }))) onEnd();
  }
  const body = (
    <div class="stack">
      <p class="count">{t('lobby.count', { joined, finished })}</p>
      <PlayersProgress {...props} />
      {isWarned && (
        <p class="warning">
          {t(mustClose ? 'lesson.cutsOff' : 'lesson.playOn')}
          {mustClose && <ClosingLines {...props} />}
        </p>
      )}
    </div>
  );
  return (
    <SlideView
      slide={{ key: 'play', title: t('lesson.play'), body, say: t('lesson.sayPlay') }}
      back={back}
      next={nextSlide(goOn)}
    />
  );
}

/** The last step of a lesson that some have yet to finish. */
export function AskToClose({ back, onEnd, ...props }: OwnPaceProps): JSX.Element {
  const { taught } = props;
  const body = (
    <p>
      <ClosingLines {...props} />
    </p>
  );
  const close = async (): Promise<void> => void ((await taught.set({ state: 'closed' })) && onEnd());
  return (
    <SlideView
      slide={{ key: 'close', title: t('lesson.askToClose'), body, say: t('lesson.sayClose') }}
      back={back}
      next={{ label: t('lesson.closeToMarks'), onClick: close }}
    >
      <Button onClick={onEnd}>{t('lesson.leaveOpen')}</Button>
    </SlideView>
  );
}

/** Those who join during the first slides wait for the play. Putting the slides away lets them start, so that no room is left waiting by mistake. */
export function useCommonStart({ taught, room }: RoomProps, key: string): void {
  const isHeld = useRef(false);
  isHeld.current = !room.together && room.state !== 'closed' && room.upTo !== null && !isPast(room.upTo, BEFORE_START);
  const letStart = (): void => void (isHeld.current && taught.set({ upTo: null }));
  useEffect(() => {
    const hasBegun = room.players.some(({ moves }) => moves[0] !== '');
    if (key !== 'join' || hasBegun || room.upTo || room.state !== 'open') return undefined;
    taught.set({ upTo: BEFORE_START });
    return letStart;
  }, []);
  // The hold may reach this page only after the teacher has pressed on, and is then lifted too.
  const isAtPlay = key.startsWith('play');
  useEffect(() => void (isAtPlay && letStart()), [isAtPlay, isAtPlay && room.upTo === null]);
}
