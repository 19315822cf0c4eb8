import type { JSX } from 'preact';
import type { RoundReview } from '../../../solver/review.ts';
import { scoreOf } from '../../../solver/score.ts';
import { playWords as t } from '../../../words/first-screen-words.ts';
import { number } from '../../../words/say.ts';
import { today } from '../../platform/browser/today.ts';
import type { Attempt } from '../../platform/storage/attempts.ts';
import { addTodaysRound, useTodaysRounds } from '../../platform/storage/todays-rounds.ts';

export const isCountedToday = ({ coached, replayed }: Attempt, round: number): boolean =>
  !coached.includes(round) && !replayed.includes(round);

export function countTodaysRounds(attempt: Attempt, reviews: RoundReview[]): void {
  if (attempt.day !== today()) return;
  for (const [index, { player, winChance }] of reviews.entries()) {
    if (isCountedToday(attempt, index + 1))
      addTodaysRound(`${attempt.startedAt}/${index + 1}`, { cost: player.cost, winChance });
  }
}

/** The arrow says what the last round did to the score. */
export function TodaysScore(): JSX.Element | null {
  const rounds = useTodaysRounds();
  if (rounds.length === 0) return null;
  const score = scoreOf(rounds);
  const change = rounds.length > 1 ? score - scoreOf(rounds.slice(0, -1)) : 0;
  return (
    <>
      <span>{t('today')}</span>{' '}
      <b>
        {number(score)} {change > 0 ? '↑' : change < 0 && '↓'}
      </b>
    </>
  );
}
