/** Text as rows of cells, if it is plainly a table. */
import Papa from 'papaparse';
import { mentionsLink, mentionsResult } from '../../links/find.ts';
import { sendersIn } from './chat.ts';
import { commonest } from './commonest.ts';
import type { Content } from './document.ts';
import { headingKind } from './headings.ts';
import { LIMITS, refuseOver } from './unreadable.ts';

const DELIMITERS = ['\t', ',', ';', '|'];
const SAMPLE_LENGTH = 200_000;

export const filled = (row: string[]): string[] => row.filter((cell) => cell.trim() !== '');
export const hasLink = (row: string[]): boolean => row.some(mentionsLink);
export const holdsLink = (content: Content): boolean =>
  'rows' in content ? content.rows.some(hasLink) : 'text' in content && mentionsLink(content.text);

function split(text: string, delimiter: string): string[][] {
  // Counted first, since parsing millions of empty cells takes far longer.
  for (let at = 0, cells = 0; at >= 0; at = text.indexOf(delimiter, at + 1))
    refuseOver(LIMITS.cellsWithEmpty, cells++, 'tooManyCells');
  const rows: string[][] = [];
  let start = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors, meta }) {
      // A stray quotation mark would swallow the rows after it, so such a stretch is read a line at a time.
      const lines = errors.length > 0 ? text.slice(start, meta.cursor).replace(/\n$/, '').split('\n') : [];
      for (const line of lines) {
        const alone = Papa.parse<string[]>(line, { delimiter });
        rows.push(alone.errors.length > 0 ? line.split(delimiter) : (alone.data[0] ?? []));
      }
      if (errors.length === 0) rows.push(data);
      start = meta.cursor;
    },
  });
  return rows;
}

/** Papa Parse looks at the first ten lines only, so it is not shown a title, a blank line or another with one cell. */
function delimiterOf(sample: string): string {
  const lines = sample.replace(/^[^\t,;|"\n]*(?:\n|$)/gm, '');
  return Papa.parse(lines, { delimitersToGuess: DELIMITERS, newline: '\n', preview: 1, skipEmptyLines: true }).meta
    .delimiter;
}

const TYPED_NAME = /^[\p{Lu}\p{Lo}][\p{L}\p{M}.'’-]*(?: \p{Lu}[\p{L}\p{M}.'’-]*){0,3}$/u;

/** Talk has commas too, with a space after each. A table has headings, or a column of links, addresses or names. */
function isPlainlyTable(rows: string[][], sample: string): boolean {
  if (!hasLink(rows[0]) && rows[0].filter(headingKind).length > 1) return true;
  if (sendersIn(sample.split('\n')).size > 0) return false;
  const most = (test: (row: string[]) => boolean): boolean => rows.filter(test).length > rows.length / 2;
  const isTight = (row: string[]): boolean => row[0] !== '' && !row.some((cell) => cell.startsWith(' '));
  return (
    most((row) => isTight(row) && (hasLink(row) || filled(row).length > 2)) ||
    most((row) => row.some((cell) => /^ ?\S+@\S+$/.test(cell))) ||
    (most(([, second]) => /^ \S+$/.test(second) && mentionsResult(second)) &&
      rows.every(([first]) => TYPED_NAME.test(first)))
  );
}

/** A row of nothing but separators is empty, whichever of them the table uses. */
export const withoutEmptyStart = (text: string): string => text.replace(/^[\s,;|"]*(?:\n|$)/, '');

const MARKUP = /^\s*(<[!?a-z][^>]*>|[[{]\s*["{])/i;

/** Null for text that is no table. A file named as a table is one, even with a single column. */
export function rowsOf(text: string, fileName: string): string[][] | null {
  const [hint = '', hinted] = /^"?sep=(.)"?\n/i.exec(text) ?? [];
  if (hinted) return split(text.slice(hint.length), hinted);
  // The semicolon of an HTML entity divides nothing.
  const sample = withoutEmptyStart(text)
    .slice(0, SAMPLE_LENGTH)
    .replace(/&#?\w+;/g, '&');
  const delimiter = delimiterOf(sample);
  if (/\.[ct]sv$/i.test(fileName)) return split(text, delimiter);
  const rows = split(sample, delimiter).filter((row) => filled(row).length > 0);
  const width = commonest((rows.some(hasLink) ? rows.filter(hasLink) : rows).map((row) => row.length)) ?? 0;
  const even = rows.filter((row) => row.length === width);
  const isTable = width > 1 && even.length > rows.length / 2 && !MARKUP.test(sample) && isPlainlyTable(even, sample);
  return isTable ? split(text, delimiter) : null;
}
