/**
 * Finished rounds as a short word that gives nothing away at a glance. Each step is a run of passes and what
 * ended it, as the number passes × 3 + ending. A number is written low digit first in base 16, with 16 added to
 * every digit but the last, in the characters 0-9 and a-v.
 */

import { PLAYABLE_CANDIDATES } from '../game/fields.ts';
import type { Moves } from '../game/types.ts';

/** The empty ending is a round that ran out of candidates. */
const ENDINGS = ['a', 'h', ''];

function packNumber(value: number): string {
  return value < 16 ? value.toString(32) : (16 + (value % 16)).toString(32) + packNumber(value >> 4);
}

export function packMoves(rounds: Moves[]): string {
  return rounds
    .flatMap((moves) => moves.match(/p*[ah]|p+/g) ?? [])
    .map((step) => {
      const ending = step.replaceAll('p', '');
      return packNumber((step.length - ending.length) * 3 + ENDINGS.indexOf(ending));
    })
    .join('');
}

/** Null if the word is not `packMoves` of at most `maxRounds` rounds. */
export function unpackMoves(word: string, maxRounds: number): Moves[] | null {
  const rounds: Moves[] = [];
  let moves = '';
  let [value, place] = [0, 1];
  for (const character of word) {
    const digit = Number.parseInt(character, 32);
    value += (digit % 16) * place;
    if (!(value <= PLAYABLE_CANDIDATES.max * 3 + 2) || place > 256) return null;
    place *= 16;
    if (digit >= 16) continue;
    const ending = ENDINGS[value % 3];
    moves += 'p'.repeat(Math.floor(value / 3)) + ending;
    [value, place] = [0, 1];
    if (moves.length > 2 * PLAYABLE_CANDIDATES.max || rounds.length === maxRounds) return null;
    if (ending === 'a') continue;
    rounds.push(moves);
    moves = '';
  }
  return moves === '' && place === 1 ? rounds : null;
}

/** The word up to where its first `rounds` rounds end. */
export function firstRounds(word: string, rounds: number): string {
  let [ended, end] = [0, 0];
  for (const [number] of word.matchAll(/[g-v]{0,2}[0-9a-f]/gy)) {
    end += number.length;
    // 16 leaves 1 when divided by 3, so the sum of the digits gives the ending.
    const ending = [...number].reduce((sum, digit) => sum + (Number.parseInt(digit, 32) % 16), 0) % 3;
    if (ENDINGS[ending] !== 'a' && ++ended === rounds) return word.slice(0, end);
  }
  return word;
}
