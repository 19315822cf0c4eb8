/** One step of Why?: a short sentence, and how the hundred figures stand for it. */

import type { Move } from '../game/types.ts';
import catalogue from './en/why.json';
import { number, type Stretch, wordsOf } from './say.ts';

export const t = wordsOf('why', catalogue);

/** How a figure is drawn. Gold is a winner or a win, and the last three tell strangers apart. */
export type Tone = 'gold' | 'grey' | 'faint' | 'rust' | 'green' | 'blue' | 'violet';

/** Figures that stand together. It has a count for each entry of the legend. */
export interface Group {
  label?: string;
  counts: number[];
  /** The sentence is not about these. */
  isAside?: boolean;
}

/** The counts of all its groups add up to a hundred. */
export interface Picture {
  legend: [Tone, label: string][];
  groups: Group[];
}

export interface Step {
  sentence: Stretch[];
  /** A move stands for the picture of its play-outs, which only a page takes the time to make. */
  picture: Picture | Move;
}

/** A whole number of people, which says so if it is not the exact share of a hundred. */
export function peopleText(count: number, share: number): string {
  if (Math.abs(count - 100 * share) < 1e-7) return number(count);
  return count === 0 ? t('people.underOne') : t('people.about', { people: count });
}
