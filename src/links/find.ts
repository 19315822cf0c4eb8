/** Finds the game's links amid other words, HTML or mail. */

import { BadInput, orBadInput } from '../game/bad-input.ts';
import { CHALLENGE_FIELDS } from '../game/challenge.ts';
import { peekResult } from './career-link.ts';
import { unescaped } from './query.ts';
import type { SealedResult } from './result-link.ts';

/** A run of text with no space or markup in it, which could be one link. */
interface Word {
  text: string;
  index: number;
}

const UNTIL_SPACE_OR_MARKUP = /[^\s<>"`|]+/g;
/** With the character before it. After `=`, an address is a field's value, and belongs to the link around it. */
const ANOTHER_ADDRESS = /[^=]https?:\/\//g;

function* wordsIn(text: string): Generator<Word> {
  for (const { 0: run, index } of text.matchAll(UNTIL_SPACE_OR_MARKUP)) {
    let start = 0;
    for (const address of run.includes('://') ? run.matchAll(ANOTHER_ADDRESS) : []) {
      const end = address.index + 1;
      yield { text: run.slice(start, end), index: index + start };
      start = end;
    }
    yield { text: run.slice(start), index: index + start };
  }
}

/** A link of the game, and where it starts in the cleaned text. */
export type Found = { index: number } & Contents;

type Contents =
  | { kind: 'result'; result: SealedResult }
  | { kind: 'challenge' }
  /** `check` is as much of its check value as is left. */
  | { kind: 'damaged' | 'future'; check: string };

/** A pattern for a query's punctuation, plain or escaped by any number of wrappers: `=`, `%3D`, `%253D`, `-3D`… */
const plainOrEscaped = (marks: string, codes: string): string => `(?:[${marks}]|[%-](?:25)*(?:${codes}))`;

const QUESTION_MARK = plainOrEscaped('?', '3F');
/** A semicolon is the end of HTML's `&amp;`. */
const BEFORE_FIELD = plainOrEscaped('?&;', '3F|26');
const EQUALS = plainOrEscaped('=', '3D');
/** A short number, or nothing where the link was cut. A video's `v=abc` is neither. */
const VERSION = `v${EQUALS}\\d{0,3}(?!\\w|-(?!26))`;

const MAYBE_OURS = new RegExp(`${BEFORE_FIELD}(?:(?:check|seed|daily|moves)${EQUALS}|${VERSION})`, 'i');
const RESULT_FIELD = new RegExp(`${BEFORE_FIELD}(?:check|moves)(?:[=%]|-3D)`, 'i');
const CHECK_VALUE = new RegExp(`check${EQUALS}(\\w*)`, 'i');
const QUERY_START = new RegExp(QUESTION_MARK, 'i');

/**
 * Other sites have a `v` or a `seed` too. Only this game has a daily, or one of those followed by another of its fields.
 * The first pattern also takes a link that was cut off inside the word "check".
 */
const SURELY_OURS = new RegExp(
  [
    `${QUESTION_MARK}${VERSION}${BEFORE_FIELD}(?:amp;)?(?:check|replay|seed|exercise|c?h?e?c?$)`,
    `(?:check|seed)${EQUALS}\\S*?${BEFORE_FIELD}(?:${[...CHALLENGE_FIELDS, 'moves'].join('|').replaceAll('rN-', 'r\\d+-')})${EQUALS}`,
    `${BEFORE_FIELD}daily${EQUALS}\\d{4}-`,
  ].join('|'),
  'i',
);

/** Whether the text may hold a link of the game. */
export const mentionsLink = (text: string): boolean => MAYBE_OURS.test(text);

/** Whether the text has a result link, whole or not. A question may quote the exercise's link, but not one of these. */
export const mentionsResult = (text: string): boolean => RESULT_FIELD.test(text);

/** Proofpoint's mail filter rewrites links in two ways of its own. They are undone as text, and never fetched. */
const REWRITTEN = /urldefense(?:\.proofpoint)?\.(?:com|us)(?:\/|%2F)[^\s<>"]+/gi;

function original(link: string): string {
  // Another filter may have wrapped the rewritten link in turn.
  if (/^[\w.]+%2F/i.test(link)) return link.replace(/^[^&]+/, (wrapped) => `${original(unescaped(wrapped))} `);
  // Proofpoint's version 2 writes % as - and / as _.
  const [, inVersion2] = /^[\w.]+\/v2\/url\?u=([^&]+)/.exec(link) ?? [];
  if (inVersion2) return ` ${unescaped(inVersion2.replaceAll('-', '%').replaceAll('_', '/'))}`;
  // Its version 3 writes * for several characters. Of those, the fields of the game's links hold only %.
  return link.replace(/\*(?=[0-9a-f]{2})/gi, '%').replace(/__;[\w-]*!/, ' ');
}

const withoutMailFilter = (text: string): string => text.replace(REWRITTEN, original);

const withoutBreakHints = (text: string): string => text.replace(/<wbr\s?\/?>|[\u00ad\u200b\u2060]/gi, '');

const withoutJsonEscapes = (text: string): string => text.replace(/\\u0026/g, '&').replace(/\\u003d/gi, '=');

/** Mail's quoted-printable encoding writes `=` as `=3D`, and ends a wrapped line with `=`. */
function withoutMailEncoding(text: string): string {
  const isEncoded = text.includes('check=3D') && text.includes('v=3D');
  return isEncoded ? text.replace(/=\r?\n/g, '').replace(/=3D/g, '=') : text;
}

/** Undoes what editors, JSON and mail put inside a link. */
export const cleanedForLinks = (text: string): string =>
  withoutMailFilter(withoutMailEncoding(withoutJsonEscapes(withoutBreakHints(text))));

function read(word: string): Contents {
  // A result ends with its moves, so whatever touches them is not part of it.
  const link = word.replace(/(moves=[0-9a-z]+).*/i, '$1');
  const outcome = orBadInput(() => peekResult(link));
  if (outcome === undefined) return { kind: 'challenge' };
  if (!(outcome instanceof BadInput)) return { kind: 'result', result: outcome };
  const check = CHECK_VALUE.exec(link)?.[1].toLowerCase() ?? '';
  return { kind: outcome.code === 'link.future' ? 'future' : 'damaged', check };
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
function mended(pieces: string[]): Contents | undefined {
  for (let count = 2; count <= pieces.length; count++) {
    const parts = pieces.slice(0, count);
    const [unwrapped, spaced] = [parts.join(''), parts.join(' ')];
    if (!/moves=/i.test(unwrapped)) continue;
    const whole = [unwrapped, spaced].map(read).find(({ kind }) => kind === 'result');
    if (whole) return whole;
  }
  return undefined;
}

/** A word with no question mark is only the tail of a link that was wrapped. */
const startsLink = (word: string): boolean => mentionsLink(word) && QUERY_START.test(word);

/** `text` has been through cleanedForLinks. The links are parsed one at a time, so the caller can pause between them. */
export function* linksIn(text: string): Generator<Found> {
  for (const word of wordsIn(text)) {
    if (!startsLink(word.text)) continue;
    const reading = read(word.text);
    const mend = reading.kind === 'damaged' && mended(piecesFrom(text, word));
    const contents = mend || reading;
    if (contents.kind === 'result' || SURELY_OURS.test(word.text.slice(0, LONGEST_TAIL)))
      yield { index: word.index, ...contents };
  }
}
