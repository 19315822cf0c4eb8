/** Adding up rounds. It needs no solver, so the first download can have it. */

interface Totals {
  rounds: number;
  wins: number;
  /** The mean for one round. */
  cost: number;
}

export function totalsOf(plays: { won: boolean; cost: number }[]): Totals {
  const cost = plays.reduce((sum, play) => sum + play.cost, 0) / (plays.length || 1);
  return { rounds: plays.length, wins: plays.filter((play) => play.won).length, cost };
}

/** Out of 100: over many rounds, the player's own win chance as a share of the perfect one. */
export const shareOfPerfect = (cost: number, winChance: number): number => Math.max(0, 100 * (1 - cost / winChance));

/** What a round's score is made from. */
export interface Scored {
  cost: number;
  /** The win chance of perfect play. */
  winChance: number;
}

/** The score of one or more rounds as it is shown: a whole number, and 100 only if no move cost anything. */
export function scoreOf(rounds: Scored[]): number {
  const sumOf = (part: keyof Scored): number => rounds.reduce((sum, round) => sum + round[part], 0);
  return sumOf('cost') === 0 ? 100 : Math.min(99, Math.round(shareOfPerfect(sumOf('cost'), sumOf('winChance'))));
}

type Reviewed = { winChance: number; player: { cost: number } };

/** The player's score, or with `plays`, that of someone else on the same rounds. */
export const scoreIn = (reviews: Reviewed[], plays = reviews.map((review) => review.player)): number =>
  scoreOf(reviews.map(({ winChance }, index) => ({ winChance, cost: plays[index].cost })));
