/** The daily challenge. Dates are calendar dates as text, so no time zone or clock change can move one. */
import { refuse } from './bad-input.ts';
import { yesNoExpert } from './expert.ts';
import { plainRules, withSecondOpinions } from './rules.ts';
import type { Challenge, Rules } from './types.ts';
import { plain } from './values.ts';

/**
 * The rules for each day of the week, from Sunday. They are part of link format 1, so they use no preset that might
 * change.
 */
const WEEK: Rules[] = [
  withSecondOpinions(plainRules(20, 5, yesNoExpert(0.8))),
  plainRules(20, 3, yesNoExpert(0.85)),
  plainRules(20, 1, yesNoExpert(1)),
  plainRules(25, 3, { ifBest: [0.95, 0.05], ifNot: [0.4, 0.6] }),
  plainRules(20, 3, yesNoExpert(0.15)),
  plainRules(30, 4, { ifBest: [0.6, 0.25, 0.1, 0.05], ifNot: [0.05, 0.1, 0.25, 0.6] }),
  plainRules(50, 2, yesNoExpert(0.9)),
];

const midnight = (date: string): Date => new Date(`${date}T00:00:00Z`);

export function addDays(date: string, days: number): string {
  return new Date(midnight(date).getTime() + days * 86_400_000).toISOString().slice(0, 10);
}

export function parseDate(field: string, text: string): string {
  const date = plain(text);
  const real = /^\d{4}-\d\d-\d\d$/.test(date) && !Number.isNaN(midnight(date).getTime()) && addDays(date, 0) === date;
  return real ? date : refuse(field, 'date', text);
}

export function dailyChallenge(date: string): Challenge {
  return { rules: WEEK[midnight(date).getUTCDay()], rounds: 5, seed: `daily-${date}`, daily: date };
}
