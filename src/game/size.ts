/** How much work rules take to solve. Those that take too much are refused before any of it is done. */

import { BadInput, type Complaint } from './bad-input.ts';
import { isKnown, mayAskAgain } from './expert.ts';
import { allowsFastPaths } from './fast-paths.ts';
import { lowestWinningRank } from './goal.ts';
import type { Firm, Rules } from './types.ts';

/** The binomial coefficient. */
export function choose(from: number, count: number): number {
  let ways = 1;
  for (let i = 1; i <= count; i++) ways = (ways * (from - count + i)) / i;
  return ways;
}

/** The ways to have heard up to all the asks, about the best few so far and those below them. A job may begin with fewer. */
function waysToHear(rules: Rules, isJob = false): number {
  const { asks, expert } = rules;
  const [places, answers] = [lowestWinningRank(rules), expert.ifBest.length];
  const countsBelow = isKnown(expert) ? 1 : isJob ? 3 : 2;
  if (mayAskAgain(rules)) return choose(asks + places * answers + countsBelow, asks);
  let ways = 0;
  for (let asked = 0; asked <= Math.min(places, asks); asked++) {
    ways += choose(places, asked) * answers ** asked * choose(asks - asked + countsBelow, countsBelow);
  }
  return ways;
}

/** Laying out the induction's states takes about as long as running through them for this many candidates. */
const LAYING_OUT = 100;

function effortOf(rules: Rules): { size: number; most: number; complaint: Complaint } {
  const { candidates, asks, expert } = rules;
  const most = 50_000_000;
  if (!allowsFastPaths(rules) || (mayAskAgain(rules) && !isKnown(expert))) {
    const places = lowestWinningRank(rules);
    // With a trend, the chance of each way that the top few can have arrived is no longer quick to work out.
    const size = (candidates + LAYING_OUT) * places * (waysToHear(rules) + (rules.trend ? 2 ** places : 0));
    return { size: Math.round(size), most, complaint: 'rules.tooManyChoices' };
  }
  if (!isKnown(expert)) return { size: candidates * choose(asks + 2, 2), most, complaint: 'rules.tooManyRecords' };
  if (!mayAskAgain(rules)) return { size: candidates * (asks + 1), most: 20_000_000, complaint: 'rules.tooManyCells' };
  const answers = expert.ifBest.length;
  return { size: candidates * choose(asks + answers + 1, answers + 1), most, complaint: 'rules.tooManyStates' };
}

/** The number of states that solving the rules goes through. */
export const solvingSize = (rules: Rules): number => effortOf(rules).size;

/** The message says how many asks would fit. */
export function refuseOversized(rules: Rules, prefix: string, limit = effortOf(rules).most): void {
  if (solvingSize(rules) <= limit) return;
  let asks = rules.asks;
  while (asks > 0 && solvingSize({ ...rules, asks }) > limit) asks--;
  throw new BadInput(`${prefix}asks`, effortOf(rules).complaint, { limit, asks, other: `${prefix}candidates` });
}

/** The rules of one challenge may take as much work between them as this many of the largest. */
const LARGEST_TOGETHER = 2;

export function refuseOversizedTogether(all: Rules[], limit?: number): void {
  const shares = all.map((rules) => solvingSize(rules) / (limit ?? effortOf(rules).most));
  if (shares.reduce((sum, share) => sum + share) > LARGEST_TOGETHER)
    throw new BadInput('rounds', 'rules.tooLargeTogether');
}

/** A job is laid out once, and run through for each number of good hires that may be needed by then. */
export function refuseOversizedFirm({ jobs, purse, goodHires }: Firm, limit = 20_000_000): void {
  const runs = Math.min(goodHires, jobs.length - goodHires + 1);
  const sizeWith = (asks: number): number =>
    jobs.reduce(
      (sum, job) =>
        sum + (job.candidates * runs + LAYING_OUT) * lowestWinningRank(job) * waysToHear({ ...job, asks }, true),
      0,
    );
  let asks = purse;
  while (asks > 0 && sizeWith(asks) > limit) asks--;
  if (asks < purse) throw new BadInput('purse', 'firm.tooLarge', { asks });
}
