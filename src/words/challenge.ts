/** What challenges and their players are called. */
import { partsOf } from '../game/challenge.ts';
import type { Challenge, Game } from '../game/types.ts';
import { rulesText } from './experts.ts';
import { plural } from './format.ts';

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

/** "15 Mar 2027" */
export function dateText(date: string): string {
  const [year, month, day] = date.split('-').map(Number);
  return `${day} ${MONTHS[month - 1]} ${year}`;
}

/** Empty for free play. */
export function challengeTitle({ daily, assignment }: Pick<Challenge, 'daily' | 'assignment'>): string {
  if (daily) return `Daily, ${dateText(daily)}`;
  return assignment ? assignment.title || 'Class exercise' : '';
}

/** "5 rounds of 20 candidates, no expert; then 5 rounds of…" */
export function scheduleText(schedule: Omit<Challenge, 'seed'>): string {
  return partsOf(schedule)
    .map(({ rules, firstRound, lastRound }) => `${plural(lastRound - firstRound + 1, 'round')} of ${rulesText(rules)}`)
    .join('; then ');
}

/** "You" is how the review knows that it speaks to the player, so a sender cannot be called that. */
export const senderName = ({ name }: Game): string => (name === 'You' ? '“You”' : name || 'A friend');

export const GAME_NAME = 'Best So Far';

/** "15 Mar 2027, 09:30", by this device's clock. */
export const momentText = (time: number): string =>
  new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' }).format(time);
