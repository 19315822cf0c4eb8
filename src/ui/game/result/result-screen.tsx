/** The end of a round: the reveal, the plays side by side, and the verdict. */

import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Deal } from '../../../game/types.ts';
import { nextFrame } from '../../../slices.ts';
import type { Decision, RoundReview } from '../../../solver/review.ts';
import { aboutGoal } from '../../../words/goals.ts';
import { hireHeadline, laneText, outcomeText, type PlayBy, playsIn, rivalHeadline, t } from '../../../words/result.ts';
import { joinSentences } from '../../../words/say.ts';
import { Actions, NextButton, type NextStep } from '../../kit/actions.tsx';
import { Button } from '../../kit/button.tsx';
import { lazy } from '../../kit/lazy.tsx';
import { Scroller, Title } from '../../kit/page.tsx';
import { Status } from '../../kit/text.tsx';
import { useKeys } from '../../platform/browser/keys.ts';
import { closeOnBack } from '../../platform/browser/route.ts';
import { StageBox } from '../stage/stage-box.tsx';
import { resultContent } from './result-content.ts';
import { useReveal } from './reveal.ts';
import { EveryMove, type OnStep, type ReviewProps } from './review-cards.tsx';
import { SecondTry } from './second-try.tsx';
import { Verdict } from './verdict.tsx';

const StepThrough = lazy(async () => (await import('./step-through.tsx')).StepThrough);

interface ResultScreenProps extends ReviewProps {
  next: NextStep;
  /** The round has only just ended, so the reveal plays. */
  fresh: boolean;
  onRevealed?(): void;
  /** How the sender of the link played the same round. */
  rival?: PlayBy;
  /** Tags for a round, such as "Coached". */
  marks?: string[];
  /** One more button. */
  action?: ComponentChildren;
  /** What else to play, under the verdict. */
  suggestion?: ComponentChildren;
  canSend?: boolean;
  /** The round's deal, for a second try. Only a device that knows the seed has it. */
  dealOf?(): Deal;
}

interface RoundResultProps extends ResultScreenProps {
  onStep: OnStep;
  onRetry(decision: Decision): void;
}

function RoundResult({
  next,
  fresh,
  onRevealed,
  rival,
  marks,
  action,
  suggestion,
  onStep,
  onRetry,
  ...props
}: RoundResultProps): JSX.Element {
  const { review, cast, who } = props;
  const plays = playsIn(review, who, rival);
  const ranks = useMemo(() => resultContent(review, cast, plays), [review]);
  const { content, running, still, skip } = useReveal(review, ranks, fresh);
  const parading = content !== ranks;
  const cards = useMemo(
    () => (
      <div class="review">
        {review.rules.asks > 0 && <p class="unseen">{joinSentences(plays.map((play) => laneText(review, play)))}</p>}
        <Verdict {...props} rival={rival} marks={marks} onRetry={onRetry} />
        {suggestion && <p class="suggestion unprinted">{suggestion}</p>}
        <EveryMove {...props} onStep={onStep} onOpen={StepThrough.preload} />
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
          {content.kind === 'reveal'
            ? t(`headline.${who.is}.parade`, {
                ...aboutGoal(review.rules),
                name: who.name,
                hire: cast.nameOf(content.hire.candidate),
              })
            : content.kind === 'unmasking'
              ? t('stranger.title')
              : hireHeadline(who, review)}{' '}
          {!parading && <span class={running ? 'rival withheld' : 'rival'}>{rivalHeadline(review, plays[1])}</span>}
        </Title>
        <StageBox content={content} still={still} />
        <Status class={parading ? 'unseen' : 'status'}>
          {/* It is filled in after the reveal, since a screen reader speaks only a status that changes. */}
          {!parading && outcomeText(review, cast, plays)}
        </Status>
        {parading && <p class="status hint">{t('skip')}</p>}
        {(!parading || isPrepared) && cards}
      </Scroller>
      <Actions untilPause>
        {action}
        <NextButton {...next} />
      </Actions>
    </>
  );
}

export function ResultScreen(props: ResultScreenProps): JSX.Element {
  /** Stepping through, or trying a move again. */
  const [aside, setAside] = useState<{ screen: 'steps'; from?: Decision } | { screen: 'retry'; from: Decision }>();
  const [secondTry, setSecondTry] = useState<RoundReview>();
  const [fresh, setFresh] = useState(props.fresh);
  const { cast, who, next, review } = props;
  const shown = { cast, who, review: secondTry ?? review };

  useLayoutEffect(() => aside && closeOnBack(() => setAside(undefined)), [aside !== undefined]);

  function open(screen: typeof aside): void {
    props.onRevealed?.();
    setFresh(false);
    setAside(screen);
  }
  function onEnd(ended?: RoundReview): void {
    setSecondTry(ended ?? secondTry);
    setFresh(ended !== undefined);
    setAside(undefined);
  }
  function backToFirst(): void {
    setFresh(false);
    setSecondTry(undefined);
  }

  if (aside?.screen === 'steps')
    return <StepThrough {...shown} from={aside.from} onClose={() => setAside(undefined)} />;
  if (aside) return <SecondTry {...shown} deal={props.dealOf?.()} from={aside.from} onEnd={onEnd} />;
  const ways = {
    fresh,
    onStep: (from?: Decision) => open({ screen: 'steps', from }),
    onRetry: (from: Decision) => open({ screen: 'retry', from }),
  };
  if (!secondTry) return <RoundResult key="first" {...props} {...ways} />;
  const action = <Button onClick={backToFirst}>{t('retry.first')}</Button>;
  return <RoundResult key="second" {...shown} {...ways} next={next} marks={[t('retry.mark')]} action={action} />;
}
