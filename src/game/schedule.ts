/** What is asked of a list of rounds. */

import { rulesKey } from './rules.ts';
import type { Round, RoundKind, Rules, Schedule } from './types.ts';

export const MAX_ROUNDS = 100;

export const roundsAlike = (count: number, round: Round): Round[] => Array(count).fill(round);

/** Someone who joins a room after its last round stands one past it, and so is given the last. */
const roundOf = ({ rounds }: Schedule, round: number): Round => rounds[Math.min(round, rounds.length) - 1];

export const rulesOf = (schedule: Schedule, round: number): Rules => roundOf(schedule, round).rules;

export const kindOf = (schedule: Schedule, round: number): RoundKind => roundOf(schedule, round).kind;

export const isCall = ({ kind }: Round): boolean => kind !== 'whole';

export const startsAtCall = (schedule: Schedule, round: number): boolean => isCall(roundOf(schedule, round));

/** Each different set of rules among the rounds. */
export const rulesAmong = (rounds: Round[]): Rules[] => [
  ...new Map([...new Set(rounds.map(({ rules }) => rules))].map((rules) => [rulesKey(rules), rules])).values(),
];

/** A run of rounds under one set of rules. Reports give the figures of each. */
export interface Part {
  rules: Rules;
  firstRound: number;
  lastRound: number;
}

export function partsOf({ rounds }: Schedule): Part[] {
  const parts: Part[] = [];
  for (const [index, { rules, startsPart }] of rounds.entries()) {
    const last = parts.at(-1);
    if (last && !startsPart && (last.rules === rules || rulesKey(last.rules) === rulesKey(rules))) last.lastRound++;
    else parts.push({ rules, firstRound: index + 1, lastRound: index + 1 });
  }
  return parts;
}
