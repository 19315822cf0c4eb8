/** Work that may be too long for the page's own thread. Each job is a pure function of plain data. */
import { yesNoExpert } from '../../game/expert.ts';
import type { Rules } from '../../game/types.ts';
import { movesAfterAnswers, policyOf } from '../../solver/policy.ts';
import { solverFor } from '../../solver/solver.ts';
import { policyByTrackRecord, worthOfKnowing } from '../../solver/stranger-policy.ts';

export const JOBS = {
  winChance: (rules: Rules) => solverFor(rules).winChance,
  policy: (rules: Rules) => ({ rows: policyOf(rules), afterAnswers: movesAfterAnswers(rules) }),
  policyByTrackRecord,
  worthOfKnowing,
  /** The win chance by budget: for the rules' own expert, then for each of the accuracies. */
  curves: (rules: Rules, accuracies: number[]) =>
    [rules.expert, ...accuracies.map(yesNoExpert)].map((expert) => solverFor({ ...rules, expert }).winChanceByAsks),
};

export type Jobs = typeof JOBS;
