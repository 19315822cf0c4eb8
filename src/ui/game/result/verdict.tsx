/** A round at a glance: its score, and the solver on the move that mattered most. */

import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { gradeOf, hadNoDecision, turningPointOf } from '../../../solver/judge.ts';
import { type Decision, isIdle, type RoundReview, viewBefore } from '../../../solver/review.ts';
import { scoreIn } from '../../../solver/score.ts';
import { costText } from '../../../words/figures.ts';
import { t as sol } from '../../../words/reason.ts';
import { type PlayBy, t } from '../../../words/result.ts';
import { moveTitle, remarksOn, verdictText } from '../../../words/review.ts';
import { joinSentences } from '../../../words/say.ts';
import { PlainButton } from '../../kit/button.tsx';
import { settings } from '../../platform/storage/settings.ts';
import { ReasonCard } from '../reason/reason-card.tsx';
import type { ReviewProps } from './review-cards.tsx';
import { ScoreCard } from './score-card.tsx';
import { SendCall } from './send-call.tsx';

function luckText(review: RoundReview): string {
  const { player } = review;
  const { won, cost, forfeit } = player;
  if (forfeit) return isIdle(player) ? t('score.idle') : t('score.forfeit', { cost: costText(forfeit) });
  if (hadNoDecision(review)) return t('score.noDecision');
  // "Even perfect play loses" would read as false beside a solver that won.
  if (cost === 0 && (won || !review.solver.won)) return t(won ? 'score.paidOff' : 'score.badLuck');
  return t(won && gradeOf(cost) === 'blunder' ? 'score.lucky' : 'score.usual');
}

interface VerdictProps extends ReviewProps {
  rival?: PlayBy;
  marks?: string[];
  /** A hard call may be sent to a friend. */
  canSend?: boolean;
  onRetry(decision: Decision): void;
}

export function Verdict({ review, who, rival, marks = [], canSend, onRetry }: VerdictProps): JSX.Element {
  const [hasMetSolver] = useState(settings.get().hasMetSolver);
  useLayoutEffect(() => settings.change({ hasMetSolver: true }), []);
  const decision = turningPointOf(review);
  // Sol neither praises nor blames a round that turned on a pass made for the player.
  const hasRemark = decision.cost > 0 || !(decision.isPassedFor || review.player.forfeit);
  return (
    <div class="verdict">
      <ScoreCard score={hadNoDecision(review) ? undefined : scoreIn([review])} title={verdictText(review)}>
        <p>
          {rival ? t('score.rival', { name: rival[0].name, score: scoreIn([review], [rival[1]]) }) : luckText(review)}
        </p>
        {marks.map((mark) => (
          <span class="tag">{mark}</span>
        ))}
      </ScoreCard>
      {hasRemark && (
        <section class="card" aria-label={sol('sol.name')}>
          <ReasonCard
            rules={review.rules}
            position={decision.position}
            made={decision.move}
            title={joinSentences([hasMetSolver ? '' : sol('sol.hello'), moveTitle(review.rules, who, decision)])}
          >
            <p class="afterword">
              {joinSentences(remarksOn(review, decision))}{' '}
              {decision.cost > 0 && who.is === 'you' && (
                <span class="unprinted">
                  <PlainButton onClick={() => onRetry(decision)}>{t('retry.offer')}</PlainButton>
                </span>
              )}{' '}
              {canSend && review.opening && (
                <SendCall rules={review.rules} view={viewBefore(review, review.player.decisions[0])} />
              )}
            </p>
          </ReasonCard>
        </section>
      )}
    </div>
  );
}
