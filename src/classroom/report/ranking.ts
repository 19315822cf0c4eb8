import type { Part } from '../../game/challenge.ts';
import { type Totals, totalsOf } from '../../solver/score.ts';
import type { Row } from './grade.ts';
import { roundsIn } from './replay.ts';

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

/** Not a count, since a late joiner has played fewer rounds. */
const winRate = ({ wins, rounds }: Totals): number => wins / rounds;

/** A win in every ten rounds. */
const NOTABLE_LUCK = 0.1;

/** It takes a gap of a third of the class, and a place on either side of the class's means, since ties make ranks leap. */
function fortuneOf(
  own: Omit<Ranked, 'fortune'>,
  mean: { cost: number; winRate: number },
  students: number,
): Ranked['fortune'] {
  if (Math.abs(own.costRank - own.winsRank) <= students / 3) return null;
  if (own.cost > mean.cost && winRate(own) > mean.winRate && own.luck > NOTABLE_LUCK) return 'lucky';
  return own.cost < mean.cost && winRate(own) < mean.winRate && own.luck < -NOTABLE_LUCK ? 'unlucky' : null;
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
export function rankingOf(rows: Row[], part: Part & { winChance: number }): Ranked[] {
  const scores = rows
    .filter(({ status }) => status === 'ok')
    .map((row) => ({ row, ...totalsOf(roundsIn(row.rounds, part)) }))
    .filter(({ rounds }) => rounds > 0);
  const [costRanks, winsRanks] = [
    ranksOf(scores.map(({ cost }) => cost)),
    ranksOf(scores.map((score) => -winRate(score))),
  ];
  const meanOf = (figure: (score: Totals) => number): number =>
    scores.reduce((sum, score) => sum + figure(score), 0) / scores.length;
  const mean = { cost: meanOf(({ cost }) => cost), winRate: meanOf(winRate) };
  return scores
    .map((score, index) => ({
      ...score,
      luck: winRate(score) - part.winChance + score.cost,
      costRank: costRanks[index],
      winsRank: winsRanks[index],
    }))
    .map((ranked) => ({ ...ranked, fortune: fortuneOf(ranked, mean, scores.length) }))
    .sort((a, b) => a.costRank - b.costRank || a.winsRank - b.winsRank);
}
