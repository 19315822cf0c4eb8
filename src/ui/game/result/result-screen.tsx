/** The end of a round: the reveal, the hires side by side, and the verdict. The true ranks are one tap away. */

import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Deal } from '../../../game/types.ts';
import { nextFrame } from '../../../slices.ts';
import { gradedCost, isGoodEnough, isRightCall } from '../../../solver/grade.ts';
import { turningPointOf } from '../../../solver/judge.ts';
import type { Decision, RoundReview } from '../../../solver/review.ts';
import { aboutGoal } from '../../../words/goals.ts';
import { hireHeadline, hiresText, playsIn, type ReviewBy, solByName, t } from '../../../words/result.ts';
import { joinSentences } from '../../../words/say.ts';
import { Actions, NextButton, type NextStep, useStrayTap } from '../../kit/actions.tsx';
import { Button } from '../../kit/button.tsx';
import { lazy } from '../../kit/lazy.tsx';
import { Scroller, Title } from '../../kit/page.tsx';
import { Status } from '../../kit/text.tsx';
import { useKeys } from '../../platform/browser/keys.ts';
import { closeOnBack } from '../../platform/browser/route.ts';
import { settings } from '../../platform/storage/settings.ts';
import { noteRulesMet } from '../rules/rules-met.ts';
import { StageBox } from '../stage/stage-box.tsx';
import { Details } from './details.tsx';
import { hiresContent, resultContent } from './result-content.ts';
import { useReveal } from './reveal.ts';
import type { ReviewProps, Scene } from './review-cards.tsx';
import { SecondTry } from './second-try.tsx';
import { Verdict } from './verdict.tsx';

const StepThrough = lazy(async () => (await import('./step-through.tsx')).StepThrough);

interface ResultScreenProps extends ReviewProps {
  next: NextStep;
  /** The round has only just ended, so the reveal plays. */
  fresh: boolean;
  onRevealed?(): void;
  /** How the sender of the link played the same round. */
  rival?: ReviewBy;
  /** Tags for a round, such as "Coached". */
  marks?: string[];
  /** One more button. */
  action?: ComponentChildren;
  /** What else to play, under the verdict. */
  suggestion?: ComponentChildren;
  canSend?: boolean;
  scene?: Scene;
  /** With a scene, Sol has room for one line. This is hers if there is no mistake to explain. */
  remark?: string;
  /** The round's deal, for a second try. Only a device that knows the seed has it. */
  dealOf?(): Deal;
}

interface RoundResultProps extends ResultScreenProps {
  isDetailed: boolean;
  onDetailed(isDetailed: boolean): void;
  onStep(): void;
  onRetry(decision: Decision): void;
}

/** A mistake is shown under this heading, so it says what went well in spite of it, and whether that was earned. */
function tagsFor(review: RoundReview): string[] {
  const turned = turningPointOf(review);
  // A job has no figures beside its mistake, so only a rash hire is called lucky.
  if (isGoodEnough(gradedCost(turned)) || (review.rules.firm && turned.move !== 'hire')) return [];
  return isRightCall(review) ? [t('tag.rightCall')] : review.player.won ? [t('tag.lucky')] : [];
}

