/** The end of a challenge. It leads with the score, which depends on luck less than wins do. */

import type { ComponentChildren, JSX } from 'preact';
import { gradedCostOf, gradeOf } from '../../../solver/grade.ts';
import { costliestHabit } from '../../../solver/judge.ts';
import { figuresOf, type Play, type RoundReview, solverWinsIn, viewBefore } from '../../../solver/review.ts';
import { scoreIn, totalsOf, winChanceOf } from '../../../solver/score.ts';
import { type Person, SOLVER } from '../../../words/challenge.ts';
import { costText, percent } from '../../../words/figures.ts';
import { aboutFirm } from '../../../words/goals.ts';
import { t as sol } from '../../../words/reason.ts';
import { callsRightText, t } from '../../../words/result.ts';
import { joinSentences, number } from '../../../words/say.ts';
import { Actions, NextButton, type NextStep, useSettled } from '../../kit/actions.tsx';
import { PlainButton } from '../../kit/button.tsx';
import { Title } from '../../kit/page.tsx';
import { Table } from '../../kit/table.tsx';
import { useKeys } from '../../platform/browser/keys.ts';
import type { Rival } from '../client/game-client.ts';
import { ShortReason } from '../reason/short-reason.tsx';
import { SolverSays } from '../reason/solver-says.tsx';
import { Duel, duelTitle } from './duel.tsx';
import { ScoreCard } from './score-card.tsx';
import './summary-screen.css';

export interface SummaryProps {
  reviews: RoundReview[];
  /** The round of the first review. */
  firstRound: number;
  who: Person;
  rival?: Rival;
  marksOf?(round: number): string[];
  onReview(round: number): void;
  next?: NextStep;
  /** In place of the score. */
  title?: string;
  /** The date, if it is a daily. */
  daily?: string;
  /** Comes before the figures: how to hand in, say. */
  children?: ComponentChildren;
  action?: ComponentChildren;
}

const hasForfeit = (reviews: RoundReview[]): boolean => reviews.some(({ player }) => player.forfeit);

/** The kind of mistake that cost most, with its reason. It is called a habit only if it was made in more than one round. */
function CostliestHabit({ reviews, firstRound, who }: SummaryProps): JSX.Element {
  const worst = gradeOf(Math.max(...reviews.map(({ player }) => gradedCostOf(player) - (player.forfeit ?? 0))));
  const habit = costliestHabit(reviews);
  if (hasForfeit(reviews) && worst !== 'blunder') return <SolverSays>{t('summary.forfeit')}</SolverSays>;
  if (!habit) return <SolverSays isPleased>{sol('sol.flawless')}</SolverSays>;
  if (worst === 'slip') return <SolverSays>{t('summary.slipsOnly')}</SolverSays>;
  const { round, decision } = habit.example;
  const { rules } = reviews[round];
  const lead = t(habit.rounds.size > 1 ? 'summary.habit' : 'summary.oneRound', {
    round: round + firstRound,
    times: habit.rounds.size,
  });
  return (
    <section class="card">
      <ShortReason
        rules={rules}
        view={viewBefore(reviews[round], decision)}
        isOthers={who.is !== 'you'}
        made={decision.move}
        title={lead}
      />
    </section>
  );
}

function roundCell(play?: Play | null, scored?: RoundReview): JSX.Element | string {
  if (!play) return '–';
  return (
    <>
      {scored && <b>{number(scoreIn([scored]))}</b>}{' '}
      <span class={play.won ? 'tag gold' : 'tag'}>{t(play.won ? 'summary.wonRound' : 'summary.lostRound')}</span>
    </>
  );
}

export function RoundByRound({ reviews, firstRound, who, rival, marksOf, onReview }: SummaryProps): JSX.Element {
  const perfect = winChanceOf(reviews);
  const { cost } = totalsOf(reviews.map(figuresOf));
  const [sums, isFirm] = [{ chance: percent(perfect), cost: costText(cost) }, Boolean(reviews[0].rules.firm)];
  const hasOverspent = reviews.length > 1 && reviews.some(({ player, winChance }) => player.cost > 1.05 * winChance);
  return (
    <section class="card stack">
      <h2>{t('summary.byRound')}</h2>
      <Table
        label={t('summary.table')}
        class="rounds"
        columns={[t('summary.review'), who.name, (rival?.who ?? SOLVER).name]}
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
          roundCell(review.player, review),
          rival ? roundCell(rival.reviews[index]?.player, rival.reviews[index]) : roundCell(review.solver),
        ])}
      />
      {cost > 0 && !hasForfeit(reviews) && (
        <p class="hint">
          {joinSentences([
            cost < perfect && t('summary.sums', { ...sums, ...aboutFirm(reviews[0].rules) }),
            cost >= perfect && isFirm && t('summary.allSpent', sums),
            hasOverspent && !isFirm && t('summary.overspent'),
          ])}
        </p>
      )}
    </section>
  );
}

export function SummaryScreen(props: SummaryProps): JSX.Element {
  const { reviews, who, rival, next, title, children, action } = props;
  const score = scoreIn(reviews);
  const figures = reviews.map(figuresOf);
  useKeys({ enter: useSettled() ? next?.onClick : undefined });
  return (
    <>
      <div class="scroll narrow stack">
        <Title>
          {rival
            ? duelTitle({ ...props, rival })
            : (title ?? callsRightText(props, reviews) ?? t(`summary.${who.is}.title`, { name: who.name, score }))}
        </Title>
        {rival && <Duel {...props} rival={rival} />}
        {children}
        {!rival && (
          <div role="status">
            <ScoreCard
              score={score}
              title={t(`summary.${who.is}.won`, {
                name: who.name,
                wins: totalsOf(figures).wins,
                count: reviews.length,
              })}
            >
              <p>{t('summary.solverWon', { solvers: solverWinsIn(figures) })}</p>
            </ScoreCard>
          </div>
        )}
        <CostliestHabit {...props} />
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
