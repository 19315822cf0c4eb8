import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { BadInput, orBadInput } from '../../../game/bad-input.ts';
import { addDays, dailyCalls, parseDate } from '../../../game/daily.ts';
import { isFinished } from '../../../game/moves.ts';
import { isCall } from '../../../game/schedule.ts';
import { finish } from '../../../game/work.ts';
import { challengeLink } from '../../../links/link.ts';
import { reviewGame } from '../../../solver/review.ts';
import { scoreIn, totalsOf } from '../../../solver/score.ts';
import { formComplaint } from '../../../words/bad-input.ts';
import { dateText } from '../../../words/format.ts';
import { historyWords as t } from '../../../words/practice-words.ts';
import { callsRightText } from '../../../words/result.ts';
import { scheduleSentence } from '../../../words/rules-text.ts';
import { joinSentences } from '../../../words/say.ts';
import { NextButton } from '../../kit/actions.tsx';
import { Button } from '../../kit/button.tsx';
import { Form, Problem } from '../../kit/field.tsx';
import { Page, Title } from '../../kit/page.tsx';
import { useKeys } from '../../platform/browser/keys.ts';
import { go } from '../../platform/browser/route.ts';
import { today } from '../../platform/browser/today.ts';
import { attemptsOn } from '../../platform/storage/attempts.ts';
import { currentStreak, dailyAttemptsOn } from '../history/figures.ts';
import { NextDaily } from './daily-ending.tsx';
import '../../kit/field.css';

const linkTo = (date: string): string => challengeLink(dailyAttemptsOn(date)[0]?.challenge ?? dailyCalls(date));

/** The first attempt is the one that counts. */
function progressOn(date: string): { state: 'unplayed' | 'begun' | 'finished'; text: string } {
  const [first] = dailyAttemptsOn(date);
  const isWatched = attemptsOn(dailyCalls(date).seed).some(
    ({ watched, challenge }) => watched && challenge.rounds.some(isCall),
  );
  if (!first) return { state: 'unplayed', text: isWatched ? t('daily.replay') : '' };
  if (!isFinished(first)) return { state: 'begun', text: t('daily.begun.text', { round: first.moves.length }) };
  if (first.replayed.length > 0) return { state: 'finished', text: t('daily.replay') };
  const reviews = finish(reviewGame(first));
  const { wins, rounds } = totalsOf(reviews.map((review) => review.player));
  const text =
    callsRightText(first.challenge, reviews) ?? t('daily.finished.text', { score: scoreIn(reviews), wins, rounds });
  return { state: 'finished', text };
}

export function DailyPage(): JSX.Element {
  const date = today();
  const [other, setOther] = useState(addDays(date, -1));
  const [problem, setProblem] = useState('');
  const { state, text } = progressOn(date);
  const streak = currentStreak();
  // The date is read again at the press, in case the page has been open since yesterday.
  const start = (): void => go(linkTo(today()));
  useKeys({ enter: start });
  const openOther = (): void => {
    const parsed = orBadInput(() => parseDate('daily', other));
    if (parsed instanceof BadInput) setProblem(formComplaint(parsed));
    else go(linkTo(parsed));
  };
  return (
    <Page title={t('daily.title')} section="daily">
      <div class="scroll narrow stack">
        <section class="card stack highlight">
          <Title>{t('daily.heading', { date: dateText(date) })}</Title>
          <p>{joinSentences([scheduleSentence(dailyCalls(date)), t('daily.lead')])}</p>
          <div class="row">
            <NextButton label={t(`daily.${state}.button`)} onClick={start} />
            {text && <b>{text}</b>}
            {streak > 0 && <span class="tag gold">{t('daily.streak', { count: streak })}</span>}
          </div>
          <NextDaily />
        </section>
        <section class="card stack">
          <Form class="row" onSubmit={openOther}>
            <label class="row">
              {t('daily.another')}
              <span>
                <input type="date" max={date} value={other} onInput={(event) => setOther(event.currentTarget.value)} />
              </span>
            </label>
            <Button>{t('daily.open')}</Button>
          </Form>
          <Problem text={problem} />
        </section>
      </div>
    </Page>
  );
}
