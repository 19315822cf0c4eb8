import type { JSX } from 'preact';
import { historyWords as t } from '../../../words/practice-words.ts';
import { Confetti } from '../../kit/confetti.tsx';
import { currentStreak } from '../history/figures.ts';

/** Heads the summary of a daily. */
export function DailyEnding({ isCheered }: { isCheered: boolean }): JSX.Element {
  const streak = currentStreak();
  return (
    <section class="card row celebration">
      {isCheered && <Confetti />}
      <h2>{t('daily.done.title')}</h2>
      {streak > 0 && <span class="tag gold">{t('daily.done.streak', { count: streak })}</span>}
    </section>
  );
}
