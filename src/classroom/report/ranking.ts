import type { Part } from '../../game/challenge.ts';
import { totalsOf } from '../../solver/score.ts';
import type { Row } from './grade.ts';

export interface Ranked {
  row: Row;
  rounds: number;
  wins: number;
  cost: number;
  /** The mean per round. */
  luck: number;
  /** Equals share a rank. */
  costRank: number;
  winsRank: number;
  /** Where the two rankings are far apart, and luck is the reason. */
  fortune: 'lucky' | 'unlucky' | null;
}

/** A win in every ten rounds. */
const NOTABLE_LUCK = 0.1;

/** It takes a gap of a third of the class, and a place on either side of the class's means, since ties make ranks leap. */
function fortuneOf(
  own: Omit<Ranked, 'fortune'>,
  mean: { cost: number; wins: number },
  students: number,
): Ranked['fortune'] {
  if (Math.abs(own.costRank - own.winsRank) <= students / 3) return null;
  if (own.cost > mean.cost && own.wins > mean.wins && own.luck > NOTABLE_LUCK) return 'lucky';
  return own.cost < mean.cost && own.wins < mean.wins && own.luck < -NOTABLE_LUCK ? 'unlucky' : null;
}

/** Each value's rank, lowest first: 1 and the number of values clearly below it. */
function ranksOf(values: number[]): number[] {
  const rounded = values.map((value) => Math.round(value * 1e9));
  const firstPlace = new Map<number, number>();
  for (const [index, value] of [...rounded].sort((a, b) => a - b).entries())
    if (!firstPlace.has(value)) firstPlace.set(value, index + 1);
  return rounded.map((value) => firstPlace.get(value) ?? 0);
}

/**
 * Those who finished, in one part, lowest cost first. Equals go by wins, so that without names the order tells
 * nothing of who came when.
 */
export function rankingOf(rows: Row[], { firstRound, lastRound, winChance }: Part & { winChance: number }): Ranked[] {
  const scores = rows
    .filter(({ status }) => status === 'ok')
    .map((row) => ({ row, ...totalsOf(row.rounds.slice(firstRound - 1, lastRound)) }));
  const [costRanks, winsRanks] = [ranksOf(scores.map(({ cost }) => cost)), ranksOf(scores.map(({ wins }) => -wins))];
  const meanOf = (key: 'cost' | 'wins'): number => scores.reduce((sum, score) => sum + score[key], 0) / scores.length;
  const mean = { cost: meanOf('cost'), wins: meanOf('wins') };
  return scores
    .map((score, index) => ({
      ...score,
      luck: score.wins / score.rounds - winChance + score.cost,
      costRank: costRanks[index],
      winsRank: winsRanks[index],
    }))
    .map((ranked) => ({ ...ranked, fortune: fortuneOf(ranked, mean, scores.length) }))
    .sort((a, b) => a.costRank - b.costRank || a.winsRank - b.winsRank);
}
