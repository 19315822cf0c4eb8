/**
 * A round with an opening, in which the player makes just one move and the solver plays on. Puzzles, old mistakes, votes
 * and a friend's question are all this.
 */

import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { afterOpening, firstMoveOf, movesInTurns, playRound } from '../../../game/round.ts';
import type { Move, Rules, View } from '../../../game/types.ts';
import { dealFrom } from '../../../solver/deal-from.ts';
import { isGoodEnough } from '../../../solver/judge.ts';
import { type RoundReview, reviewRound } from '../../../solver/review.ts';
import { solverFor, solving } from '../../../solver/solver.ts';
import { costOf, type Solver, solverMove } from '../../../solver/values.ts';
import { SOLVER, YOU } from '../../../words/challenge.ts';
import { ordinal } from '../../../words/format.ts';
import { castFor } from '../../../words/names.ts';
import { outcomeText, type PlayBy, t } from '../../../words/result.ts';
import { doingText } from '../../../words/review.ts';
import { joinSentences } from '../../../words/say.ts';
import { Actions, NextButton, type NextStep } from '../../kit/actions.tsx';
import { Scroller, Title } from '../../kit/page.tsx';
import { useKeys } from '../../platform/browser/keys.ts';
import { playSound } from '../../platform/sound/sound.ts';
import { useWork } from '../../platform/work/use-work.ts';
import { ReasonCard } from '../reason/reason-card.tsx';
import { resultContent } from '../result/result-content.ts';
import { useReveal } from '../result/reveal.ts';
import { RoundScreen } from '../round/round-screen.tsx';
import { StageBox } from '../stage/stage-box.tsx';
import '../result/result.css';

export interface Call {
  rules: Rules;
  view: View;
  /** It picks the faces, and the rest of the line. */
  seed: string;
}

export const solves = ({ rules, view }: Omit<Call, 'seed'>, move: Move): boolean =>
  isGoodEnough(costOf(solverFor(rules).valuesAt(view), move));

function playedOn(solver: Solver, { rules, view, seed }: Call, move?: Move): RoundReview {
  const deal = dealFrom(rules, view, seed);
  const player = afterOpening(
    deal,
    (position, turn) => (turn === deal.opening?.length && move) || solverMove(solver, position),
  );
  return reviewRound(solver, deal, movesInTurns(playRound(rules, deal, player).turns));
}

interface AnswerProps extends Call {
  /** Without one, the solver makes the call too. */
  move?: Move;
  /** Follows the verdict. */
  outcome?: string;
  /** Follows the reason. */
  children?: ComponentChildren;
}

function Played({
  review,
  move,
  outcome,
  children,
  rules,
  view,
  seed,
}: AnswerProps & { review: RoundReview }): JSX.Element {
  const cast = useMemo(() => castFor(seed, rules.candidates), []);
  const isOwnHire = move === 'hire';
  const plays: PlayBy[] = [[isOwnHire ? YOU : SOLVER, review.player]];
  // The solver's win is nothing to cheer the player for.
  const ranks = useMemo(
    () => ({ ...resultContent(review, cast, plays), ...(!isOwnHire && { outcome: 'lost' as const }) }),
    [review],
  );
  const { content, still, skip } = useReveal(review, ranks, isOwnHire);
  const blanks = { name: cast.nameOf(view.candidate), rank: ordinal(review.trueRanks[view.candidate - 1]) };
  const [{ cost }] = review.player.decisions;
  const luck = content === ranks && review.player.won && !isGoodEnough(cost) ? t('position.lucky') : '';
  const afterword = joinSentences([outcome ?? '', isOwnHire ? luck : t('position.turnedOut', blanks)]);
  const verdict = cost === 0 ? 'right' : isGoodEnough(cost) ? 'close' : 'wrong';
  useEffect(() => void (isOwnHire || playSound(verdict === 'wrong' ? 'lose' : 'yes', 150)), []);
  return (
    <Scroller label={t('position.label')} class="steps" onPointerDown={skip}>
      {move && (
        <Title>
          <span class={verdict === 'wrong' ? 'tick cross' : 'tick'} aria-hidden="true" />
          {t(`position.${verdict}`, { doing: doingText(move) })} <span class="rival">{afterword}</span>
        </Title>
      )}
      <StageBox content={content} still={still} />
      <div>
        <section class="card stack" role="status" aria-label={t('position.card')}>
          <ReasonCard rules={rules} position={view} made={move} />
          {children}
          <p class={content === ranks ? 'hint' : 'hint withheld'}>
            {joinSentences([t(isOwnHire ? 'position.oneWay' : 'position.playedOn'), outcomeText(review, cast, plays)])}
          </p>
        </section>
      </div>
    </Scroller>
  );
}

/** The verdict, the reason and the reveal. */
export function CallAnswer(props: AnswerProps): JSX.Element | null {
  const review = useWork(function* () {
    return playedOn(yield* solving(props.rules), props, props.move);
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
