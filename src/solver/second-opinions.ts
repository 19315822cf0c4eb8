/**
 * A fast path for many second opinions from a known expert, when only the best wins. The induction would list
 * millions of choices. Here the first asks about a leader are walked as tallies, and the last are held as curves.
 */
import { canWin } from '../game/goal.ts';
import { recentOf } from '../game/recent.ts';
import { choose } from '../game/size.ts';
import type { Position, Rules } from '../game/types.ts';
import { finish, type Work } from '../game/work.ts';
import { likelihoods } from './belief.ts';
import { type Curve, curveWithAsk, curveWithoutAsks, weightOn } from './curves.ts';
import { buildTallies, type Tallies } from './tallies.ts';
import { asChance, type Solver, type Values } from './values.ts';

/** A lattice this small is walked in well under a millisecond, which curves would not improve on. */
const SMALL_LATTICE = 6000;
/** Curves are made once for a candidate, and the lattice is walked at every move, so curves take the larger share. */
const MOST_ON_CURVES = 0.63;
const KEPT_CANDIDATES = 16;

/** How many of the asks are held as curves. */
function asksOnCurves({ asks, expert }: Rules): number {
  const answers = expert.ifBest.length;
  let count = 0;
  while (count + 1 <= asks * MOST_ON_CURVES && choose(asks - count + answers, answers) > SMALL_LATTICE) count++;
  return count;
}

/** The tallies walked to value every ask about one leader. */
export function talliesWalked(rules: Rules): number {
  const answers = rules.expert.ifBest.length;
  return choose(rules.asks - asksOnCurves(rules) + answers + 1, answers + 1);
}

/** Sets each tally in [start, end) to the best of hiring, passing and asking, which is the sum of its successors. */
function settle(
  { answers, after, ifBest, ifNot }: Tallies,
  weights: Float64Array,
  start: number,
  end: number,
  hire: number,
  pass: number,
): void {
  for (let tally = start; tally < end; tally++) {
    let ask = 0;
    for (let m = 0; m < answers; m++) ask += weights[after[tally * answers + m]];
    weights[tally] = Math.max(ifBest[tally] * hire, ifNot[tally] * pass, ask);
  }
}

function settleOnCurve(
  { ifBest, ifNot }: Tallies,
  weights: Float64Array,
  [start, end]: number[],
  curve: Curve,
  hire: number,
  pass: number,
): void {
  for (let tally = start; tally < end; tally++) {
    weights[tally] = weightOn(curve, ifBest[tally] * hire, ifNot[tally] * pass);
  }
}

/** A weight small enough to underflow adds nothing to the result. */
export function* solveSecondOpinions(rules: Rules, onCurves = asksOnCurves(rules)): Work<Solver> {
  const { candidates: n, asks, expert } = rules;
  const tallies = buildTallies(expert, Math.max(1, asks - onCurves));
  const { answers, endOf } = tallies;
  const wait = Array.from({ length: asks + 1 }, () => new Float64Array(n + 1));
  const weights = new Float64Array(endOf[endOf.length - 1]);
  const keptCurves = recentOf<number, Curve[]>(KEPT_CANDIDATES);

  /** One curve for each number of asks left. */
  function* curvesAt(t: number): Work<Curve[]> {
    const curves = [curveWithoutAsks(wait[0][t])];
    for (let left = 1; left <= onCurves; left++) {
      curves.push(curveWithAsk(curves[left - 1], expert, wait[left][t]));
      yield;
    }
    return curves;
  }

  for (let t = n; t >= 1; t--) {
    const curves = yield* curvesAt(t);
    keptCurves(t, () => curves);
    for (let left = 0; left <= asks; left++) {
      const later = wait[left][t];
      const end = left < onCurves ? 1 : endOf[asks - left];
      // In place: a tally's successors have higher numbers, so they still hold their weights for one ask fewer.
      if (left > onCurves) settle(tallies, weights, 0, end, t / n, later);
      else settleOnCurve(tallies, weights, [0, end], curves[left], t / n, 1);
      wait[left][t - 1] = later + (Math.max(later, weights[0]) - later) / t;
    }
    yield;
  }

  function askValue(t: number, asksLeft: number, hire: number, passScale: number): number {
    const depth = Math.max(1, asksLeft - onCurves);
    const curve = keptCurves(t, () => finish(curvesAt(t)))[asksLeft - depth];
    settleOnCurve(tallies, weights, [endOf[depth - 1], endOf[depth]], curve, hire, passScale);
    for (let size = depth - 1; size >= 1; size--) {
      settle(tallies, weights, endOf[size - 1], endOf[size], hire, passScale * wait[asksLeft - size][t]);
    }
    return weights.subarray(1, 1 + answers).reduce((sum, weight) => sum + weight);
  }

  function valuesAt(position: Position): Values {
    const { candidate: t, asksLeft } = position;
    const { ifBest, ifNot } = likelihoods(expert, position.leaderAnswers);
    const evidence = ifBest * (t / n) + ifNot * ((n - t) / n) || 1;
    const [isLeader, passScale] = [canWin(rules, position), ifNot / evidence];
    const [hire, pass] = [isLeader ? (ifBest * (t / n)) / evidence : 0, asChance(passScale * wait[asksLeft][t])];
    if (!position.legalMoves.includes('ask')) return { hire, pass, winnerChance: hire };
    const ask = isLeader ? askValue(t, asksLeft, hire, passScale) : passScale * wait[asksLeft - 1][t];
    return { hire, pass, ask: asChance(ask), winnerChance: hire };
  }
  const winChanceByAsks = wait.map((row) => asChance(row[0]));
  return { rules, winChance: winChanceByAsks[asks], winChanceByAsks, valuesAt };
}
