/** Adding up rounds. It needs no solver, so the first download can have it. */

interface Totals {
  rounds: number;
  wins: number;
  /** The mean for one round, where the jobs of a firm count as one. */
  cost: number;
}

/** The rounds that each began with a win to be had. */
const startsAmong = <Round extends Partial<Scored>>(rounds: Round[]): Round[] =>
  rounds.filter(({ isLaterJob }, index) => index === 0 || !isLaterJob);

export function totalsOf(plays: { won: boolean; cost: number; isLaterJob?: boolean }[]): Totals {
  const cost = plays.reduce((sum, play) => sum + play.cost, 0) / (startsAmong(plays).length || 1);
  return { rounds: plays.length, wins: plays.filter((play) => play.won).length, cost };
}

/** Perfect play's chance: the mean over some rounds, or a firm's at its start. */
export function winChanceOf(rounds: Omit<Scored, 'cost'>[]): number {
  const chances = startsAmong(rounds).map(({ winChance }) => winChance);
  // Where every round has the same, a sum would only add rounding.
  return new Set(chances).size === 1 ? chances[0] : chances.reduce((sum, chance) => sum + chance) / chances.length;
}

/** Out of 100: over many rounds, the player's own win chance as a share of the perfect one. */
export const shareOfPerfect = (cost: number, winChance: number): number => Math.max(0, 100 * (1 - cost / winChance));

/** What a round's score is made from. */
export interface Scored {
  cost: number;
  /** The win chance of perfect play. */
  winChance: number;
  /** It goes on with the firm of the round before. */
  isLaterJob?: boolean;
}

/** The score of one or more rounds as it is shown: a whole number, and 100 only if no move cost anything. */
export function scoreOf(rounds: Scored[]): number {
  const cost = rounds.reduce((sum, round) => sum + round.cost, 0);
  const winChance = startsAmong(rounds).reduce((sum, round) => sum + round.winChance, 0);
  return cost === 0 ? 100 : Math.min(99, Math.round(shareOfPerfect(cost, winChance)));
}

type Reviewed = Omit<Scored, 'cost'> & { player: { cost: number } };

export const scoreIn = (reviews: Reviewed[]): number =>
  scoreOf(reviews.map(({ winChance, isLaterJob, player }) => ({ winChance, isLaterJob, cost: player.cost })));
