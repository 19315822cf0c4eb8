/** People's names, as they type them and as a course lists them. */
import { nameKey } from '../game/values.ts';

/** The accents of Latin, Greek and Cyrillic, and the points of Hebrew and Arabic. In other scripts a mark is a letter. */
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]/g;
/** Unicode does not take these apart into a letter and an accent. */
const STROKED: Record<string, string> = { đ: 'd', ł: 'l', ø: 'o' };

/** The words of a name, with their accents. An apostrophe does not end a word. */
export const spelledWords = (name: string): string[] =>
  nameKey(name)
    .replace(/['’‘ʼ`]/g, '')
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

export const bareWords = (name: string): string[] =>
  spelledWords(name).map((word) =>
    word
      .normalize('NFD')
      .replace(ACCENTS, '')
      .replace(/[đłø]/g, (letter) => STROKED[letter]),
  );

/** Whether one name may be short for the other, as "Ana" and "A. Ruiz" are for "Ruiz, Ana". */
export function mayBeOneName(a: string, b: string): boolean {
  const [one, other] = [bareWords(a), bareWords(b)];
  const shortens = (short: string[], full: string[]): boolean =>
    short.length > 0 && short.every((start) => full.some((word) => word.startsWith(start)));
  return shortens(one, other) || shortens(other, one);
}
