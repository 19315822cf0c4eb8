import { MOVED_BY } from '../../game/round.ts';
import { scoreOf, totalsOf } from '../../solver/score.ts';
import { counts, type Row } from './grade.ts';

interface Figures {
  row: Row;
  /** The score as the student sees it. */
  score: number;
  rounds: number;
  wins: number;
  /** The mean for one round. */
  luck: number;
}

export interface Ranked extends Figures {
  /** Equals share a rank. */
  scoreRank: number;
  winsRank: number;
  /** Where the two rankings are far apart, and luck is the reason. */
  fortune: 'lucky' | 'unlucky' | null;
}

export interface Ranking {
  /** Best first. Equals go by wins, so that without names the order tells nothing of who came when. */
  ranked: Ranked[];
  /** Those who joined late. A score over fewer rounds, which may have been easy ones, is no match for the others'. */
  late: Figures[];
}

function figuresOf(row: Row): Figures {
  const { rounds, wins } = totalsOf(row.rounds);
  const luck = row.rounds.reduce((sum, { won, winChance, cost }) => sum + Number(won) - winChance + cost, 0) / rounds;
  return { row, score: scoreOf(row.rounds), rounds, wins, luck };
}

/** A win in every ten rounds. */
const NOTABLE_LUCK = 0.1;

/**
 * A student is lucky or unlucky only if their two ranks are a third of the class apart. Ties make ranks leap, so their
 * score and wins must also lie on opposite sides of the class's means.
 */
function fortuneOf(
  own: Omit<Ranked, 'fortune'>,
  mean: { score: number; wins: number },
  students: number,
): Ranked['fortune'] {
  // Passes that a room made for someone lower their score, which would make them look lucky.
  if (own.row.game?.passedFor?.some((letters) => letters.includes(MOVED_BY.unchosen))) return null;
  if (Math.abs(own.scoreRank - own.winsRank) <= students / 3) return null;
  if (own.score < mean.score && own.wins > mean.wins && own.luck > NOTABLE_LUCK) return 'lucky';
  return own.score > mean.score && own.wins < mean.wins && own.luck < -NOTABLE_LUCK ? 'unlucky' : null;
}

/** Each value's rank, highest first: 1 and the number of values above it. */
function ranksOf(values: number[]): number[] {
  const firstPlace = new Map<number, number>();
  for (const [index, value] of [...values].sort((a, b) => b - a).entries())
    if (!firstPlace.has(value)) firstPlace.set(value, index + 1);
  return values.map((value) => firstPlace.get(value) ?? 0);
}

/** Ranks those who have finished. In mid-game it ranks everyone who counts so far. */
export function rankingOf(rows: Row[], isMidGame = false): Ranking {
  const all = rows
    .filter((row) => (isMidGame ? counts(row) : row.status === 'ok'))
    .map(figuresOf)
    .sort((a, b) => b.score - a.score || b.wins - a.wins);
  const isLate = ({ row }: Figures): boolean => row.rounds[0].round > 1;
  const whole = all.filter((each) => !isLate(each));
  const [scores, wins] = [whole.map((each) => each.score), whole.map((each) => each.wins)];
  const [scoreRanks, winsRanks] = [ranksOf(scores), ranksOf(wins)];
  const meanOf = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
  const mean = { score: meanOf(scores), wins: meanOf(wins) };
  const ranked = whole
    .map((each, index) => ({ ...each, scoreRank: scoreRanks[index], winsRank: winsRanks[index] }))
    .map((each) => ({ ...each, fortune: fortuneOf(each, mean, whole.length) }));
  return { ranked, late: all.filter(isLate) };
}
