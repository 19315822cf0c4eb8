/** The daily challenge. Dates are calendar dates as text, so no time zone or clock change can move one. */
import { refuse } from './bad-input.ts';
import { pick, streamFor } from './chance.ts';
import { yesNoExpert } from './expert.ts';
import type { Fields } from './fields.ts';
import { parseRules, plainRules, withSecondOpinions } from './rules.ts';
import { roundsAlike } from './schedule.ts';
import type { Challenge, RoundKind, Rules } from './types.ts';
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

/** The daily of links without `calls`: five whole rounds. */
export function dailyRounds(date: string): Challenge {
  const rules = WEEK[midnight(date).getUTCDay()];
  return { rounds: roundsAlike(5, { rules, kind: 'whole' }), seed: `daily-${date}`, daily: date };
}

/** A day takes one from each row. They are part of link format 3. */
const CALLS: Fields[][] = [
  [{ asks: '0' }, { asks: '1', accuracy: '1' }],
  [{}, { accuracy: '0.15' }, { candidates: '30', accuracy: '0.75' }],
  [{ goal: 'top-2' }, { goal: 'top-3', asks: '2' }, { goal: 'second' }],
  [
    { 'if-best': '0.95,0.05', 'if-not': '0.4,0.6' },
    { 'if-best': '0.5,0.5', 'if-not': '0.02,0.98' },
    { 'if-best': '0.6,0.25,0.1,0.05', 'if-not': '0.05,0.1,0.25,0.6' },
  ],
  [
    { asks: '4', stranger: '0.9,0.1' },
    { asks: '5', accuracy: '0.75', repeats: '1' },
    { goal: 'second', accuracy: '0.2' },
  ],
];

const EASY_TO_HARD: RoundKind[] = ['easy', 'any', 'any', 'hard', 'hard'];

export function dailyCalls(date: string): Challenge {
  const random = streamFor(`daily:${date}`);
  const rounds = CALLS.map((row, index) => ({ rules: parseRules(pick(row, random)), kind: EASY_TO_HARD[index] }));
  return { ...dailyRounds(date), rounds };
}
