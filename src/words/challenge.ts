/** What challenges and their players are called. */
import { partsOf } from '../game/challenge.ts';
import type { Challenge, Game, Schedule } from '../game/types.ts';
import catalogue from './en/challenge.json';
import { rulesText } from './experts.ts';
import { dateText } from './format.ts';
import { wordsOf } from './say.ts';

const t = wordsOf('challenge', catalogue);

/** The same in every language. */
export const GAME_NAME = 'Best So Far';

/** Empty for free play. */
export function challengeTitle({ daily, assignment }: Pick<Challenge, 'daily' | 'assignment'>): string {
  if (daily) return t('daily', { date: dateText(daily) });
  return assignment ? assignment.title || t('exercise') : '';
}

/** "5 rounds of 20 candidates, no expert; then 5 rounds of…" */
export function scheduleText(schedule: Schedule): string {
  const [first, second] = partsOf(schedule).map(({ rules, firstRound, lastRound }) =>
    t('part', { count: lastRound - firstRound + 1, rules: rulesText(rules) }),
  );
  return second ? t('twoParts', { first, second }) : first;
}

export function scheduleSentence(schedule: Schedule): string {
  const { calls, plan, rounds } = schedule;
  if (plan) return t(plan[0] === 'whole' ? 'level' : 'mixedCalls', { calls: rounds - Number(plan[0] === 'whole') });
  return t(calls ? 'calls' : 'schedule', { schedule: scheduleText(schedule) });
}

/** Whom a sentence is about. `is` chooses the sentence, and `name` labels them. */
export interface Who {
  is: 'you' | 'solver' | 'named';
  name: string;
}

export type Person = Who & { is: 'you' | 'named' };

export const YOU: Person = {
  is: 'you',
  get name() {
    return t('who.you');
  },
};
export const SOLVER: Who = {
  is: 'solver',
  get name() {
    return t('who.solver');
  },
};

/** A sender who calls themselves "You" is put in quotes, to tell their lane from the player's. */
export const senderOf = ({ name }: Game): Person => ({
  is: 'named',
  name: name === YOU.name ? t('who.quoted', { name }) : name || t('who.friend'),
});
