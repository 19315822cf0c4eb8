/** The value of every move. It drives the solver's play, the coach and the review, and reads only a position. */

import { recentOf } from '../game/recent.ts';
import { rulesKey } from '../game/rules.ts';
import type { Expert, Move, Position, Rules } from '../game/types.ts';
import { finish, type Work } from '../game/work.ts';
import { type SecondOpinions, solveSecondOpinions } from './repeats.ts';
import { fillWithoutAsks, SLACK, sweep, type Thresholds, type WaitRow } from './table.ts';

export interface Solver {
  rules: Rules;
  winChance: number;
  /** A row for each number of asks left. */
  wait: WaitRow[];
  /** Present with second opinions. */
  askWeight?: SecondOpinions['askWeight'];
}

function* buildSolver(rules: Rules): Work<Solver> {
  if (rules.repeats) {
    const { wait, askWeight } = yield* solveSecondOpinions(rules);
    return { rules, winChance: wait[rules.asks][0], wait, askWeight };
  }
  const wait = Array.from({ length: rules.asks + 1 }, () => new Float64Array(rules.candidates + 1));
  return { rules, winChance: sweep(rules, (asksLeft) => wait[asksLeft]).winChance, wait };
}

/** Enough for a week of dailies. */
const solvers = recentOf<string, Solver>(8);

export const solverFor = (rules: Rules): Solver => solvers(rulesKey(rules), () => finish(buildSolver(rules)));

/** Solves the rules with pauses, after which `solverFor` has them at once. */
export function* solving(rules: Rules): Work<Solver> {
  if (solvers.has(rulesKey(rules))) return solverFor(rules);
  const solver = yield* buildSolver(rules);
  return solvers(rulesKey(rules), () => solver);
}

/** The thresholds for one ask per candidate, in two rows of memory however many asks there are. */
export function thresholdsFor(rules: Rules): Thresholds & { winChance: number } {
  const rows = [new Float64Array(rules.candidates + 1), new Float64Array(rules.candidates + 1)];
  return sweep(rules, (asksLeft) => rows[asksLeft % 2]);
}

/** What `solve` reports. With second opinions the policy is no longer a list of thresholds. */
export interface Solution {
  winChance: number;
  askFrom: number[] | null;
  hireFrom: number;
  hireAfterAnswerFrom: number[][] | null;
}

export function solve(rules: Rules): Solution {
  if (!rules.repeats) return thresholdsFor(rules);
  const hireFrom = fillWithoutAsks(new Float64Array(rules.candidates + 1));
  return { winChance: solverFor(rules).winChance, askFrom: null, hireFrom, hireAfterAnswerFrom: null };
}

/** The chances of `answers` about the best of all and about anyone else, rescaled so that long runs cannot underflow. */
export function likelihoods(expert: Expert, answers: number[]): { ifBest: number; ifNot: number } {
  let ifBest = 1;
  let ifNot = 1;
  for (const answer of answers) {
    ifBest *= expert.ifBest[answer];
    ifNot *= expert.ifNot[answer];
    const scale = Math.max(ifBest, ifNot) || 1;
    ifBest /= scale;
    ifNot /= scale;
  }
  return { ifBest, ifNot };
}

/** The chance that a leader at `candidate` is the best of all, given the answers heard about them. */
export function chanceOfBest({ candidates: n, expert }: Rules, candidate: number, answers: number[]): number {
  const { ifBest, ifNot } = likelihoods(expert, answers);
  return (ifBest * candidate) / (ifBest * candidate + ifNot * (n - candidate) || 1);
}

/** The win chance after each legal move, with perfect play from then on. Hiring's is the chance of being the best. */
export interface Values {
  hire: number;
  pass: number;
  ask?: number;
}

export function valuesAt({ rules, wait, askWeight }: Solver, position: Position): Values {
  const { candidates: n, expert } = rules;
  const { candidate: t, rank, asksLeft } = position;
  const { ifBest, ifNot } = likelihoods(expert, position.leaderAnswers);
  // Zero only where the answers cannot have been heard, and then every weight is zero too.
  const evidence = ifBest * (t / n) + ifNot * ((n - t) / n) || 1;
  const hire = rank === 1 ? (ifBest * (t / n)) / evidence : 0;
  const passScale = ifNot / evidence;
  const pass = passScale * wait[asksLeft][t];
  if (!position.legalMoves.includes('ask')) return { hire, pass };

  const passAfter = passScale * wait[asksLeft - 1][t];
  if (rank !== 1) return { hire, pass, ask: passAfter };
  if (askWeight) return { hire, pass, ask: askWeight(t, asksLeft, hire, passScale) };
  let ask = 0;
  for (let m = 0; m < expert.ifBest.length; m++) ask += Math.max(expert.ifBest[m] * hire, expert.ifNot[m] * passAfter);
  return { hire, pass, ask };
}

export const bestValue = ({ hire, pass, ask = 0 }: Values): number => Math.max(hire, pass, ask);

/** How much win chance a move gives away. */
export function costOf(values: Values, move: Move): number {
  const cost = bestValue(values) - (values[move] ?? 0);
  return cost > SLACK ? cost : 0;
}

/** Among equals it prefers hire, then pass, so it never spends an ask that cannot matter. */
export function bestMove(values: Values, position: Position): Move {
  if (position.rank === 1 && costOf(values, 'hire') === 0) return 'hire';
  return costOf(values, 'pass') === 0 ? 'pass' : 'ask';
}

export const solverMove = (solver: Solver, position: Position): Move => bestMove(valuesAt(solver, position), position);
