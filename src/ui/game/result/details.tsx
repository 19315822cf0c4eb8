/** What a result keeps one tap away: the score, every move that mattered, and the sums. */

import type { JSX } from 'preact';
import { hadNoDecision, turningPointOf } from '../../../solver/judge.ts';
import { type Decision, viewBefore } from '../../../solver/review.ts';
import { scoreIn } from '../../../solver/score.ts';
import { laneText, playsIn, type ReviewBy, t, winnersText } from '../../../words/result.ts';
import { verdictText } from '../../../words/review.ts';
import { joinSentences } from '../../../words/say.ts';
import { PlainButton } from '../../kit/button.tsx';
import { Ledger, MoveNotes, type ReviewProps } from './review-cards.tsx';
import { ScoreCard } from './score-card.tsx';
import { SendCall } from './send-call.tsx';

interface DetailsProps extends ReviewProps {
  rival?: ReviewBy;
  /** A hard call may be sent to a friend. */
  canSend?: boolean;
  onStep(): void;
  onRetry(decision: Decision): void;
}

export function Details({ rival, canSend, onStep, onRetry, ...props }: DetailsProps): JSX.Element {
  const { review, cast, who } = props;
  const decision = turningPointOf(review);
  return (
    <div class="details">
      <p class="unseen">{joinSentences(playsIn(review, who, rival).map((play) => laneText(review, play)))}</p>
      <ScoreCard score={hadNoDecision(review) ? undefined : scoreIn([review])} title={verdictText(review)}>
        <p>
          {joinSentences([
            winnersText(review, cast),
            rival && t('score.rival', { name: rival[0].name, score: scoreIn([rival[1]]) }),
          ])}
        </p>
        <div class="row unprinted">
          {decision.cost > 0 && who.is === 'you' && (
            <PlainButton onClick={() => onRetry(decision)}>{t('retry.offer')}</PlainButton>
          )}
          {canSend && review.opening && (
            <SendCall rules={review.rules} view={viewBefore(review, review.player.decisions[0])} />
          )}
        </div>
      </ScoreCard>
      <MoveNotes {...props} onStep={onStep} />
      <Ledger {...props} />
    </div>
  );
}
