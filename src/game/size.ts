/** How much work rules take to solve. Those that take too much are refused before any of it is done. */

import { BadInput, type Complaint } from './bad-input.ts';
import { isKnown, mayAskAgain } from './expert.ts';
import type { Rules } from './types.ts';

/** The binomial coefficient. */
export function choose(from: number, count: number): number {
  let ways = 1;
  for (let i = 1; i <= count; i++) ways = (ways * (from - count + i)) / i;
  return ways;
}

function effortOf(rules: Rules): { perCandidate: number; most: number; complaint: Complaint } {
  const { asks, expert } = rules;
  if (!isKnown(expert))
    return { perCandidate: choose(asks + 2, 2), most: 50_000_000, complaint: 'rules.tooManyRecords' };
  if (!mayAskAgain(rules)) return { perCandidate: asks + 1, most: 20_000_000, complaint: 'rules.tooManyCells' };
  const answers = expert.ifBest.length;
  return { perCandidate: choose(asks + answers + 1, answers + 1), most: 50_000_000, complaint: 'rules.tooManyStates' };
}

/** The number of states that solving the rules goes through. */
export const solvingSize = (rules: Rules): number => rules.candidates * effortOf(rules).perCandidate;

/** The message says how many asks would fit. A server passes a lower `limit` than a browser needs. */
export function refuseOversized(rules: Rules, prefix: string, limit = effortOf(rules).most): void {
  if (solvingSize(rules) <= limit) return;
  let asks = rules.asks;
  while (asks > 0 && solvingSize({ ...rules, asks }) > limit) asks--;
  throw new BadInput(`${prefix}asks`, effortOf(rules).complaint, { limit, asks, other: `${prefix}candidates` });
}
