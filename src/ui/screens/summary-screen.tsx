/** The end of a challenge. It leads with the score, which depends on luck less than wins do. */

import type { ComponentChildren, JSX } from 'preact';
import { isForBest } from '../../game/goal.ts';
import type { Cast } from '../../game/types.ts';
import { gradeOf, habitsIn } from '../../solver/judge.ts';
import type { RoundReview } from '../../solver/review.ts';
import { scoreIn, totalsOf } from '../../solver/score.ts';
import { turningPointOf } from '../../solver/turning-point.ts';
import { type Person, SOLVER } from '../../words/challenge.ts';
import { percent, points } from '../../words/format.ts';
import { t } from '../../words/result.ts';
import { habitAdvice, habitInSentence, liarNotes } from '../../words/review.ts';
import { number } from '../../words/say.ts';
import { flawlessText, remarkOn } from '../../words/speech.ts';
import { useKeys } from '../browser/keys.ts';
import { Actions, NextButton, type NextStep, useSettled } from '../parts/actions.tsx';
import { PlainButton } from '../parts/button.tsx';
import { Title } from '../parts/page.tsx';
import { Table } from '../parts/table.tsx';
import { Duel, duelTitle } from './duel.tsx';
import type { Rival } from './game-client.ts';
import { ScoreCard } from './score-card.tsx';
import { SolverSays } from './solver-says.tsx';

interface SummaryProps {
  reviews: RoundReview[];
  /** The round of the first review. */
  firstRound: number;
  who: Person;
  rival?: Rival;
  castOf(round: number): Cast;
  marksOf?(round: number): string[];
  onReview(round: number): void;
  next?: NextStep;
  /** In place of the score. */
  title?: string;
  /** Comes before the figures: how to hand in, say. */
  children?: ComponentChildren;
  action?: ComponentChildren;
}

const hasForfeit = (reviews: RoundReview[]): boolean => reviews.some(({ player }) => player.forfeit);

/** A mistake is a habit only if it was made in more than one round. */
function adviceAfter({ reviews, firstRound, castOf }: SummaryProps): string {
  const costs = reviews.map(({ player }) => player.cost - (player.forfeit ?? 0));
  const worst = Math.max(...costs);
  if (hasForfeit(reviews) && gradeOf(worst) !== 'blunder') return t('summary.forfeit');
  if (worst === 0) return flawlessText(`${reviews[0].trueRanks}`);
  if (gradeOf(worst) === 'slip') return t('summary.slipsOnly');
  const [{ mistake, rounds }] = habitsIn(reviews);
  // The advice for each habit speaks of the best so far.
  if (rounds > 1 && reviews.every(({ rules }) => isForBest(rules))) {
    const notes = liarNotes(mistake, reviews);
    return [
      t('summary.habit', { habit: habitInSentence(mistake), count: rounds }),
      ...notes,
      habitAdvice(mistake),
    ].join(' ');
  }
  const round = costs.indexOf(worst) + firstRound;
  const review = reviews[round - firstRound];
  return `${t('summary.oneRound', { round })} ${remarkOn(review.rules, turningPointOf(review), castOf(round))}`;
}

function RoundByRound({ reviews, firstRound, who, rival, marksOf, onReview }: SummaryProps): JSX.Element {
  const own = { who, plays: reviews.map((review) => review.player) };
  const lanes = [own, rival ?? { who: SOLVER, plays: reviews.map((review) => review.solver) }];
  const perfect = reviews.reduce((sum, review) => sum + review.winChance, 0) / reviews.length;
  const { cost } = totalsOf(own.plays);
  const hasOverspent = reviews.length > 1 && reviews.some(({ player, winChance }) => player.cost > 1.05 * winChance);
  return (
    <section class="card stack">
      <h2>{t('summary.byRound')}</h2>
      <Table
        label={t('summary.table')}
        class="rounds"
        columns={[t('summary.review'), ...lanes.map((lane) => lane.who.name)]}
        rows={reviews.map((review, index) => [
          <>
            <PlainButton onClick={() => onReview(index + firstRound)}>
              {t('summary.round', { round: index + firstRound })}
            </PlainButton>{' '}
            {hasForfeit([review]) && <span class="tag">{t('ledger.forfeit')}</span>}
            {marksOf?.(index + firstRound).map((mark) => (
              <span class="tag">{mark}</span>
            ))}
          </>,
          ...lanes.map(({ who: { is }, plays: { [index]: play } }) => (
            <>
              {is !== 'solver' && <b>{number(scoreIn([review], [play]))}</b>}{' '}
              <span class={play.won ? 'tag gold' : 'tag'}>
                {t(play.won ? 'summary.wonRound' : 'summary.lostRound')}
              </span>
            </>
          )),
        ])}
      />
      {cost > 0 && !hasForfeit(reviews) && (
        <p class="hint">
          {cost < perfect && t('summary.sums', { chance: percent(perfect), cost: points(cost) })}{' '}
          {hasOverspent && t('summary.overspent')}
        </p>
      )}
    </section>
  );
}

export function SummaryScreen(props: SummaryProps): JSX.Element {
  const { reviews, who, rival, next, title, children, action } = props;
  const score = scoreIn(reviews);
  const winsOf = (lane: 'player' | 'solver'): number => totalsOf(reviews.map((review) => review[lane])).wins;
  useKeys({ enter: useSettled() ? next?.onClick : undefined });
  return (
    <>
      <div class="scroll narrow stack">
        <Title>
          {rival ? duelTitle(reviews, rival) : (title ?? t(`summary.${who.is}.title`, { name: who.name, score }))}
        </Title>
        {rival && <Duel reviews={reviews} rival={rival} />}
        {children}
        {!rival && (
          <div role="status">
            <ScoreCard
              score={score}
              title={t(`summary.${who.is}.won`, { name: who.name, wins: winsOf('player'), count: reviews.length })}
            >
              <p>{t('summary.solverWon', { solvers: winsOf('solver') })}</p>
            </ScoreCard>
          </div>
        )}
        <SolverSays isPleased={reviews.every(({ player }) => player.cost === 0)}>{adviceAfter(props)}</SolverSays>
        <RoundByRound {...props} />
      </div>
      {next && (
        <Actions>
          {action}
          <NextButton {...next} />
        </Actions>
      )}
    </>
  );
}
