import { shuffled, streamFor } from '../game/chance.ts';
import type { Cast } from '../game/types.ts';
import catalogue from './en/names.json';
import { wordsOf } from './say.ts';

const t = wordsOf('names', catalogue);

export const castOfRound = (faces: string, round: number, size: number): Cast => castFor(`${round}/${faces}`, size);

/** The names of a round. They come from `key` alone, by a stream of their own, so they tell nothing about rank. */
export function castFor(key: string, size: number): Cast {
  // Names that suit any face. With the initials, they have to go round a thousand candidates.
  const [names, initials] = [t('names').split(' '), t('initials').split(' ')];
  const order = shuffled(names.length, streamFor(`names:${key}`));
  return {
    key,
    size,
    nameOf(candidate) {
      const lap = Math.floor((candidate - 1) / names.length);
      const name = names[order[(candidate - 1) % names.length] - 1];
      return lap === 0 ? name : t('withInitial', { name, initial: initials[(lap - 1) % initials.length] });
    },
  };
}
