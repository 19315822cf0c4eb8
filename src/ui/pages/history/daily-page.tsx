import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { BadInput, orBadInput } from '../../../game/bad-input.ts';
import { addDays, dailyChallenge, parseDate } from '../../../game/daily.ts';
import { isFinished } from '../../../game/moves.ts';
import { finish } from '../../../game/work.ts';
import { challengeLink } from '../../../links/link.ts';
import { reviewGame, scoreOf } from '../../../solver/review.ts';
import { dateText, scheduleText } from '../../../words/challenge.ts';
import { rulesText } from '../../../words/experts.ts';
import { plural, points } from '../../../words/format.ts';
import { useKeys } from '../../browser/keys.ts';
import { go } from '../../browser/route.ts';
import { today } from '../../browser/today.ts';
import { Button, Link } from '../../parts/button.tsx';
import { Form, Problem } from '../../parts/field.tsx';
import { Page, Title } from '../../parts/page.tsx';
import { Table } from '../../parts/table.tsx';
import { attemptsAt } from '../../storage/attempts.ts';
import { currentStreak } from './streak.ts';

const linkTo = (date: string): string => challengeLink(dailyChallenge(date));

/** The first attempt is the one that counts. */
function standingOn(date: string): { action: string; text: string } {
  const [first] = attemptsAt(dailyChallenge(date));
  if (!first) return { action: 'Play', text: 'Not played' };
  if (!isFinished(first)) return { action: 'Go on with', text: `At round ${first.moves.length}` };
  const { cost, wins, rounds } = scoreOf(finish(reviewGame(first)).map((review) => review.player));
  return { action: 'Review', text: `Cost ${points(cost)}, won ${wins} of ${rounds}` };
}

export function DailyPage(): JSX.Element {
  const date = today();
  const [other, setOther] = useState(addDays(date, -8));
  const [problem, setProblem] = useState('');
  const { action, text } = standingOn(date);
  const streak = currentStreak();
  // The date is read again at the press, in case the page has been open since yesterday.
  const start = (): void => go(linkTo(today()));
  useKeys({ enter: start });
  const openOther = (): void => {
    const parsed = orBadInput(() => parseDate('daily', other));
    if (parsed instanceof BadInput) setProblem(parsed.message);
    else go(linkTo(parsed));
  };
  const week = [1, 2, 3, 4, 5, 6, 7].map((back) => addDays(date, -back));
  return (
    <Page title="Daily" section="Daily">
      <div class="scroll narrow stack">
        <section class="card stack highlight">
          <Title>The daily for {dateText(date)}</Title>
          <p>
            {scheduleText(dailyChallenge(date))}. Everyone gets the same candidates, there is no coach, and your first
            attempt is the one that counts.
          </p>
          <div class="row">
            <Button class="green" shortcut="Enter" onClick={start}>
              {action} today's daily
            </Button>
            {action !== 'Play' && <b>{text}</b>}
            {streak > 0 && <span class="tag gold">Streak: {plural(streak, 'day')}</span>}
          </div>
        </section>
        <section class="card stack">
          <h2>Past days</h2>
          <Table
            label="The past week"
            columns={['Day', 'You']}
            rows={week.map((day) => [
              <>
                <Link href={linkTo(day)}>{dateText(day)}</Link>
                <p class="hint">{rulesText(dailyChallenge(day).rules)}</p>
              </>,
              standingOn(day).text,
            ])}
          />
          <Form class="row" onSubmit={openOther}>
            <label class="row">
              Another day
              <span>
                <input type="date" max={date} value={other} onInput={(event) => setOther(event.currentTarget.value)} />
              </span>
            </label>
            <Button>Open</Button>
          </Form>
          <Problem text={problem} />
        </section>
      </div>
    </Page>
  );
}
