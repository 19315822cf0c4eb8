/** Solves rules, and keeps the answers. The solver's own play, the coach and the review all start here. */

import { isKnown, mayAskAgain } from '../game/expert.ts';
import { allowsFastPaths } from '../game/fast-paths.ts';
import { recentOf } from '../game/recent.ts';
import { firmKey, rulesKey } from '../game/rules.ts';
import { solvingSize } from '../game/size.ts';
import type { FirmAtJob, Rules } from '../game/types.ts';
import { finish, type Work } from '../game/work.ts';
import { type SolvedFirm, solveFirm } from './firm.ts';
import { perfectWinChance, solveByInduction } from './induction.ts';
import { solveSecondOpinions } from './second-opinions.ts';
import { hasThresholds, thresholdsFor } from './thresholds.ts';
import { trendThresholds } from './trend-thresholds.ts';
import type { Solver } from './values.ts';

/** With more states than this for each candidate, second opinions take their fast path. */
const MOST_LISTED_STATES = 2000;

const needsCurves = (rules: Rules): boolean =>
  allowsFastPaths(rules) &&
  mayAskAgain(rules) &&
  isKnown(rules.expert) &&
  solvingSize(rules) > MOST_LISTED_STATES * rules.candidates;

const solve = (rules: Rules): Work<Solver> =>
  needsCurves(rules) ? solveSecondOpinions(rules) : solveByInduction(rules);

/** Enough for a daily, whose five calls each have rules of their own. */
const solvers = recentOf<string, Solver>(8);

const firms = recentOf<string, SolvedFirm>(8);

function* solvingJob(rules: Rules, firm: FirmAtJob): Work<Solver> {
  const solved = firms.has(firmKey(firm)) ? [] : yield* solveFirm(firm);
  const { valuesAt, winChanceByAsks } = firms(firmKey(firm), () => solved)[firm.job][firm.needed];
  return { rules, valuesAt, winChance: winChanceByAsks[rules.asks], winChanceByAsks };
}

export const solverFor = (rules: Rules): Solver =>
  rules.firm ? finish(solvingJob(rules, rules.firm)) : solvers(rulesKey(rules), () => finish(solve(rules)));

/** Solves the rules with pauses, after which `solverFor` has them at once. */
export function* solving(rules: Rules): Work<Solver> {
  if (rules.firm) return yield* solvingJob(rules, rules.firm);
  if (solvers.has(rulesKey(rules))) return solverFor(rules);
  const solver = yield* solve(rules);
  return solvers(rulesKey(rules), () => solver);
}

/** The optimal policy. The two lists have a row for each ask, and are null if it is no list of thresholds. */
export interface Solution<HireFrom = number> {
  winChance: number;
  askFrom: number[] | null;
  /** It is null with any goal but the best, where each rank so far has a threshold of its own. */
  hireFrom: HireFrom;
  hireAfterAnswerFrom: number[][] | null;
}

function hireFromAlone(rules: Rules): number | null {
  if (!allowsFastPaths({ ...rules, trend: undefined })) return null;
  return (rules.trend ? trendThresholds : thresholdsFor)({ ...rules, asks: 0 }).hireFrom;
}

export function solutionOf(rules: Rules): Solution<number | null> {
  if (hasThresholds(rules)) return thresholdsFor(rules);
  if (hasThresholds({ ...rules, trend: undefined })) {
    const { hasAskFrom, ...solution } = trendThresholds(rules);
    return hasAskFrom ? solution : { ...solution, askFrom: null, hireAfterAnswerFrom: null };
  }
  const winChance = needsCurves(rules) ? solverFor(rules).winChance : perfectWinChance(rules);
  return { winChance, askFrom: null, hireFrom: hireFromAlone(rules), hireAfterAnswerFrom: null };
}
