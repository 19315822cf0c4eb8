/** A simulated student, who sees roughly what each move is worth and has the usual leanings. */

import { streamFor } from '../game/chance.ts';
import { soundsLikeYes } from '../game/expert.ts';
import { canWin } from '../game/goal.ts';
import type { Move, Position } from '../game/types.ts';
import { type Solver, solverMove } from '../solver/values.ts';

/** Each leaning is the win chance that the student wrongly adds to a move. */
interface Habits {
  toHire: number;
  toAsk: number;
  /** To take an answer at its word. */
  toObey: number;
  /** Each look at a move is out by up to this much. */
  blur: number;
  /** The share of all these that is left after each round. */
  kept: number;
}

export function habitsOf(student: string): Habits {
  const random = streamFor(`habits:${student}`);
  return {
    toHire: 0.5 * random() - 0.15,
    toAsk: 0.4 * random() - 0.2,
    toObey: 0.5 * random(),
    blur: 0.7 * random(),
    kept: 1 - 0.12 * random(),
  };
}

const TESTS_NOTICED = 0.4;

export function simulatedMove(
  solver: Solver,
  position: Position,
  habits: Habits,
  round: number,
  random: () => number,
): Move {
  const { rules } = solver;
  if (!canWin(rules, position)) return random() < TESTS_NOTICED ? solverMove(solver, position) : 'pass';
  const answer = position.answers.at(-1);
  const advised = answer === undefined ? undefined : soundsLikeYes(rules.expert, answer) ? 'hire' : 'pass';
  const values = solver.valuesAt(position);
  const appeal = position.legalMoves.map((move) => {
    const leaning = { pass: 0, ask: habits.toAsk, hire: habits.toHire }[move] + (move === advised ? habits.toObey : 0);
    return (values[move] ?? 0) + (leaning + habits.blur * (2 * random() - 1)) * habits.kept ** (round - 1);
  });
  return position.legalMoves[appeal.indexOf(Math.max(...appeal))];
}
