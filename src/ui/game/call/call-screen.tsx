/**
 * A round with an opening, in which the player makes just one move and the solver plays on. Puzzles, old mistakes, votes
 * and a friend's question are all this.
 */

import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { firstMoveOf } from '../../../game/round.ts';
import type { Move, Rules, View } from '../../../game/types.ts';
import { dealFrom } from '../../../solver/deal-from.ts';
import { gradedCostAt, isGoodEnough } from '../../../solver/grade.ts';
import { type LoneReview, reviewRound } from '../../../solver/review.ts';
import { solverFor, solving } from '../../../solver/solver.ts';
import type { HiresContent } from '../../../stage/content.ts';
import { YOU } from '../../../words/challenge.ts';
import { castFor } from '../../../words/names.ts';
import { solByName, t } from '../../../words/result.ts';
import { doingText } from '../../../words/review.ts';
import { joinSentences } from '../../../words/say.ts';
import { Actions, NextButton, type NextStep } from '../../kit/actions.tsx';
import { Scroller, Title } from '../../kit/page.tsx';
import { Status } from '../../kit/text.tsx';
import { useKeys } from '../../platform/browser/keys.ts';
import { playSound } from '../../platform/sound/sound.ts';
import { settings } from '../../platform/storage/settings.ts';
import { useWork } from '../../platform/work/use-work.ts';
import { ShortReason } from '../reason/short-reason.tsx';
import { hireOf } from '../result/result-content.ts';
import { RoundScreen } from '../round/round-screen.tsx';
import { noteRulesMet } from '../rules/rules-met.ts';
import { StageBox } from '../stage/stage-box.tsx';
import '../result/result.css';

export interface Call {
  rules: Rules;
  view: View;
  /** It picks the faces, and the rest of the line. */
  seed: string;
}

export const solves = ({ rules, view }: Omit<Call, 'seed'>, move: Move): boolean =>
  isGoodEnough(gradedCostAt(solverFor(rules).valuesAt(view), move));

interface AnswerProps extends Call {
  /** Without one, only the solver's is shown. */
  move?: Move;
  /** Follows the verdict. */
  outcome?: string;
  /** More links, beside Why? */
  children?: ComponentChildren;
}

/** How the candidate turned out, beside whom the solver went on to hire. */
function turnedOut({ rules, view, seed, move }: AnswerProps, review: LoneReview): HiresContent {
  const [cast, { hired }] = [castFor(seed, rules.candidates), review.solver];
  const sol = solByName(settings.get().hasMetSolver).name;
  const solvers = hireOf(review, cast, hired, t('stage.hiredBy', { names: [sol] }));
  const own = move && hireOf(review, cast, view.candidate, t(`position.you.${move}`));
  if (!own || hired !== view.candidate) return { kind: 'hires', cast, hires: own ? [own, solvers] : [solvers] };
  // One person is never shown twice. If Sol asked first, to say that she hired would hide the move that was right.
  const together = move === 'hire' ? t('stage.hiredBy', { names: [YOU.name, sol] }) : `${own.label} · ${solvers.label}`;
  const hasHiredAtOnce = review.solver.decisions[0].move === 'hire';
  return { kind: 'hires', cast, hires: [hasHiredAtOnce ? { ...own, label: together } : own] };
}

function Played(props: AnswerProps & { review: LoneReview }): JSX.Element {
  const { review, move, outcome, children, rules, view } = props;
  const content = useMemo(() => turnedOut(props, review), [review]);
  const cost = move ? gradedCostAt(review.solver.decisions[0].values, move) : 0;
  const verdict = cost === 0 ? 'right' : isGoodEnough(cost) ? 'close' : 'wrong';
  const isLucky = verdict === 'wrong' && move === 'hire' && content.hires[0].outcome === 'won';
  useEffect(() => {
    playSound(verdict === 'wrong' ? 'lose' : 'yes', 150);
    noteRulesMet(rules);
    settings.change({ hasMetSolver: true });
  }, []);
  const praise = move && verdict !== 'wrong' ? <b>{outcome ?? t('position.praise')}</b> : undefined;
  return (
    <Scroller label={t('position.label')} class="result">
      {move && (
        <Title>
          <span class={verdict === 'wrong' ? 'tick cross' : 'tick'} aria-hidden="true" />
          {t(isLucky ? 'position.lucky' : `position.${verdict}`, { doing: doingText(move) })}{' '}
          {!praise && outcome && <span class="tag">{outcome}</span>}
        </Title>
      )}
      <StageBox content={content} />
      <Status class="unseen">
        {joinSentences(content.hires.map(({ label, plate }) => t('position.shown', { label, plate })))}
      </Status>
      <section class="card review verdict" aria-label={t('position.card')}>
        <ShortReason rules={rules} view={view} made={move} praise={praise}>
          {children}
        </ShortReason>
      </section>
    </Scroller>
  );
}

/** The verdict and its reason, in one way that the rest of the line could go. */
export function CallAnswer(props: AnswerProps): JSX.Element | null {
  const review = useWork(function* () {
    return reviewRound(yield* solving(props.rules), dealFrom(props.rules, props.view, props.seed));
  }, []).result;
  return review ? <Played {...props} review={review} /> : null;
}

interface QuestionProps extends Call {
  goal: ComponentChildren;
  note?: ComponentChildren;
  onMove(move: Move): void;
}

export function CallQuestion({ rules, view, seed, goal, note, onMove }: QuestionProps): JSX.Element {
  const cast = useMemo(() => castFor(seed, rules.candidates), []);
  return (
    <RoundScreen
      {...{ rules, view, cast, goal, note }}
      noSkip
      isAtCall
      onAction={(action) => onMove(firstMoveOf(action))}
    />
  );
}

interface CallScreenProps extends QuestionProps, AnswerProps {
  /** Other buttons beside `next`. */
  action?: ComponentChildren;
  next: NextStep;
}

export function CallScreen({ action, next, ...props }: CallScreenProps): JSX.Element {
  useKeys({ enter: props.move && next.onClick });
  if (!props.move) return <CallQuestion {...props} />;
  return (
    <>
      <CallAnswer {...props} />
      <Actions>
        {action}
        <NextButton {...next} />
      </Actions>
    </>
  );
}
