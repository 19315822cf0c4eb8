/** Skill and luck: the sum that explains a result, and the moves that mattered. */

import type { JSX } from 'preact';
import type { Cast } from '../../game/types.ts';
import { creditFor, gradeOf, habitsIn, mistakeIn } from '../../solver/judge.ts';
import type { Decision, RoundReview } from '../../solver/review.ts';
import type { Person } from '../../words/challenge.ts';
import { percent, points, signedPoints } from '../../words/format.ts';
import { t } from '../../words/result.ts';
import { explain, gradeName, habitName, moveTitle, overspendText, verdictText } from '../../words/review.ts';

export interface ReviewProps {
  review: RoundReview;
  cast: Cast;
  who: Person;
}

export function Ledger({ review: { winChance, player }, who }: ReviewProps): JSX.Element {
  // Luck takes up the rounding, so that the figures shown add up.
  const shown = (chance: number): number => Number((chance * 100).toFixed(1)) / 100;
  const luck = Number(player.won) - shown(winChance) + shown(player.cost);
  const overspend = overspendText(player, winChance);
  const row = (label: string, figure: string, kind = ''): JSX.Element => (
    <div class={kind}>
      <dt>{label}</dt>
      <dd>{figure}</dd>
    </div>
  );
  return (
    <section class="card">
      <h2>{verdictText(player)}</h2>
      <dl class="ledger">
        {row(t('ledger.perfect'), percent(winChance))}
        {row(t(`ledger.cost.${who.is}`), signedPoints(-player.cost), player.cost > 0 ? 'cost' : '')}
        {row(t('ledger.luck'), signedPoints(luck))}
        {row(t('ledger.result'), percent(Number(player.won), 0), 'total')}
      </dl>
      {overspend && <p class="hint">{overspend}</p>}
    </section>
  );
}

export function MoveNote({ review, cast, who, decision }: ReviewProps & { decision: Decision }): JSX.Element {
  const grade = gradeOf(decision.cost);
  return (
    <>
      <span class={`grade ${grade}`}>
        {grade === 'best'
          ? gradeName(grade)
          : t(decision.cost < 0.0005 ? 'notes.barelyGraded' : 'notes.graded', {
              grade: gradeName(grade),
              cost: points(decision.cost),
            })}
      </span>{' '}
      <span>
        <b>{moveTitle(who, decision)}</b> {explain(review.rules, decision, cast.nameOf(decision.position.candidate))}
      </span>
    </>
  );
}

/** The rest are a click away. */
const MISTAKES_AT_FIRST = 5;

/** How much better a good move was than the next best. */
function marginOf({ values, move }: Decision): number {
  const others = Object.entries(values).filter(([other]) => other !== move);
  return (values[move] ?? 0) - Math.max(...others.map(([, value]) => value));
}

export function MoveNotes(props: ReviewProps): JSX.Element {
  const { rules, player } = props.review;
  const mistakes = player.decisions.filter((decision) => decision.cost > 0).sort((a, b) => b.cost - a.cost);
  const credits = player.decisions
    .filter((decision) => creditFor(rules, decision))
    .sort((a, b) => marginOf(b) - marginOf(a));
  // One skip can miss the same test a dozen times, and the costliest stands for them all.
  const [, ...missedAgain] = mistakes.filter((decision) => mistakeIn(rules, decision) === 'missed-test');
  const distinct = mistakes.filter((decision) => !missedAgain.includes(decision));
  const first = new Set([
    ...distinct.slice(0, MISTAKES_AT_FIRST),
    ...credits.slice(0, Math.max(1, 4 - distinct.length)),
  ]);
  const rest = new Set([...mistakes, ...credits].filter((decision) => !first.has(decision)));
  const list = (chosen: Set<Decision>): JSX.Element => (
    <ul class="notes">
      {player.decisions
        .filter((decision) => chosen.has(decision))
        .map((decision) => (
          <li>
            <MoveNote {...props} decision={decision} />
          </li>
        ))}
    </ul>
  );
  const [habit] = habitsIn([props.review]);
  return (
    <section class="card">
      <h2>
        {habit
          ? t(habit.times === mistakes.length ? 'notes.oneHabit' : 'notes.worstHabit', {
              habit: habitName(habit.mistake),
              cost: points(habit.cost),
            })
          : t('notes.perfect')}
      </h2>
      {list(first)}
      {rest.size > 0 && (
        <details>
          <summary>{t('notes.more', { count: rest.size })}</summary>
          {list(rest)}
        </details>
      )}
    </section>
  );
}
