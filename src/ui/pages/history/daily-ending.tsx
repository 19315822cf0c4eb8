import type { JSX } from 'preact';
import { lookOf } from '../../../game/characters.ts';
import { addDays, dailyChallenge } from '../../../game/daily.ts';
import { rulesWords } from '../../../words/dialog-words.ts';
import { rulesText } from '../../../words/experts.ts';
import { historyWords as t } from '../../../words/practice-words.ts';
import { today } from '../../browser/today.ts';
import { Confetti } from '../../parts/confetti.tsx';
import { Portrait } from '../../parts/portrait.tsx';
import { currentStreak } from './streak.ts';

/** Heads the summary of a daily. */
export function DailyEnding({ isFresh }: { isFresh: boolean }): JSX.Element {
  const { rules } = dailyChallenge(addDays(today(), 1));
  const [expert, streak] = [lookOf(rules.expert), currentStreak()];
  return (
    <section class="card stack celebration">
      {isFresh && <Confetti />}
      <div class="row">
        <h2>{t('daily.done.title')}</h2>
        {streak > 0 && <span class="tag gold">{t('daily.done.streak', { count: streak })}</span>}
      </div>
      <div class="coming">
        <Portrait who={expert} />
        <p>
          <b>{t('daily.done.tomorrow', { expert: rulesWords(`character.${expert}.title`) })}</b>
          <span class="hint">{rulesText(rules)}</span>
        </p>
      </div>
    </section>
  );
}
