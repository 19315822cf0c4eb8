/** What the solver says of a position, and what follows from that. */
import type { Move, Position, Rules } from '../game/types.ts';

/** The win chance after each legal move, with perfect play from then on. */
export interface MoveValues {
  hire: number;
  pass: number;
  ask?: number;
}

export interface Values extends MoveValues {
  /** The chance that this candidate is a winner. Read it here, and never from what hiring them is worth. */
  winnerChance: number;
  /** In a firm, where a win is opening: its chance if the job ended here with a good hire, and without one. */
  stakes?: { ifGood: number; ifBad: number };
}

export const moveValuesIn = ({ winnerChance, stakes, ...values }: Values): MoveValues => values;

/** One set of rules, solved. */
export interface Solver {
  rules: Rules;
  winChance: number;
  /** The perfect win chance for each budget of asks, from none up to the rules' own. */
  winChanceByAsks: number[];
  valuesAt(position: Position): Values;
}

/** Two chances this close are equal. It absorbs rounding, so that thresholds match those from exact fractions. */
export const SLACK = 1e-12;

/** Rounding can leave a certainty a hair above 1. */
export const asChance = (value: number): number => Math.min(1, value);

export const bestValue = ({ hire, pass, ask = 0 }: MoveValues): number => Math.max(hire, pass, ask);

/** How much win chance a move gives away. */
export function costOf(values: Values, move: Move): number {
  const cost = bestValue(values) - (values[move] ?? 0);
  return cost > SLACK ? cost : 0;
}

/** How much better a move is than the best of the others. */
export const marginOf = (values: Values, move: Move): number =>
  (values[move] ?? 0) - bestValue({ ...values, [move]: 0 });

/** Among equal moves it prefers hire, then pass. So it never spends a useless ask, and it never hires a sure loser. */
export function bestMove(values: Values): Move {
  if (values.winnerChance > 0 && costOf(values, 'hire') === 0) return 'hire';
  return costOf(values, 'pass') === 0 ? 'pass' : 'ask';
}

export const solverMove = (solver: Solver, position: Position): Move => bestMove(solver.valuesAt(position));
