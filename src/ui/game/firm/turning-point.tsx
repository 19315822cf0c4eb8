/** How a firm's chance of opening went, and the move on which it turned. */

import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Trade } from '../../../practice/trades.ts';
import { levelToTrain } from '../../../practice/training.ts';
import { isGoodEnough } from '../../../solver/grade.ts';
import { turningPointAmong } from '../../../solver/judge.ts';
import { type RoundReview, viewBefore } from '../../../solver/review.ts';
import { scoreIn } from '../../../solver/score.ts';
import type { Person } from '../../../words/challenge.ts';
import { costText, percent } from '../../../words/figures.ts';
import { jobText, t } from '../../../words/firm.ts';
import { levelTitle } from '../../../words/practice-words.ts';
import { Link, PlainButton } from '../../kit/button.tsx';
import { Dialog } from '../../kit/dialog.tsx';
import { rich } from '../../kit/text.tsx';
import { IS_IN_COURSE } from '../../platform/browser/built-in.ts';
import { pageLink } from '../../platform/browser/route.ts';
import { ShortReason } from '../reason/short-reason.tsx';
import { ChanceGraph } from '../result/chance-graph.tsx';

interface TurningPointProps {
  reviews: RoundReview[];
  trade: Trade;
  who: Person;
}

export function TurningPoint({ reviews, trade, who }: TurningPointProps): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const { review, decision } = useMemo(() => turningPointAmong(reviews), []);
  const view = useMemo(() => viewBefore(review, decision), []);
  const job = jobText(trade, reviews.indexOf(review) + 1, 'title');
  const chart = t('end.chart', { chance: percent(reviews[0].winChance, 0) });
  const level =
    who.is === 'you' && !IS_IN_COURSE && !isGoodEnough(decision.cost) && levelToTrain(review.rules, decision);
  return (
    <section class="card turning-point">
      <div class="title-row">
        <p role="status">{rich(t.marked(`end.${who.is}`, { score: scoreIn(reviews) }))}</p>
        <PlainButton onClick={() => setOpen(true)}>
          <i class="dot" />
          {t('end.turningPoint')}
        </PlainButton>
      </div>
      {/* The button above does the same by keyboard. */}
      <div class="tappable" onPointerUp={() => setOpen(true)}>
        <ChanceGraph plays={reviews.map(({ player }) => player)} marked={decision} label={chart} />
      </div>
      <div class="title-row hint">
        <span aria-hidden="true">{chart}</span>
        {level && <Link href={pageLink('career', { level })}>{t('end.train', { level: levelTitle(level) })}</Link>}
      </div>
      {isOpen && (
        <Dialog title={t('end.turningPoint')} onClose={() => setOpen(false)}>
          <ShortReason
            rules={review.rules}
            view={view}
            made={decision.move}
            isOthers={who.is !== 'you'}
            title={decision.cost > 0 ? t('end.turned', { job, cost: costText(decision.cost) }) : t('end.luck', { job })}
          />
        </Dialog>
      )}
    </section>
  );
}
