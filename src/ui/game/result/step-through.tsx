/** A finished round, one move at a time, with what each move was worth. */

import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { isWorthShowing } from '../../../game/positions.ts';
import { turningPointOf } from '../../../solver/judge.ts';
import { viewBefore } from '../../../solver/review.ts';
import { stepsWords as t } from '../../../words/dialog-words.ts';
import { moveTitle } from '../../../words/review.ts';
import { statusText } from '../../../words/round.ts';
import { isRightToLeft } from '../../../words/say.ts';
import { Actions, NextButton } from '../../kit/actions.tsx';
import { Button } from '../../kit/button.tsx';
import { Slider } from '../../kit/field.tsx';
import { Title } from '../../kit/page.tsx';
import { useKeys } from '../../platform/browser/keys.ts';
import { ShortReason } from '../reason/short-reason.tsx';
import { interviewContent } from '../round/interview-content.ts';
import { StageBox } from '../stage/stage-box.tsx';
import { ChanceGraph } from './chance-graph.tsx';
import { GradeTag, passedForText, type ReviewProps } from './review-cards.tsx';

/** In a longer round, the plain passes of those who cannot win are stepped over. */
const MOST_STEPS = 40;

export function StepThrough({ review, cast, who, onClose }: ReviewProps & { onClose(): void }): JSX.Element {
  const { decisions } = review.player;
  const steps = useMemo(() => {
    const matters = (index: number): boolean =>
      isWorthShowing(review.rules, decisions[index]) || index === decisions.length - 1;
    return [...decisions.keys()].filter((index) => decisions.length <= MOST_STEPS || matters(index));
  }, [review]);
  const [step, setStep] = useState(() => Math.max(0, steps.indexOf(decisions.indexOf(turningPointOf(review)))));
  const at = steps[step];
  const decision = decisions[at];
  const view = useMemo(() => viewBefore(review, decision), [decision]);
  const content = useMemo(() => interviewContent(review.rules, view, cast), [view]);
  const by = (change: number) => (): void => setStep((from) => Math.max(0, Math.min(steps.length - 1, from + change)));
  const [back, on] = isRightToLeft() ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
  useKeys({ [back.toLowerCase()]: by(-1), [on.toLowerCase()]: by(1), escape: onClose, enter: onClose });

  return (
    <>
      <div class="scroll steps">
        <Title>{t('title', { move: at + 1, moves: decisions.length })}</Title>
        <StageBox content={content} />
        <div class="stack">
          <section class="card stack" role="status" aria-label={t('card')}>
            <p class="unseen">{statusText(review.rules, view)}</p>
            <ShortReason
              rules={review.rules}
              view={view}
              isOthers={who.is !== 'you'}
              made={decision.isPassedFor ? undefined : decision.move}
              title={
                decision.isPassedFor
                  ? passedForText(decision)
                  : [<GradeTag {...decision} />, ' ', moveTitle(review.rules, who, decision)]
              }
            />
          </section>
          <section class="card">
            <h2>{t('chart.title')}</h2>
            <ChanceGraph plays={[review.player]} marked={decision} label={t('chart.title')} />
            <p class="hint">{t('chart.note')}</p>
            <Slider
              label={t('goTo')}
              reading={t('reading', { move: at + 1 })}
              min={0}
              max={steps.length - 1}
              value={step}
              onInput={setStep}
            />
          </section>
        </div>
      </div>
      <Actions>
        <Button shortcut={back} onClick={by(-1)}>
          {t('earlier')}
        </Button>
        <Button shortcut={on} onClick={by(1)}>
          {t('later')}
        </Button>
        <NextButton label={t('done')} onClick={onClose} />
      </Actions>
    </>
  );
}
