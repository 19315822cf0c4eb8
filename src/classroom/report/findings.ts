/** What a debrief shows about a class, said only where chance would not explain it. */

import { canWin } from '../../game/goal.ts';
import type { Tactic } from '../../game/types.ts';
import { MARGIN, tacticAt } from '../../solver/hard-calls.ts';
import { bestMove, marginOf } from '../../solver/values.ts';
import type { Debrief } from './debrief.ts';
import { timesFaced, totalCostAt } from './questions.ts';

interface TacticCount {
  tactic: Tactic;
  /** How often it was clearly the best move, and how often the class made it then. */
  met: number;
  made: number;
  cost: number;
}

/** The kinds of right move that the class had to make. Those whose misses cost most come first. */
export function tacticsMet({ rules, positions }: Debrief): TacticCount[] {
  const counts = new Map<Tactic, TacticCount>();
  for (const shared of positions.values()) {
    const { position, values, moves } = shared;
    const tactic = marginOf(values, bestMove(values)) >= MARGIN.least && tacticAt(rules, position, values);
    // Passing someone who cannot win takes no thought.
    if (!tactic || (tactic !== 'test' && !canWin(rules, position))) continue;
    const count = counts.get(tactic) ?? { tactic, met: 0, made: 0, cost: 0 };
    counts.set(tactic, count);
    count.met += timesFaced(shared);
    count.made += moves[bestMove(values)];
    count.cost += totalCostAt(shared);
  }
  return [...counts.values()].sort((a, b) => b.cost - a.cost);
}

/** The two-sided sign test: the chance that fair coins fall at least as unevenly. */
function chanceOfSplit(one: number, other: number): number {
  const tosses = one + other;
  let [logChance, tail] = [-tosses * Math.LN2, 0];
  for (let heads = 0; heads <= Math.min(one, other); heads++) {
    tail += Math.exp(logChance);
    logChance += Math.log((tosses - heads) / (heads + 1));
  }
  return Math.min(1, 2 * tail);
}

const FEWEST_ROUNDS = 4;
const FEWEST_STUDENTS = 10;

/**
 * Whether the class got better. It is undefined where the question cannot be put: with the same deals for everyone, the
 * later rounds may simply have been easier.
 */
export function learningOf(
  { byRound, progress }: Debrief,
  ownDeals: boolean,
): 'better' | 'worse' | 'unclear' | undefined {
  const { better, worse } = progress;
  if (!ownDeals || byRound.length < FEWEST_ROUNDS || better + worse < FEWEST_STUDENTS) return undefined;
  return chanceOfSplit(better, worse) >= 0.05 ? 'unclear' : better > worse ? 'better' : 'worse';
}
