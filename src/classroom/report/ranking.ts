import { scoreOf, totalsOf } from '../../solver/score.ts';
import { isCounted, type Row } from './grade.ts';

interface Ranked {
  row: Row;
  /** The score as the student sees it. */
  score: number;
  wins: number;
}

export interface Ranking {
  /** Best first. */
  ranked: Ranked[];
  /** Those who joined late. A score over fewer rounds, which may have been easy ones, is no match for the others'. */
  late: Ranked[];
  /** The mean score of those who are ranked, as a whole number. */
  mean: number;
}

/** Ranks those who have finished. In mid-game it ranks everyone who counts so far. */
export function rankingOf(rows: Row[], isMidGame = false): Ranking {
  const all = rows
    .filter((row) => (isMidGame ? isCounted(row) : row.status === 'ok'))
    .map((row) => ({ row, score: scoreOf(row.rounds), wins: totalsOf(row.rounds).wins }))
    .sort((a, b) => b.score - a.score || b.wins - a.wins);
  const isLate = ({ row }: Ranked): boolean => row.rounds[0].round > 1;
  const ranked = all.filter((each) => !isLate(each));
  const mean = Math.round(ranked.reduce((sum, { score }) => sum + score, 0) / ranked.length);
  return { ranked, late: all.filter(isLate), mean };
}
