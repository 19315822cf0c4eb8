import type { Challenge, Game } from '../game/types.ts';
import catalogue from './en/challenge.json';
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
