/** A lesson's question, answer or idea, in a room. */

import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { guessesAt } from '../../../classroom/lessons/answers.ts';
import type { QuestionName } from '../../../classroom/lessons/questions.ts';
import { t } from '../../../words/lessons.ts';
import type { NextStep } from '../../kit/actions.tsx';
import { Button } from '../../kit/button.tsx';
import { useKeys } from '../../platform/browser/keys.ts';
import type { RoomProps } from '../classes/use-room-report.ts';
import { onePress } from '../slides/clicker.ts';
import { Asking, type LessonStop, lessonSlide } from '../slides/lesson-slides.tsx';
import { type Slide, SlideView } from '../slides/slide.tsx';

interface LiveStepProps extends RoomProps {
  stop: LessonStop;
  back?: NextStep;
  next: NextStep;
  /** Leaves out the optional slides that come next. */
  onSkip?(): void;
}

/** Once its answer has been shown, a question cannot open again, so an early press only warns. */
function Collecting({
  name,
  slide,
  room,
  back,
  next,
}: LiveStepProps & { name: QuestionName; slide: Slide }): JSX.Element {
  const [isWarned, setWarned] = useState(false);
  const [guessed, joined] = [guessesAt(name, room.players).length, room.players.length];
  const isTooSoon = joined > 0 && guessed <= joined / 2 && !room.answered?.includes(name);
  const body = (
    <Asking name={name}>
      <p class={isWarned && isTooSoon ? 'warning' : ''} role="status">
        {isWarned && isTooSoon ? t('guesses.tooSoon') : t('guesses.count', { guessed, joined })}
      </p>
      <progress aria-hidden="true" max={joined || 1} value={guessed} />
    </Asking>
  );
  const reveal = { label: t('guesses.reveal'), onClick: isTooSoon && !isWarned ? () => setWarned(true) : next.onClick };
  return <SlideView slide={{ ...slide, body }} back={back} next={reveal} />;
}

export function LiveStep(props: LiveStepProps): JSX.Element {
  const { stop, room, back, next, onSkip } = props;
  const { players, faces } = room;
  // A chart that was made afresh at each report from the server would start its animation again.
  const guessed = JSON.stringify(
    players.map(({ guesses = {} }) => guesses).filter((each) => Object.keys(each).length > 0),
  );
  const slide = useMemo(() => lessonSlide(stop, { players, seed: faces, isProjected: true }), [stop.key, guessed]);
  const skip = onSkip && onePress(onSkip);
  useKeys({ s: skip });
  if (stop.is === 'ask') return <Collecting key={stop.key} {...props} name={stop.question} slide={slide} />;
  return (
    <SlideView slide={slide} back={back} next={next}>
      {skip && (
        <Button shortcut="S" onClick={skip}>
          {t('skip')}
        </Button>
      )}
    </SlideView>
  );
}
