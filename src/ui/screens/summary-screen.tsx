/** The end of a challenge. It leads with cost, which luck moves far less than it moves wins. */

import type { ComponentChildren, JSX } from 'preact';
import { gradeOf, habitsIn } from '../../solver/judge.ts';
import { type Play, type RoundReview, type Score, scoreOf } from '../../solver/review.ts';
import { type Person, SOLVER } from '../../words/challenge.ts';
import { percent, points } from '../../words/format.ts';
import { t } from '../../words/result.ts';
import { habitAdvice, habitInSentence } from '../../words/review.ts';
import { useKeys } from '../browser/keys.ts';
import { Actions, type Onward, OnwardButton, useSettled } from '../parts/actions.tsx';
import { PlainButton } from '../parts/button.tsx';
import { Title } from '../parts/page.tsx';
import { Table } from '../parts/table.tsx';
import type { Rival } from './seat.ts';

interface SummaryProps {
  reviews: RoundReview[];
  who: Person;
  rival?: Rival;
  marksOf?(round: number): string[];
  onReview(round: number): void;
  next: Onward;
  /** Comes before the figures: how to hand in, say. */
  children?: ComponentChildren;
  action?: ComponentChildren;
}

function outcome({ won, cost }: Play): JSX.Element {
  return (
    <>
      <span class={won ? 'tag gold' : 'tag'}>{t(won ? 'summary.wonRound' : 'summary.lostRound')}</span>{' '}
      <span class={gradeOf(cost) === 'best' ? '' : 'cost'}>{points(cost)}</span>
    </>
  );
}

function duelText(own: Score, name: string, other: Score): string {
  const verdict = points(own.cost) === points(other.cost) ? 'level' : own.cost < other.cost ? 'ahead' : 'behind';
  const blanks = { name, gap: points(Math.abs(own.cost - other.cost)), own: own.wins, theirs: other.wins };
  return `${t(`summary.duel.${verdict}`, blanks)} ${t('summary.duel.wins', blanks)}`;
}

export function SummaryScreen({
  reviews,
  who,
  rival,
  marksOf,
  onReview,
  next,
  children,
  action,
}: SummaryProps): JSX.Element {
  const lanes = [
    { who, plays: reviews.map((review) => review.player) },
    ...(rival ? [rival] : []),
    { who: SOLVER, plays: reviews.map((review) => review.solver) },
  ];
  const scores = lanes.map((lane) => scoreOf(lane.plays));
  const [own, solver] = [scores[0], scores[scores.length - 1]];
  const [habit] = habitsIn(reviews);
  const perfect = reviews.reduce((sum, review) => sum + review.winChance, 0) / reviews.length;
  useKeys({ enter: useSettled() ? next.onClick : undefined });

  return (
    <>
      <div class="scroll narrow stack">
        <Title>
          {t(`summary.${who.is}.${own.cost === 0 ? 'perfect' : 'cost'}`, { name: who.name, cost: points(own.cost) })}
        </Title>
        <p role="status">
          {t(`summary.${who.is}.won`, { name: who.name, wins: own.wins, count: own.rounds, solvers: solver.wins })}{' '}
          {t('summary.longRun', { chance: percent(perfect) })}
        </p>
        {rival && <p class="card highlight">{duelText(own, rival.who.name, scores[1])}</p>}
        {children}
        <ul class="tiles">
          {lanes.map(({ who: { name } }, lane) => (
            <li class="card">
              <h2>{name}</h2>
              <b class={scores[lane].cost > 0 ? 'figure cost' : 'figure'}>{points(scores[lane].cost)}</b>
              <span>{t('summary.meanCost')}</span>
              <b>{t('summary.wins', { count: scores[lane].wins })}</b>
            </li>
          ))}
        </ul>
        {habit && (
          <section class="card">
            <h2>{t('summary.habit', { habit: habitInSentence(habit.mistake) })}</h2>
            <p>
              {t('summary.habitCost', { count: habit.times, cost: points(habit.cost) })} {habitAdvice(habit.mistake)}
            </p>
          </section>
        )}
        <section class="card">
          <h2>{t('summary.byRound')}</h2>
          <Table
            label={t('summary.table')}
            columns={[t('summary.review'), ...lanes.map((lane) => lane.who.name)]}
            rows={reviews.map((_, index) => [
              <>
                <PlainButton onClick={() => onReview(index + 1)}>
                  {t('summary.round', { round: index + 1 })}
                </PlainButton>{' '}
                {marksOf?.(index + 1).map((mark) => (
                  <span class="tag">{mark}</span>
                ))}
              </>,
              ...lanes.map((lane) => outcome(lane.plays[index])),
            ])}
          />
        </section>
      </div>
      <Actions>
        {action}
        <OnwardButton {...next} />
      </Actions>
    </>
  );
}
