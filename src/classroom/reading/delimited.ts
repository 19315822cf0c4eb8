/** Text as rows of cells, if it is a table at all. */
import Papa from 'papaparse';
import { mentionsLink } from '../../links/find.ts';
import { isChat } from './chat.ts';

const DELIMITERS = ['\t', ',', ';', '|'];
const SAMPLE_LENGTH = 200_000;

export const filled = (row: string[]): string[] => row.filter((cell) => cell.trim() !== '');
export const hasLink = (row: string[]): boolean => row.some(mentionsLink);

function split(text: string, delimiter: string): string[][] {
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

export function commonest<T>(items: T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** How well a delimiter fits: the share of rows that have the usual number of cells, if that is more than one. */
function fitOf(text: string, delimiter: string): number {
  // The semicolon of an HTML entity divides nothing.
  const rows = split(text.slice(0, SAMPLE_LENGTH).replace(/&#?\w+;/g, '&'), delimiter).filter(
    (row) => filled(row).length > 0,
  );
  const width = commonest((rows.some(hasLink) ? rows.filter(hasLink) : rows).map((row) => row.length)) ?? 0;
  // Between two that fit every row, the one that makes more columns is the real one.
  return width < 2 ? 0 : rows.filter((row) => row.length === width).length / rows.length + Math.min(width, 50) / 1e4;
}

const MARKUP = /^\s*(<[!?a-z][^,;\t]*>|[[{]\s*["{])/i;

/** Null for text that is no table. A file named as a table is one, even with a single column. */
export function rowsOf(text: string, fileName: string): string[][] | null {
  const [hint = '', hinted] = /^"?sep=(.)"?\n/i.exec(text) ?? [];
  if (hinted) return split(text.slice(hint.length), hinted);
  const isNamedTable = /\.[ct]sv$/i.test(fileName);
  if (!isNamedTable && (isChat(text) || MARKUP.test(text.slice(0, 2000)))) return null;
  const [{ delimiter, fit }] = DELIMITERS.map((each) => ({ delimiter: each, fit: fitOf(text, each) })).sort(
    (a, b) => b.fit - a.fit,
  );
  return isNamedTable || fit > 0.5 ? split(text, delimiter) : null;
}
