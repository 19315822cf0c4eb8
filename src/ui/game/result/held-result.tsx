import type { JSX } from 'preact';
import type { Cast } from '../../../game/types.ts';
import { plainNumber } from '../../../words/format.ts';
import { t } from '../../../words/result.ts';
import { joinSentences } from '../../../words/say.ts';
import { Actions, NextButton, type NextStep } from '../../kit/actions.tsx';
import { LoneCard } from '../../kit/page.tsx';
import { Status } from '../../kit/text.tsx';
import { useKeys } from '../../platform/browser/keys.ts';

interface HeldResultProps {
  hired: number | null;
  cast: Cast;
  /** What the review waits for. */
  until: 'end' | 'closed';
  next: NextStep;
}

/** The end of a round whose review is not yet due. */
export function HeldResult({ hired, cast, until, next }: HeldResultProps): JSX.Element {
  useKeys({ enter: next.onClick });
  return (
    <>
      <LoneCard title={hired === null ? t('hired.you.nobody') : t('held.title', { hire: cast.nameOf(hired) })}>
        <Status>
          {joinSentences([
            hired === null ? t('hired.you.nobody') : t('held.hired', { candidate: plainNumber(hired) }),
            t(`held.until.${until}`),
          ])}
        </Status>
      </LoneCard>
      <Actions untilPause>
        <NextButton {...next} />
      </Actions>
    </>
  );
}
