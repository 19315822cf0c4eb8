/** A firm from job to job. A job's rules hold all that is at stake in it, so the rest of the game treats it as any round. */

import type { Firm, Round, Rules, Schedule } from './types.ts';

export const [MAX_JOBS, MAX_PURSE] = [8, 20];

/** More than half. */
export const usualGoodHires = (jobs: number): number => Math.floor(jobs / 2) + 1;

export const firmOf = ({ rounds }: Schedule): Firm | undefined => rounds[0].rules.firm;

/** All the asks that there were, of which some may have gone on earlier jobs. */
export const budgetOf = ({ asks, firm }: Rules): number => firm?.purse ?? asks;

export const jobRules = (firm: Firm, job: number, asks = firm.purse, needed = firm.goodHires): Rules => ({
  ...firm.jobs[job - 1],
  asks,
  firm: { ...firm, job, needed },
});

/** Each job as it would be with nothing spent and nobody hired. `rulesIn` gives it as a player meets it. */
export const roundsOfFirm = (firm: Firm): Round[] =>
  firm.jobs.map((_, index) => ({ rules: jobRules(firm, index + 1), kind: 'whole' }));

export const canGoOn = ({ jobs }: Firm, filled: number, needed: number): boolean =>
  needed > 0 && needed <= jobs.length - filled;

/** The next job, or undefined if this one has opened the firm or folded it. */
export function jobAfter({ firm }: Rules, asksLeft: number, isGood: boolean): Rules | undefined {
  if (!firm) return undefined;
  const needed = firm.needed - Number(isGood);
  return canGoOn(firm, firm.job, needed) ? jobRules(firm, firm.job + 1, asksLeft, needed) : undefined;
}
