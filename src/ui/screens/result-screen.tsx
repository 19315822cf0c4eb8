/** The end of a round: the reveal, the plays side by side, and the review. */

import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { nextFrame } from '../../stage/turns.ts';
import { points } from '../../words/format.ts';
import { hireHeadline, laneText, outcomeText, type PlayBy, playsIn, solverHeadline, t } from '../../words/result.ts';
import { useKeys } from '../browser/keys.ts';
import { Actions, type Onward, OnwardButton } from '../parts/actions.tsx';
import { Button } from '../parts/button.tsx';
import { lazy } from '../parts/lazy.tsx';
import { Scroller, Title } from '../parts/page.tsx';
import { rich } from '../parts/rich.tsx';
import { resultShot } from './result-shot.ts';
import { useReveal } from './reveal.ts';
import { Ledger, MoveNotes, type ReviewProps } from './review-cards.tsx';
import { StageBox } from './stage-box.tsx';

const StepThrough = lazy(async () => (await import('./step-through.tsx')).StepThrough);

interface ResultScreenProps extends ReviewProps {
  next: Onward;
  /** The round has only just ended, so the reveal plays. */
  fresh: boolean;
  onRevealed?(): void;
  /** How the sender of the link played the same round. */
  rival?: PlayBy;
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
  const plays = playsIn(review, who, rival);
  const ranks = useMemo(() => resultShot(review, cast, plays), [review]);
  const { shot, running, still, skip } = useReveal(review, ranks, fresh);
  const parading = shot !== ranks;
  const cards = useMemo(
    () => (
      <div class="review">
        <p class="unseen">{plays.map((play) => laneText(review, play)).join(' ')}</p>
        <Ledger {...props} />
        <MoveNotes {...props} />
      </div>
    ),
    [review],
  );
  // The cards are laid out unseen during the parade, so that neither the hire nor the skip waits for them.
  const [isPrepared, setPrepared] = useState(false);
  useEffect(() => void nextFrame().then(() => setPrepared(true)), []);
  useKeys(running ? { any: skip } : { enter: next.onClick });
  useLayoutEffect(() => {
    if (!parading) onRevealed?.();
  }, [parading]);

  return (
    <>
      {/* The tap that skips the reveal stands in for "any key". */}
      <Scroller
        label={t('label')}
        class={`result ${parading ? 'parading' : ''} ${rival ? 'three-lanes' : ''}`}
        onPointerDown={running ? skip : undefined}
      >
        <Title>
          {shot.kind === 'reveal'
            ? t(`headline.${who.is}.parade`, { name: who.name, hire: cast.nameOf(shot.hire.candidate) })
            : shot.kind === 'unmasking'
              ? t('stranger.title')
              : hireHeadline(who, review)}{' '}
          {!parading && <span class={running ? 'withheld' : ''}>{solverHeadline(review)}</span>}
        </Title>
        <StageBox shot={shot} still={still} />
        <p role="status" class={parading ? 'unseen' : 'status'}>
          {outcomeText(review, cast, plays)}{' '}
          {rival &&
            t('rivalCost', {
              name: rival[0].name,
              theirs: points(rival[1].cost),
              yours: points(review.player.cost),
            })}{' '}
          {marks.map((mark) => (
            <span class="tag">{mark}</span>
          ))}
        </p>
        {parading && <p class="status hint">{t('skip')}</p>}
        {(!parading || isPrepared) && cards}
      </Scroller>
      <Actions untilPause>
        <Button onClick={onStep}>{rich(t.marked('stepThrough'))}</Button>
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
