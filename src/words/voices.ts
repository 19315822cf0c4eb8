/** What each adviser adds to an answer. It depends on the answer alone, and so tells nothing more. */

import { lookOf } from '../game/characters.ts';
import type { Rules, View } from '../game/types.ts';
import catalogue from './en/voices.json';
import { wordsOf } from './say.ts';

const t = wordsOf('voices', catalogue);

/** There is none before an answer, or for one in the very middle of the scale. */
export function remarkOn({ expert }: Rules, { answers, asksLeft }: View): string | undefined {
  const middle = (expert.ifBest.length - 1) / 2;
  const [look, answer] = [lookOf(expert), answers.at(-1) ?? middle];
  if (answer === middle) return undefined;
  const voice = look === 'honestOrLiar' || look === 'expertOrFraud' ? 'stranger' : look;
  return t(`${voice}.${answer < middle ? 'warm' : 'cold'}${asksLeft % 2 ? 1 : 2}`);
}
