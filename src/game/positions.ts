/** What reviews and reports ask of a position, or of a finished round. */
import { isKnown, YES } from './expert.ts';
import { canWin, isWinner, lowestWinningRank } from './goal.ts';
import { type Turn, topAnswers } from './round.ts';
import type { Checks } from './track-record.ts';
import type { Heard, Position, Rules } from './types.ts';

/**
 * Equal for positions at which the same moves have the same values. The order of answers makes no difference. The "Your
 * mistakes" page stores these keys, so their form must not change: that is why a leader is `true`.
 */
export function positionKey(rules: Rules, position: Position): string {
  const { candidate, rank, asksLeft, tests } = position;
  const [leader, ...runnersUp] = topAnswers(rules, position).map((answers) => [...answers].sort());
  const place = rank > lowestWinningRank(rules) ? false : rank === 1 || rank;
  return [candidate, place, asksLeft, leader, isKnown(rules.expert) ? '' : [...tests].sort(), ...runnersUp].join('|');
}

/** A move is worth a mention unless it only passes someone who could not have won, and costs nothing. */
export const isWorthShowing = (rules: Rules, { position, move, cost }: Turn & { cost: number }): boolean =>
  move !== 'pass' || cost > 0 || canWin(rules, position);

export function checksAfterwards(round: { rules: Rules; trueRanks: number[] }, heard: Heard[]): Checks {
  if (isKnown(round.rules.expert)) return [];
  return heard.map(({ candidate, answer }) => (answer === YES) === isWinner(round, candidate));
}
