/** Finds the game's links amid other words, HTML or mail. */
import { BadInput, orBadInput } from '../game/bad-input.ts';
import { FutureLink, peekResult, type SealedResult } from './link.ts';

/** A link of the game, and where it starts in the cleaned text. */
export type Found = { index: number } & Reading;

type Reading =
  | { kind: 'result'; result: SealedResult }
  | { kind: 'challenge' }
  /** `check` is as much of its check value as is left. */
  | { kind: 'damaged' | 'future'; check: string };

/** One of our fields, plain or inside a wrapper's escapes. A video's `v=abc` is not one. */
const OUR_FIELD =
  /(?:[?&;]|%(?:25)*(?:3F|26))(?:(?:check|seed|daily|moves)(?:=|%(?:25)*3D)|v(?:=|%(?:25)*3D)\d{0,3}(?![\w-]))/i;

export const mentionsLink = (text: string): boolean => OUR_FIELD.test(text);

/** Whether the text has a result link, whole or not. A question may quote the exercise's link, but not one of these. */
export const mentionsResult = (text: string): boolean => /(?:[?&;]|%(?:25)*26)(?:check|moves)[=%]/i.test(text);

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

function read(word: string): Reading {
  // A result ends with its moves, so whatever touches them is not part of it.
  const link = word.replace(/(moves=[0-9a-z]+).*/i, '$1');
  const outcome = orBadInput(() => peekResult(link));
  if (outcome === undefined) return { kind: 'challenge' };
  if (!(outcome instanceof BadInput)) return { kind: 'result', result: outcome };
  const check = /check(?:=|%(?:25)*3D)(\w*)/i.exec(link)?.[1].toLowerCase() ?? '';
  return { kind: outcome instanceof FutureLink ? 'future' : 'damaged', check };
}

interface Word {
  text: string;
  index: number;
}

/** A word ends at white space or markup, or where another address starts that is not a field's value. */
function* wordsIn(text: string): Generator<Word> {
  for (const { 0: run, index } of text.matchAll(/[^\s<>"`|]+/g)) {
    let start = 0;
    for (const address of run.includes('://') ? run.matchAll(/[^=]https?:\/\//g) : []) {
      yield { text: run.slice(start, address.index + 1), index: index + start };
      start = address.index + 1;
    }
    yield { text: run.slice(start), index: index + start };
  }
}

/** How many lines a wrapped link may take, and how far they may reach. */
const MOST_PIECES = 5;
const LONGEST_TAIL = 2000;

/** The word and those after it, up to the next link. */
function piecesFrom(text: string, word: Word): string[] {
  const end = word.index + word.text.length;
  const pieces = [word.text];
  for (const next of wordsIn(text.slice(end, end + LONGEST_TAIL))) {
    if (pieces.length === MOST_PIECES || next.text.includes('?v=')) break;
    pieces.push(next.text);
  }
  return pieces;
}

/** Mail wraps long lines, and some systems turn %20 into a space. The check value says when a mend is right. */
function mended(pieces: string[]): Reading | undefined {
  for (let count = 2; count <= pieces.length; count++) {
    const joins = ['', ' '].map((glue) => pieces.slice(0, count).join(glue));
    const whole = /moves=/i.test(joins[0]) && joins.map(read).find(({ kind }) => kind === 'result');
    if (whole) return whole;
  }
  return undefined;
}

/** A word with no question mark is only the tail of a link that was wrapped. */
const startsLink = (word: string): boolean => mentionsLink(word) && /\?|%(25)*3F/i.test(word);

/** `text` has been through cleanedForLinks. Each link is read only when the next is asked for. */
export function* linksIn(text: string): Generator<Found> {
  for (const word of wordsIn(text)) {
    if (!startsLink(word.text)) continue;
    const reading = read(word.text);
    const mend = reading.kind === 'damaged' && mended(piecesFrom(text, word));
    yield { index: word.index, ...(mend || reading) };
  }
}
