import type { JSX } from 'preact';
import type { Cast } from '../../../game/types.ts';
import { plainNumber } from '../../../words/format.ts';
import { t } from '../../../words/result.ts';
import { joinSentences } from '../../../words/say.ts';
import { Actions, NextButton, type NextStep } from '../../kit/actions.tsx';
import { LoneCard, Scroller, Title } from '../../kit/page.tsx';
import { Status } from '../../kit/text.tsx';
import { useKeys } from '../../platform/browser/keys.ts';
import { StageBox } from '../stage/stage-box.tsx';
import type { Scene } from './review-cards.tsx';

interface HeldResultProps {
  hired: number | null;
  cast: Cast;
  /** What the review waits for. */
  until: 'end' | 'closed';
  next: NextStep;
  /** What may be shown in spite of that. */
  scene?: Scene;
}

/** The end of a round whose review is not yet due. */
export function HeldResult({ hired, cast, until, next, scene }: HeldResultProps): JSX.Element {
  useKeys({ enter: next.onClick });
  const title = hired === null ? t('hired.you.nobody') : t('held.title', { hire: cast.nameOf(hired) });
  const whom = hired === null ? t('hired.you.nobody') : t('held.hired', { candidate: plainNumber(hired) });
  return (
    <>
      {scene ? (
        <Scroller label={t('label')} class="result wide-stage">
          <Title>{title}</Title>
          <StageBox content={scene.content} />
          <Status class="unseen">{joinSentences([whom, scene.text])}</Status>
        </Scroller>
      ) : (
        <LoneCard title={title}>
          <Status>{joinSentences([whom, t(`held.until.${until}`)])}</Status>
        </LoneCard>
      )}
      <Actions untilPause>
        <NextButton {...next} />
      </Actions>
    </>
  );
}
