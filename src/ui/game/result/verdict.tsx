/** A round at a glance: a tick, or the short reason for the move that mattered most. */

import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { gradedCostOf, isGoodEnough, isRightCall } from '../../../solver/grade.ts';
import { hadNoDecision, turningPointOf } from '../../../solver/judge.ts';
import { isIdle, type RoundReview, viewBefore } from '../../../solver/review.ts';
import { costText } from '../../../words/figures.ts';
import { t as sol } from '../../../words/reason.ts';
import { t } from '../../../words/result.ts';
import { verdictText } from '../../../words/review.ts';
import { ShortReason } from '../reason/short-reason.tsx';
import type { ReviewProps } from './review-cards.tsx';

/** It is undefined if there is a mistake to show. After a right call or a job, small slips are left to the details. */
function praiseFor(review: RoundReview, remark?: string): JSX.Element | undefined {
  const { cost, won } = review.player;
  if (cost > 0 && !((remark || isRightCall(review)) && isGoodEnough(gradedCostOf(review.player)))) return undefined;
  const aside = remark ?? (!won && t(hadNoDecision(review) ? 'score.noDecision' : 'score.badLuck'));
  return (
    <>
      <b class={hadNoDecision(review) ? '' : 'tick'}>{verdictText(review)}</b>{' '}
      {aside && <span class="hint">{aside}</span>}
    </>
  );
}

interface VerdictProps extends ReviewProps {
  /** With this, it is one line. */
  remark?: string;
  /** Links. */
  children: ComponentChildren;
}

export function Verdict({ review, who, remark, children }: VerdictProps): JSX.Element {
  const { rules, player } = review;
  const decision = turningPointOf(review);
  const view = useMemo(() => viewBefore(review, decision), [review]);
  // Sol neither praises nor blames a round that turned on a pass made for the player.
  if (decision.cost === 0 && (decision.isPassedFor || player.forfeit)) {
    return (
      <section class="card verdict reason">
        <h2>{verdictText(review)}</h2>
        {Boolean(player.forfeit) && (
          <p>{isIdle(player) ? t('score.idle') : t('score.forfeit', { cost: costText(player.forfeit ?? 0) })}</p>
        )}
        <div class="links">{children}</div>
      </section>
    );
  }
  return (
    <section class="card verdict" aria-label={sol('sol.name')}>
      <ShortReason
        rules={rules}
        view={view}
        made={decision.move}
        isOthers={who.is !== 'you'}
        praise={praiseFor(review, remark)}
        isBrief={remark !== undefined}
      >
        {children}
      </ShortReason>
    </section>
  );
}
