/** Text as rows of cells, if it is plainly a table. */
import Papa from 'papaparse';
import { mentionsLink, mentionsResult } from '../../links/find.ts';
import { sendersIn } from './chat.ts';
import { commonest } from './commonest.ts';
import { headingKind } from './headings.ts';
import { LIMITS, refuseOver } from './unreadable.ts';

const DELIMITERS = ['\t', ',', ';', '|'];
const SAMPLE_LENGTH = 200_000;

export const filled = (row: string[]): string[] => row.filter((cell) => cell.trim() !== '');
export const hasLink = (row: string[]): boolean => row.some(mentionsLink);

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

/** The rows that have the usual number of cells under a delimiter, and how well that delimiter fits. */
function trial(sample: string, delimiter: string): { delimiter: string; fit: number; even: string[][] } {
  const rows = split(sample, delimiter).filter((row) => filled(row).length > 0);
  const width = commonest((rows.some(hasLink) ? rows.filter(hasLink) : rows).map((row) => row.length)) ?? 0;
  const even = width < 2 ? [] : rows.filter((row) => row.length === width);
  // Between two that fit every row, the one that makes more columns is the real one.
  return { delimiter, even, fit: even.length && even.length / rows.length + Math.min(width, 50) / 1e4 };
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
  const [{ delimiter, fit, even }] = DELIMITERS.map((each) => trial(sample, each)).sort((a, b) => b.fit - a.fit);
  const isTable = /\.[ct]sv$/i.test(fileName) || (fit > 0.5 && !MARKUP.test(sample) && isPlainlyTable(even, sample));
  return isTable ? split(text, delimiter) : null;
}
