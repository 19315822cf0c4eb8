/** Finds a table's headings, and says how sure it is of them. */
import { mentionsResult } from '../../links/find.ts';
import { filled, hasLink } from './delimited.ts';
import { headingKind } from './headings.ts';
import { looksLikeTime } from './timestamps.ts';

export const isEmail = (text: string): boolean => /^[^\s@]{1,64}@[^\s@]{1,200}$/.test(text);

/** An address, a time or a long number: what a student's row holds, and a heading does not. */
export const isDatum = (cell: string): boolean => isEmail(cell) || looksLikeTime(cell) || /^\D{0,3}\d{5,}$/.test(cell);

export interface Header {
  /** The number of the row that holds the headings, from 0. */
  index: number;
  /**
   * `known`: it has more headings from the list than a student would write by chance. `likely`: it has one, or words
   * where the rows below have data.
   * `doubtful`: it may as well be a student with no link, so it is taken as both.
   */
  certainty: 'known' | 'likely' | 'doubtful';
}

const MOST_TITLES = 50;

/** A row that holds a result is never the header, and nor is any row after it. */
export function headerOf(rows: string[][]): Header | undefined {
  const firstResult = rows.findIndex((row) => row.some(mentionsResult));
  const start = firstResult < 0 ? Math.min(rows.length, MOST_TITLES) : firstResult;
  const body = (firstResult < 0 ? rows.slice(1, 200) : rows.slice(start, start + 200).filter(hasLink)).map((row) =>
    row.slice(0, 200).map((cell) => isDatum(cell.trim())),
  );
  const holdsData = (column: number): boolean => body.filter((row) => row[column]).length > body.length / 2;
  const isWide = rows.slice(start, start + 200).some((row) => filled(row).length > 1) || firstResult < 0;

  // A word such as "link" or "Student" is no sign of a heading if the rows below have it too.
  const isTelling = (cell: string, column: number): boolean =>
    (headingKind(cell) ?? 'link') !== 'link' && rows[start]?.[column]?.trim() !== cell;

  const candidates = rows.slice(0, Math.min(start, MOST_TITLES)).flatMap((row, index) => {
    const cells = row.map((cell) => cell.trim());
    const known = cells.filter(headingKind).length;
    const size = filled(cells).length;
    if (size === 0 || (known < 2 && cells.some(isDatum)) || (known === 0 && size === 1 && isWide)) return [];
    return {
      index,
      known,
      size,
      tells: cells.some(isTelling),
      contrast: cells.filter((cell, column) => /\p{L}/u.test(cell) && holdsData(column)).length,
    };
  });
  const scoreOf = ({ index, known, size, tells, contrast }: (typeof candidates)[number]): number =>
    contrast + (tells || !candidates.some((other) => other.index < index && other.size >= size) ? known : 0);
  // The sort is stable, so of two equals the earlier is the header, and the later a student.
  const [best] = [...candidates].sort((a, b) => scoreOf(b) - scoreOf(a));
  if (!best) return undefined;
  const isSure = isWide ? best.tells && (best.known > 1 || best.contrast > 0) : best.known > 0;
  return { index: best.index, certainty: isSure ? 'known' : scoreOf(best) > 0 ? 'likely' : 'doubtful' };
}
