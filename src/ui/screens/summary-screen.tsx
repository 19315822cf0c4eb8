/** The end of a challenge. It leads with cost, which luck moves far less than it moves wins. */
import type { ComponentChildren, JSX } from 'preact';
import { gradeOf, habitsIn } from '../../solver/judge.ts';
import { type Play, type RoundReview, type Score, scoreOf } from '../../solver/review.ts';
import { percent, plural, points } from '../../words/format.ts';
import { HABITS } from '../../words/review.ts';
import { useKeys } from '../browser/keys.ts';
import { Actions, type Onward, OnwardButton, useSettled } from '../parts/actions.tsx';
import { Title } from '../parts/page.tsx';
import { Table } from '../parts/table.tsx';

interface SummaryProps {
  reviews: RoundReview[];
  who: string;
  rival?: { name: string; plays: Play[] };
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
      <span class={won ? 'tag gold' : 'tag'}>{won ? '★ Won' : 'Lost'}</span>{' '}
      <span class={gradeOf(cost) === 'best' ? '' : 'cost'}>{points(cost)}</span>
    </>
  );
}

function duelText(own: Score, name: string, other: Score): string {
  const wins = `You won ${own.wins}, and ${name} won ${other.wins}.`;
  if (points(own.cost) === points(other.cost)) return `You and ${name} chose equally well. ${wins}`;
  const winner = own.cost < other.cost ? `You chose better than ${name}` : `${name} chose better than you`;
  return `${winner}, by ${points(Math.abs(own.cost - other.cost))} points a round. ${wins}`;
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
    { name: who, plays: reviews.map((review) => review.player) },
    ...(rival ? [rival] : []),
    { name: 'Solver', plays: reviews.map((review) => review.solver) },
  ];
  const scores = lanes.map((lane) => scoreOf(lane.plays));
  const [own, solver] = [scores[0], scores[scores.length - 1]];
  const [habit] = habitsIn(reviews);
  const perfect = reviews.reduce((sum, review) => sum + review.winChance, 0) / reviews.length;
  const whose = who === 'You' ? 'Your' : `${who}'s`;
  useKeys({ enter: useSettled() ? next.onClick : undefined });

  return (
    <>
      <div class="scroll narrow stack">
        <Title>
          {own.cost === 0
            ? `${whose} choices cost nothing: perfect play`
            : `${whose} choices cost ${points(own.cost)} points a round`}
        </Title>
        <p role="status">
          {who} won {own.wins} of {plural(own.rounds, 'round')}, and the solver won {solver.wins}. Perfect play wins{' '}
          {percent(perfect)} of rounds in the long run, and each point of cost takes one from that.
        </p>
        {rival && <p class="card highlight">{duelText(own, rival.name, scores[1])}</p>}
        {children}
        <ul class="tiles">
          {lanes.map(({ name }, lane) => (
            <li class="card">
              <h2>{name}</h2>
              <b class={scores[lane].cost > 0 ? 'figure cost' : 'figure'}>{points(scores[lane].cost)}</b>
              <span>mean cost</span>
              <b>{plural(scores[lane].wins, 'win')}</b>
            </li>
          ))}
        </ul>
        {habit && (
          <section class="card">
            <h2>Costliest habit: {HABITS[habit.mistake].name.toLowerCase()}</h2>
            <p>
              {plural(habit.times, 'move')}, for {points(habit.cost)} points in all. {HABITS[habit.mistake].advice}
            </p>
          </section>
        )}
        <section class="card">
          <h2>Round by round</h2>
          <Table
            label="The result and cost of each round"
            columns={['Review', ...lanes.map((lane) => lane.name)]}
            rows={reviews.map((_, index) => [
              <>
                <button type="button" class="plain" onClick={() => onReview(index + 1)}>
                  Round {index + 1}
                </button>{' '}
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
