/** Finds the game's links amid other words, HTML or mail. */
import { BadInput, orBadInput } from '../game/bad-input.ts';
import { DamagedLink, peekResult, type SealedResult } from './link.ts';

export interface Found {
  /** Where it starts in the cleaned text. */
  index: number;
  /** Undefined for a challenge link. */
  outcome: SealedResult | BadInput | undefined;
}

/** One of our fields, plain or inside a wrapper's escapes. A video's `v=abc` is not one. */
const OUR_FIELD =
  /(?:[?&;]|%(?:25)*(?:3F|26))(?:(?:check|seed|daily|moves)(?:=|%(?:25)*3D)|v(?:=|%(?:25)*3D)\d{0,3}(?![\w-]))/i;

export const mentionsLink = (text: string): boolean => OUR_FIELD.test(text);

/** Undoes what editors, JSON and mail encodings put inside a link. */
export function cleanedForLinks(text: string): string {
  const plain = text
    .replace(/<wbr\s?\/?>|[\u00ad\u200b\u2060]/gi, '')
    .replace(/\\u0026/g, '&')
    .replace(/\\u003d/gi, '=');
  return plain.includes('check=3D') && plain.includes('v=3D')
    ? plain.replace(/=\r?\n/g, '').replace(/=3D/g, '=')
    : plain;
}

/** A result ends with its moves, so whatever touches them is not part of it. */
const peek = (word: string): Found['outcome'] =>
  orBadInput(() => peekResult(word.replace(/(moves=[0-9a-v]+)[^0-9a-z].*/i, '$1')));

/** Mail wraps long lines, and some systems turn %20 into a space. The check value says when a mend is right. */
const MOST_PIECES = 5;

function mended(pieces: string[]): SealedResult | undefined {
  const last = pieces.findIndex((_, index) => /moves=/i.test(pieces.slice(0, index + 1).join('')));
  for (const count of last < 0 ? [] : [last + 1, last + 2]) {
    for (const glue of count > 1 && count <= pieces.length ? ['', ' '] : []) {
      const outcome = peek(pieces.slice(0, count).join(glue));
      if (outcome && !(outcome instanceof BadInput)) return outcome;
    }
  }
  return undefined;
}

/** A word ends at white space or markup, or where another address starts. */
const WORD = /[^\s<>"`|](?:=https?:\/\/|(?!https?:\/\/)[^\s<>"`|])*/g;

/** `text` has been through cleanedForLinks. Each link is read only when the next is asked for. */
export function* linksIn(text: string): Generator<Found> {
  const words = new RegExp(WORD);
  for (let word = words.exec(text); word; word = words.exec(text)) {
    // Without a question mark, it is the tail of a link that was wrapped.
    if (!/\?|%(25)*3F/i.test(word[0]) || !mentionsLink(word[0])) continue;
    let outcome = peek(word[0]);
    if (outcome instanceof DamagedLink) {
      const following = [...text.slice(word.index, words.lastIndex + 2000).matchAll(WORD)].slice(0, MOST_PIECES);
      const next = following.findIndex((piece, index) => index > 0 && /\?v=/.test(piece[0]));
      outcome = mended(following.slice(0, next < 0 ? undefined : next).map((piece) => piece[0])) ?? outcome;
    }
    yield { index: word.index, outcome };
  }
}
