/** A challenge to and from named fields. */

import { BadInput, refuse } from './bad-input.ts';
import { dailyCalls, dailyRounds, parseDate } from './daily.ts';
import type { Fields } from './fields.ts';
import { isCall } from './schedule.ts';
import { isAmong, parseSchedule, SCHEDULE_FIELDS, scheduleFields } from './schedule-fields.ts';
import type { Assignment, Challenge } from './types.ts';
import { parseLabel, parseSeed, parseSwitch } from './values.ts';

const ASSIGNMENT_FIELDS = ['exercise', 'own', 'reviews'];
export const CHALLENGE_FIELDS = ['seed', ...SCHEDULE_FIELDS, 'daily', ...ASSIGNMENT_FIELDS];

/** A daily has rules of its own, and so cannot be an exercise. */
export const EXERCISE_FIELDS = CHALLENGE_FIELDS.filter((name) => name !== 'daily');

function parseAssignment({ exercise = '', own = '0', reviews = 'each' }: Fields): Assignment {
  const when = reviews.trim().toLowerCase();
  if (when !== 'each' && when !== 'end') refuse('reviews', 'reviews', reviews);
  return { title: parseLabel('exercise', exercise), ownDeals: parseSwitch('own', own), reviewsAtEnd: when === 'end' };
}

function parseDaily({ daily = '', calls = '0', ...others }: Fields): Challenge {
  const hasCalls = parseSwitch('calls', calls);
  const other = Object.keys(others).find((name) => isAmong(CHALLENGE_FIELDS, name) && others[name] !== undefined);
  if (other) throw new BadInput(other, 'rules.dailyHasOwn');
  return (hasCalls ? dailyCalls : dailyRounds)(parseDate('daily', daily));
}

/** `newSeed` supplies the seed where the fields have none. `limit` is as for `parseSchedule`. */
export function parseChallenge(fields: Fields, newSeed: () => string, limit?: number): Challenge {
  if (fields.daily !== undefined) return parseDaily(fields);
  return {
    ...parseSchedule(fields, limit),
    seed: parseSeed(fields.seed ?? newSeed()),
    ...(ASSIGNMENT_FIELDS.some((name) => fields[name] !== undefined) && { assignment: parseAssignment(fields) }),
  };
}

/** The inverse of parseChallenge. `rounds` comes last, where a mail's full stop cannot be taken for part of a text. */
export function challengeFields({ rounds, seed, daily, assignment }: Challenge): Record<string, string> {
  if (daily) return { ...(rounds.some(isCall) && { calls: '1' }), daily };
  return {
    ...(assignment && { exercise: assignment.title }),
    ...(assignment?.ownDeals && { own: '1' }),
    ...(assignment?.reviewsAtEnd && { reviews: 'end' }),
    seed,
    ...scheduleFields({ rounds }),
  };
}
