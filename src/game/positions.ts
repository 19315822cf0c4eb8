/** What reviews and reports ask of a position, or of a finished round. */
import { isKnown, YES } from './expert.ts';
import { canWin, isWinner, lowestWinningRank } from './goal.ts';
import { type Turn, topAnswers } from './round.ts';
import { rulesKey } from './rules.ts';
import type { Checks } from './track-record.ts';
import type { Heard, Position, Rules } from './types.ts';

/** Equal for positions at which the same moves have the same values. The order of answers makes no difference. */
export function positionKey(rules: Rules, position: Position): string {
  const { candidate, rank, asksLeft, tests } = position;
  const heard = [isKnown(rules.expert) ? [] : tests, ...topAnswers(rules, position)];
  const place = rank > lowestWinningRank(rules) ? '' : rank;
  return [candidate, place, asksLeft, ...heard.map((answers) => [...answers].sort())].join('|');
}

/** The same among positions under any rules. */
export const questionKey = (rules: Rules, position: Position): string =>
  `${rulesKey(rules)}|${positionKey(rules, position)}`;

/** A move is worth a mention unless it only passes someone who could not have won, and costs nothing. */
export const isWorthShowing = (rules: Rules, { position, move, cost }: Turn & { cost: number }): boolean =>
  move !== 'pass' || cost > 0 || canWin(rules, position);

export function checksAfterwards(round: { rules: Rules; trueRanks: number[] }, heard: Heard[]): Checks {
  if (isKnown(round.rules.expert)) return [];
  return heard.map(({ candidate, answer }) => (answer === YES) === isWinner(round, candidate));
}
