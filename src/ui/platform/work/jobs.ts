/** Work that may be too long for the page's own thread. Each job is a pure function of plain data. */

import type { Rules } from '../../../game/types.ts';
import {
  movesAfterAnswers,
  policyByRank,
  policyByTrackRecord,
  policyByTrend,
  policyOf,
  worthOfKnowing,
} from '../../../solver/policy.ts';
import { raceReports } from '../../../solver/race.ts';
import { solverFor } from '../../../solver/solver.ts';

export const JOBS = {
  winChance: (rules: Rules) => solverFor(rules).winChance,
  policy: (rules: Rules) => ({ rows: policyOf(rules), afterAnswers: movesAfterAnswers(rules) }),
  policyByTrackRecord,
  policyByRank,
  policyByTrend,
  worthOfKnowing,
  raceReports,
  /** The win chance by budget, for each set of rules. */
  curves: (...all: Rules[]) => all.map((rules) => solverFor(rules).winChanceByAsks),
};

export type Jobs = typeof JOBS;
