/** A firm, solved from its last job backwards. What one job's endings are worth is where the next job starts. */

import { jobRules } from '../game/firm.ts';
import { rulesKey } from '../game/rules.ts';
import type { Firm } from '../game/types.ts';
import type { Work } from '../game/work.ts';
import { layingOut, solveByInduction } from './induction.ts';
import type { States } from './states.ts';
import type { Solver } from './values.ts';

/** By job, and then by the good hires needed. Each solver serves any number of asks left. */
export type SolvedFirm = Solver[][];

export function* solveFirm(firm: Firm): Work<SolvedFirm> {
  const { jobs, purse, goodHires } = firm;
  const solved: SolvedFirm = Array.from({ length: jobs.length + 2 }, () => []);
  const chancesFrom = (job: number, needed: number): number[] =>
    solved[job][needed]?.winChanceByAsks ?? Array(purse + 1).fill(needed === 0 ? 1 : 0);
  const layouts = new Map<string, States>();
  for (let job = jobs.length; job >= 1; job--) {
    const rules = jobRules(firm, job);
    // What can be heard does not depend on the length or the trend of a line, so jobs that differ only in those share it.
    const key = `${job < jobs.length} ${rulesKey({ ...jobs[job - 1], candidates: 0, trend: undefined })}`;
    const states = layouts.get(key) ?? (yield* layingOut(rules));
    layouts.set(key, states);
    const most = Math.min(goodHires, jobs.length - job + 1);
    for (let needed = Math.max(1, goodHires - job + 1); needed <= most; needed++) {
      const endings = { ifGood: chancesFrom(job + 1, needed - 1), ifBad: chancesFrom(job + 1, needed) };
      solved[job][needed] = yield* solveByInduction(rules, states, endings);
      yield;
    }
  }
  return solved;
}
