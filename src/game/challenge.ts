/** A challenge to and from named fields, and which rules each of its rounds has. */

import { BadInput, refuse } from './bad-input.ts';
import { dailyCalls, dailyRounds, parseDate } from './daily.ts';
import { type Fields, RULE_FIELDS } from './fields.ts';
import { parseRules, ruleFields } from './rules.ts';
import type { Assignment, Challenge, RoundKind, Rules, Schedule } from './types.ts';
import { parseLabel, parseSeed, parseSwitch, parseWhole } from './values.ts';

export const MAX_ROUNDS = 100;
export const LATER_PREFIX = 'then-';
export const LATER_FIELDS = RULE_FIELDS.map((name) => LATER_PREFIX + name);
const ASSIGNMENT_FIELDS = ['exercise', 'own', 'reviews'];
export const CHALLENGE_FIELDS = [
  'seed',
  ...RULE_FIELDS,
  'rounds',
  ...LATER_FIELDS,
  'calls',
  'daily',
  ...ASSIGNMENT_FIELDS,
];

/** A daily has rules of its own, and so cannot be an exercise. */
export const EXERCISE_FIELDS = CHALLENGE_FIELDS.filter((name) => name !== 'daily');

const anyGiven = (fields: Fields, names: string[]): boolean => names.some((name) => fields[name] !== undefined);

function parseAssignment({ exercise = '', own = '0', reviews = 'each' }: Fields): Assignment {
  const when = reviews.trim().toLowerCase();
  if (when !== 'each' && when !== 'end') refuse('reviews', 'reviews', reviews);
  return { title: parseLabel('exercise', exercise), ownDeals: parseSwitch('own', own), reviewsAtEnd: when === 'end' };
}

/** `newSeed` supplies the seed where the fields have none. */
export function parseChallenge(fields: Fields, newSeed: () => string): Challenge {
  const calls = parseSwitch('calls', fields.calls ?? '0');
  if (fields.daily !== undefined) {
    const other = CHALLENGE_FIELDS.find((name) => !['daily', 'calls'].includes(name) && fields[name] !== undefined);
    if (other) throw new BadInput(other, 'rules.dailyHasOwn');
    return (calls ? dailyCalls : dailyRounds)(parseDate('daily', fields.daily));
  }
  const twoParts = anyGiven(fields, LATER_FIELDS);
  const fewestRounds = twoParts ? 2 : 1;
  return {
    rules: parseRules(fields),
    rounds: parseWhole('rounds', fields.rounds ?? String(fewestRounds), fewestRounds, MAX_ROUNDS),
    seed: parseSeed(fields.seed ?? newSeed()),
    ...(calls && { calls }),
    ...(twoParts && { laterRules: parseRules(fields, { prefix: LATER_PREFIX }) }),
    ...(anyGiven(fields, ASSIGNMENT_FIELDS) && { assignment: parseAssignment(fields) }),
  };
}

/** The inverse of parseChallenge. `rounds` comes last, where a mail's full stop cannot be taken for part of a text. */
export function challengeFields(challenge: Challenge): Record<string, string> {
  const { rules, laterRules, seed, rounds, daily, assignment } = challenge;
  const calls = challenge.calls && { calls: '1' };
  if (daily) return { ...calls, daily };
  return {
    ...(assignment && { exercise: assignment.title }),
    ...(assignment?.ownDeals && { own: '1' }),
    ...(assignment?.reviewsAtEnd && { reviews: 'end' }),
    seed,
    ...ruleFields(rules),
    ...(laterRules && ruleFields(laterRules, LATER_PREFIX)),
    ...calls,
    rounds: String(rounds),
  };
}

/**
 * The rules and the length of a challenge, as far as a link's fields can hold them. Whatever makes one challenge from
 * another starts here, so that no field is forgotten.
 */
export const scheduleOf = ({ rules, laterRules, rounds, calls }: Schedule): Schedule => ({
  rules,
  laterRules,
  rounds,
  calls,
});

/** A run of rounds under one set of rules. */
export interface Part {
  rules: Rules;
  firstRound: number;
  lastRound: number;
}

export function partsOf({ rules, laterRules, mix, rounds }: Schedule): Part[] {
  if (mix) return mix.map((each, index) => ({ rules: each, firstRound: index + 1, lastRound: index + 1 }));
  if (!laterRules) return [{ rules, firstRound: 1, lastRound: rounds }];
  const half = Math.ceil(rounds / 2);
  return [
    { rules, firstRound: 1, lastRound: half },
    { rules: laterRules, firstRound: half + 1, lastRound: rounds },
  ];
}

export function rulesOf(schedule: Schedule, round: number): Rules {
  return partsOf(schedule).findLast(({ firstRound }) => round >= firstRound)?.rules ?? schedule.rules;
}

export const kindOf = ({ calls, plan }: Schedule, round: number): RoundKind =>
  calls ? (plan?.[round - 1] ?? 'any') : 'whole';
