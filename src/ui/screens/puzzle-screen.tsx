/** One position, one choice, and the verdict at once. Streaks, old mistakes and the career's warm-ups all use it. */

import type { ComponentChildren, JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { firstMoveOf } from '../../game/round.ts';
import type { Move } from '../../game/types.ts';
import { gradeOf } from '../../solver/judge.ts';
import type { Decision } from '../../solver/review.ts';
import { solverFor } from '../../solver/solver.ts';
import { costOf } from '../../solver/values.ts';
import { t } from '../../words/result.ts';
import { doingText } from '../../words/review.ts';
import { useKeys } from '../browser/keys.ts';
import { Actions, NextButton, type NextStep } from '../parts/actions.tsx';
import { Title } from '../parts/page.tsx';
import { play } from '../sound/sound.ts';
import { PositionBoard, type PositionProps } from './position-question.tsx';
import { ReasonCard } from './reason-card.tsx';
import { RoundScreen } from './round-screen.tsx';

type Posed = Pick<PositionProps, 'rules' | 'view'>;

function decisionAt({ rules, view }: Posed, move: Move): Decision {
  const values = solverFor(rules).valuesAt(view);
  return { position: view, move, values, cost: costOf(values, move) };
}

/** Where two moves are all but equal, either will do. */
export const solves = (posed: Posed, move: Move): boolean =>
  ['best', 'slip'].includes(gradeOf(decisionAt(posed, move).cost));

interface PuzzleScreenProps extends PositionProps {
  goal: ComponentChildren;
  note?: ComponentChildren;
  /** The choice, once it is made. */
  move?: Move;
  onMove(move: Move): void;
  /** Follows the verdict. */
  outcome?: string;
  /** Other buttons beside `next`. */
  action?: ComponentChildren;
  next: NextStep;
}

function PuzzleVerdict({ move, outcome, action, next, ...posed }: PuzzleScreenProps & { move: Move }): JSX.Element {
  const { rules, view, cast } = posed;
  const decision = decisionAt(posed, move);
  const isSolved = solves(posed, move);
  const verdict = decision.cost === 0 ? 'right' : isSolved ? 'close' : 'wrong';
  useEffect(() => play(isSolved ? 'yes' : 'lose', 150), []);
  useKeys({ enter: next.onClick });
  const title = (
    <Title>
      <span class={isSolved ? 'tick' : 'tick cross'} aria-hidden="true" />
      {t(`position.${verdict}`, { doing: doingText(move) })} {outcome && <span class="rival">{outcome}</span>}
    </Title>
  );
  return (
    <>
      <PositionBoard rules={rules} view={view} cast={cast} title={title}>
        <ReasonCard rules={rules} position={view} made={move} />
      </PositionBoard>
      <Actions>
        {action}
        <NextButton {...next} />
      </Actions>
    </>
  );
}

export function PuzzleScreen(props: PuzzleScreenProps): JSX.Element {
  const { rules, view, cast, goal, note, move, onMove } = props;
  if (move) return <PuzzleVerdict {...props} move={move} />;
  return (
    <RoundScreen {...{ rules, view, cast, goal, note }} noSkip onAction={(action) => onMove(firstMoveOf(action))} />
  );
}