function RoundResult(props: RoundResultProps): JSX.Element {
  const { review, cast, who, rival, next, marks = [], isDetailed, scene } = props;
  const [hasMetSolver] = useState(settings.get().hasMetSolver);
  const plays = playsIn(review, who, rival, solByName(hasMetSolver));
  const hires = useMemo(() => hiresContent(review, cast, plays), [review]);
  const ranks = useMemo(
    () => isDetailed && resultContent(review, cast, playsIn(review, who, rival)),
    [review, isDetailed],
  );
  const { content, running, still, skip } = useReveal(review, hires, props.fresh);
  // The verdict is laid out unseen during the parade, so that neither the hire nor the skip waits for it.
  const [isPrepared, setPrepared] = useState(false);
  useEffect(() => void nextFrame().then(() => setPrepared(true)), []);
  useKeys(running ? { any: skip } : { enter: next.onClick });
  useLayoutEffect(() => {
    if (running) return;
    // This draws the whole page again, so the verdict goes to the screen first.
    nextFrame().then(props.onRevealed);
    settings.change({ hasMetSolver: true });
    if (who.is === 'you') noteRulesMet(review.rules);
  }, [running]);
  // The tap that skips the reveal must not also land on a link that has just appeared under it.
  const isStray = useStrayTap(running, true);
  const toggle = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (!isDetailed) return;
    StepThrough.preload();
    toggle.current?.closest('.scroll')?.scrollTo(0, 0);
  }, [isDetailed]);

  const layout = [
    'result',
    running && 'parading',
    isDetailed && 'detailed',
    isDetailed && rival && 'three-lanes',
    scene && !isDetailed && !running && 'wide-stage',
    isStray && 'unsettled',
  ];
  return (
    <>
      {/* The tap that skips the reveal stands in for "any key". */}
      <Scroller label={t('label')} class={layout.filter(Boolean).join(' ')} onPointerDown={running ? skip : undefined}>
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
          {!running && [...tagsFor(review), ...marks].map((mark) => <span class="tag">{mark}</span>)}
        </Title>
        {/* Whoever skips the parade still sees the scene play. */}
        <StageBox
          content={ranks || (!running && scene?.content) || content}
          still={(scene ? !props.fresh : still) && !isDetailed}
        />
        <Status class="unseen">
          {/* It is filled in after the reveal, since a screen reader speaks only a status that changes. */}
          {!running && joinSentences([hiresText(review, cast, plays), scene?.text])}
        </Status>
        {running && <p class="status hint">{t('skip')}</p>}
        {(!running || isPrepared) && (
          <div class="review">
            <Verdict review={review} cast={cast} who={who} remark={isDetailed ? undefined : props.remark}>
              <button
                type="button"
                class="plain fold"
                ref={toggle}
                aria-expanded={isDetailed}
                onClick={() => props.onDetailed(!isDetailed)}
              >
                {t('details')}
              </button>
            </Verdict>
            {props.suggestion && <p class="suggestion unprinted">{props.suggestion}</p>}
          </div>
        )}
        {isDetailed && <Details {...props} />}
      </Scroller>
      <Actions untilPause>
        {props.action}
        {/* Whether a job has ended its firm would give the parade away. */}
        <NextButton {...next} label={running && scene ? t('next.round') : next.label} />
      </Actions>
    </>
  );
}

export function ResultScreen(props: ResultScreenProps): JSX.Element {
  /** Stepping through, or trying a move again. */
  const [aside, setAside] = useState<{ screen: 'steps' } | { screen: 'retry'; from: Decision }>();
  const [secondTry, setSecondTry] = useState<RoundReview>();
  const [isDetailed, setDetailed] = useState(false);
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
    setDetailed(ended === undefined);
    setAside(undefined);
  }
  function backToFirst(): void {
    setFresh(false);
    setDetailed(false);
    setSecondTry(undefined);
  }

  if (aside?.screen === 'steps') return <StepThrough {...shown} onClose={() => setAside(undefined)} />;
  if (aside) return <SecondTry {...shown} deal={props.dealOf?.()} from={aside.from} onEnd={onEnd} />;
  const ways = {
    fresh,
    isDetailed,
    onDetailed: setDetailed,
    onStep: () => open({ screen: 'steps' }),
    onRetry: (from: Decision) => open({ screen: 'retry', from }),
  };
  if (!secondTry) return <RoundResult key="first" {...props} {...ways} />;
  const action = <Button onClick={backToFirst}>{t('retry.first')}</Button>;
  return <RoundResult key="second" {...shown} {...ways} next={next} marks={[t('retry.mark')]} action={action} />;
}
