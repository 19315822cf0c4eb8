/** The end of a round: the reveal, the plays side by side, and the review. */
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Play } from '../../solver/review.ts';
import { points } from '../../words/format.ts';
import { hireHeadline, laneText, outcomeText, solverHeadline } from '../../words/round.ts';
import { useKeys } from '../browser/keys.ts';
import { Actions, type Onward, OnwardButton } from '../parts/actions.tsx';
import { Button } from '../parts/button.tsx';
import { lazy } from '../parts/lazy.tsx';
import { Scroller, Title } from '../parts/page.tsx';
import { useReveal } from './reveal.ts';
import { Ledger, MoveNotes, type ReviewProps } from './review-cards.tsx';
import { ranksShot } from './shots.ts';
import { StageBox } from './stage-box.tsx';

const StepThrough = lazy(async () => (await import('./step-through.tsx')).StepThrough);

interface ResultScreenProps extends ReviewProps {
  next: Onward;
  /** The round has only just ended, so the reveal plays. */
  fresh: boolean;
  onRevealed?(): void;
  /** How the sender of the link played the same round. */
  rival?: { name: string; play: Play };
  /** Such as "Coached". */
  marks?: string[];
  /** One more button. */
  action?: ComponentChildren;
}

function Outcome({
  next,
  fresh,
  onRevealed,
  rival,
  marks = [],
  action,
  onStep,
  ...props
}: ResultScreenProps & { onStep(): void }): JSX.Element {
  const { review, cast, who } = props;
  const plays: [string, Play][] = [
    [who, review.player],
    ['The solver', review.solver],
  ];
  if (rival) plays.splice(1, 0, [rival.name, rival.play]);
  const ranks = useMemo(() => ranksShot(review, cast, plays), [review]);
  const { shot, running, still, skip } = useReveal(review, ranks, fresh);
  const parading = shot !== ranks;
  useKeys(running ? { any: skip } : { enter: next.onClick });
  useLayoutEffect(() => {
    if (!parading) onRevealed?.();
  }, [parading]);

  return (
    <>
      {/* The tap that skips the reveal stands in for "any key". */}
      <Scroller
        label="Result"
        class={`result ${parading ? 'parading' : ''} ${rival ? 'three-lanes' : ''}`}
        onPointerDown={running ? skip : undefined}
      >
        <Title>
          {shot.kind === 'parade'
            ? `${who} hired ${cast.nameOf(shot.hire.candidate)}. Was anyone better?`
            : hireHeadline(who, review)}{' '}
          {!parading && <span class={running ? 'withheld' : ''}>{solverHeadline(review)}</span>}
        </Title>
        <StageBox shot={shot} still={still} />
        <p role="status" class={parading ? 'unseen' : 'status'}>
          {outcomeText(review, cast, plays)}{' '}
          {rival &&
            `${rival.name}'s choices cost ${points(rival.play.cost)} points, and yours ${points(review.player.cost)}. `}
          {marks.map((mark) => (
            <span class="tag">{mark}</span>
          ))}
        </p>
        {parading ? (
          <p class="status hint">Tap, or press any key, to skip</p>
        ) : (
          <div class="review">
            <p class="unseen">{plays.map(([name, play]) => laneText(name, review, play)).join(' ')}</p>
            <Ledger {...props} />
            <MoveNotes {...props} />
          </div>
        )}
      </Scroller>
      <Actions untilPause>
        <Button onClick={onStep}>
          Step through <span class="roomy">the moves</span>
        </Button>
        {action}
        <OnwardButton {...next} />
      </Actions>
    </>
  );
}

export function ResultScreen(props: ResultScreenProps): JSX.Element {
  const [screen, setScreen] = useState<'reveal' | 'steps' | 'again'>('reveal');
  if (screen === 'steps') return <StepThrough {...props} onClose={() => setScreen('again')} />;
  const step = (): void => {
    props.onRevealed?.();
    setScreen('steps');
  };
  return <Outcome {...props} fresh={props.fresh && screen === 'reveal'} onStep={step} />;
}
