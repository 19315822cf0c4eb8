/** Bayes's rule for an expert whose chances are known, and the values that follow from a table of waiting. */
import type { Expert, Position, Rules } from '../game/types.ts';
import type { Solver, Values } from './kind.ts';
import type { WaitRow } from './table.ts';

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

/** The value of asking at a leader, given that of hiring, and what `wait` is scaled by in that of passing. */
export type AskValue = (candidate: number, asksLeft: number, hire: number, passScale: number) => number;

/** `wait` has a row for each number of asks left. */
export function solverFromTable(rules: Rules, wait: WaitRow[], askValue: AskValue): Solver {
  const { candidates: n, expert } = rules;
  function valuesAt(position: Position): Values {
    const { candidate: t, rank, asksLeft } = position;
    const { ifBest, ifNot } = likelihoods(expert, position.leaderAnswers);
    // Zero only where the answers cannot have been heard, and then every weight is zero too.
    const evidence = ifBest * (t / n) + ifNot * ((n - t) / n) || 1;
    const hire = rank === 1 ? (ifBest * (t / n)) / evidence : 0;
    const passScale = ifNot / evidence;
    const pass = passScale * wait[asksLeft][t];
    if (!position.legalMoves.includes('ask')) return { hire, pass };
    return { hire, pass, ask: rank === 1 ? askValue(t, asksLeft, hire, passScale) : passScale * wait[asksLeft - 1][t] };
  }
  return { rules, winChance: wait[rules.asks][0], winChanceByAsks: wait.map((row) => row[0]), valuesAt };
}
