/** What a debrief shows about a class, said only where chance would not explain it. */

import { canWin } from '../../game/goal.ts';
import type { Tactic } from '../../game/types.ts';
import { MARGIN, tacticAt } from '../../solver/hard-calls.ts';
import { bestMove, marginOf } from '../../solver/values.ts';
import { grouped } from '../grouped.ts';
import type { Debrief } from './debrief.ts';
import { timesFaced } from './hard-positions.ts';

interface TacticCount {
  tactic: Tactic;
  /** How often it was clearly the best move, and how often the class made it then. */
  met: number;
  made: number;
}

/** The kinds of right move that the class had to make. */
export function tacticsMet({ rules, positions }: Debrief): TacticCount[] {
  const counts = new Map<Tactic, TacticCount>();
  for (const shared of positions.values()) {
    const { position, values, moves } = shared;
    const tactic = marginOf(values, bestMove(values)) >= MARGIN.least && tacticAt(rules, position, values);
    // Passing someone who cannot win takes no thought.
    if (!tactic || (tactic !== 'test' && !canWin(rules, position))) continue;
    const count = counts.get(tactic) ?? { tactic, met: 0, made: 0 };
    counts.set(tactic, count);
    count.met += timesFaced(shared);
    count.made += moves[bestMove(values)];
  }
  return [...counts.values()];
}

/** For each tactic that came up, how often it was right and how often it was made then, over all these debriefs. */
export function tacticCounts(debriefs: Debrief[]): TacticCount[] {
  return [...grouped(debriefs.flatMap(tacticsMet), ({ tactic }) => [tactic])].map(([tactic, counts]) => ({
    tactic,
    met: counts.reduce((sum, { met }) => sum + met, 0),
    made: counts.reduce((sum, { made }) => sum + made, 0),
  }));
}

/** A tactic that came up less often than this would put one student's slip before the whole room. */
const FEWEST_MET = 3;

/** From the one most often missed. There are none if none was missed. */
export function hardestTactics(debriefs: Debrief[]): Tactic[] {
  const counts = tacticCounts(debriefs).filter(({ met }) => met >= FEWEST_MET);
  if (counts.every(({ met, made }) => made === met)) return [];
  return counts.sort((a, b) => a.made / a.met - b.made / b.met).map(({ tactic }) => tactic);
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
 * Whether the class got better. It is undefined if chance could explain the change, or if everyone had the same deals,
 * since the later rounds may then simply have been easier.
 */
export function learningOf({ byRound, progress }: Debrief, ownDeals: boolean): 'better' | 'worse' | undefined {
  const { better, worse } = progress;
  if (!ownDeals || byRound.length < FEWEST_ROUNDS || better + worse < FEWEST_STUDENTS) return undefined;
  return chanceOfSplit(better, worse) >= 0.05 ? undefined : better > worse ? 'better' : 'worse';
}
