import type { JSX } from 'preact';
import { isFinished } from '../../../game/moves.ts';
import { isGoodEnough, isRightCall } from '../../../solver/grade.ts';
import type { RoundReview } from '../../../solver/review.ts';
import { waitText } from '../../../words/figures.ts';
import { historyWords as t } from '../../../words/practice-words.ts';
import { Confetti } from '../../kit/confetti.tsx';
import { today } from '../../platform/browser/today.ts';
import { currentStreak, dailyAttemptsOn } from '../history/figures.ts';
import './daily.css';

/** It says nothing until today's daily is done, since that is the next one. */
export function NextDaily(): JSX.Element | null {
  if (!dailyAttemptsOn(today()).some(isFinished)) return null;
  const midnight = new Date().setHours(24, 0, 0, 0);
  return <p>{t('daily.next', { wait: waitText(midnight - Date.now()) })}</p>;
}

/** Heads the summary of a daily. `isFresh` if it has only just been played, and for the first time. */
export function DailyEnding({ reviews, isFresh }: { reviews: RoundReview[]; isFresh: boolean }): JSX.Element {
  const streak = currentStreak();
  const marks = reviews.map((review) => (review.opening ? isRightCall(review) : isGoodEnough(review.player.cost)));
  return (
    <section class="card stack celebration">
      {isFresh && !marks.includes(false) && <Confetti />}
      <ul class="call-squares">
        {marks.map((isRight) => (
          <li class={isRight ? 'right' : ''}>
            <span role="img" aria-label={t(isRight ? 'daily.right' : 'daily.wrong')}>
              {isRight ? '✓' : '✗'}
            </span>
          </li>
        ))}
      </ul>
      {streak > 0 && (
        <p>
          <span class="tag gold">{t('daily.done.streak', { count: streak })}</span>
        </p>
      )}
      <NextDaily />
    </section>
  );
}
