/** The value of every move. It drives the solver's play, the coach and the review, and reads only a position. */
import { recentOf } from '../game/recent.ts';
import { type KindName, kindOf, rulesKey } from '../game/rules.ts';
import type { Move, Position, Rules } from '../game/types.ts';
import { finish, type Work } from '../game/work.ts';
import type { Kind, Solver, Values } from './kind.ts';
import { SECOND_OPINIONS } from './second-opinions.ts';
import { SINGLE_ASK } from './single-ask.ts';
import { STRANGER } from './stranger.ts';
import { fillWithoutAsks, SLACK } from './table.ts';

const KINDS: Record<KindName, Kind> = { singleAsk: SINGLE_ASK, secondOpinions: SECOND_OPINIONS, stranger: STRANGER };

export const kindFor = (rules: Rules): Kind => KINDS[kindOf(rules)];

/** Enough for a week of dailies. */
const solvers = recentOf<string, Solver>(8);

export const solverFor = (rules: Rules): Solver => solvers(rulesKey(rules), () => finish(kindFor(rules).solve(rules)));

/** Solves the rules with pauses, after which `solverFor` has them at once. */
export function* solving(rules: Rules): Work<Solver> {
  if (solvers.has(rulesKey(rules))) return solverFor(rules);
  const solver = yield* kindFor(rules).solve(rules);
  return solvers(rulesKey(rules), () => solver);
}

/** The optimal policy. The two lists have a row for each ask, and are null if it is no list of thresholds. */
export interface Solution {
  winChance: number;
  askFrom: number[] | null;
  hireFrom: number;
  hireAfterAnswerFrom: number[][] | null;
}

export function solutionOf(rules: Rules): Solution {
  const thresholds = kindFor(rules).thresholds?.(rules);
  if (thresholds) return thresholds;
  const hireFrom = fillWithoutAsks(new Float64Array(rules.candidates + 1));
  const winChance = kindFor(rules).winChance?.(rules) ?? solverFor(rules).winChance;
  return { winChance, askFrom: null, hireFrom, hireAfterAnswerFrom: null };
}

export const bestValue = ({ hire, pass, ask = 0 }: Values): number => Math.max(hire, pass, ask);

/** How much win chance a move gives away. */
export function costOf(values: Values, move: Move): number {
  const cost = bestValue(values) - (values[move] ?? 0);
  return cost > SLACK ? cost : 0;
}

/** How much better a move is than the best of the others. */
export const marginOf = (values: Values, move: Move): number =>
  (values[move] ?? 0) - bestValue({ ...values, [move]: 0 });

/** Among equals it prefers hire, then pass, so it never spends an ask that cannot matter. */
export function bestMove(values: Values, position: Position): Move {
  if (position.rank === 1 && costOf(values, 'hire') === 0) return 'hire';
  return costOf(values, 'pass') === 0 ? 'pass' : 'ask';
}

export const solverMove = (solver: Solver, position: Position): Move => bestMove(solver.valuesAt(position), position);
