/** Finds a table's headings, and says how sure it is of them. */
import { mentionsResult } from '../../links/find.ts';
import { filled, hasLink } from './delimited.ts';
import { headingKind } from './headings.ts';
import { looksLikeTime } from './timestamps.ts';

export const isEmail = (text: string): boolean => /^[^\s@]{1,64}@[^\s@]{1,200}$/.test(text);

/** An email address, a time or a long number: what a student's row holds, and a heading does not. */
export const isDatum = (cell: string): boolean => isEmail(cell) || looksLikeTime(cell) || /^\D{0,3}\d{5,}$/.test(cell);

export interface TableHeader {
  /** The number of the row that holds the headings, from 0. */
  index: number;
  /**
   * `known`: it has more of the headings in headings.ts than a student would write by chance. `likely`: it has one, or
   * words where the rows below have data. `doubtful`: it may as well be a student with no link, so it is taken as both.
   */
  certainty: 'known' | 'likely' | 'doubtful';
}

/** A row that may be the header, and what speaks for that. */
interface PossibleHeader {
  index: number;
  filledCells: number;
  knownHeadings: number;
  /** One of those headings is a word that a student's row would not have. */
  hasSureHeading: boolean;
  wordsOverData: number;
}

/** The header is looked for in this many rows, since titles and notes may stand above it. */
const ROWS_SEARCHED = 50;

/** A row that holds a result is never the header, and nor is any row after it. */
export function headerOf(rows: string[][]): TableHeader | undefined {
  const firstResult = rows.findIndex((row) => row.some(mentionsResult));
  const searchEnd = firstResult < 0 ? Math.min(rows.length, ROWS_SEARCHED) : firstResult;
  const rowsBelow = rows.slice(searchEnd, searchEnd + 200);
  const body = (firstResult < 0 ? rows.slice(1, 200) : rowsBelow.filter(hasLink)).map((row) =>
    row.slice(0, 200).map((cell) => isDatum(cell.trim())),
  );
  const holdsData = (column: number): boolean => body.filter((row) => row[column]).length > body.length / 2;
  const isOnlyLinks = firstResult >= 0 && rowsBelow.every((row) => filled(row).length <= 1);
  // A student may write "link" too, and a word such as "Student" is no heading if the first result's row has it as well.
  const isSureHeading = (cell: string, column: number): boolean =>
    ![undefined, 'link'].includes(headingKind(cell)) && rows[searchEnd]?.[column]?.trim() !== cell;

  const possible = rows.slice(0, Math.min(searchEnd, ROWS_SEARCHED)).flatMap((row, index): PossibleHeader[] => {
    const cells = row.map((cell) => cell.trim());
    const [filledCells, knownHeadings] = [filled(cells).length, cells.filter(headingKind).length];
    const isStudent = knownHeadings < 2 && cells.some(isDatum);
    const isTitle = knownHeadings === 0 && filledCells === 1 && !isOnlyLinks;
    if (filledCells === 0 || isStudent || isTitle) return [];
    const wordsOverData = cells.filter((cell, column) => /\p{L}/u.test(cell) && holdsData(column)).length;
    return [{ index, filledCells, knownHeadings, hasSureHeading: cells.some(isSureHeading), wordsOverData }];
  });

  function scoreOf(row: PossibleHeader): number {
    // Under a row that is at least as full, headings that are not sure may be a student's own words, and do not count.
    const isUnderFuller = possible.some((other) => other.index < row.index && other.filledCells >= row.filledCells);
    return row.wordsOverData + (isUnderFuller && !row.hasSureHeading ? 0 : row.knownHeadings);
  }
  // The sort is stable, so of two equals the earlier is the header, and the later a student.
  const [best] = [...possible].sort((a, b) => scoreOf(b) - scoreOf(a));
  if (!best) return undefined;
  const { index, knownHeadings, hasSureHeading, wordsOverData } = best;
  const isKnown = isOnlyLinks ? knownHeadings > 0 : hasSureHeading && (knownHeadings > 1 || wordsOverData > 0);
  return { index, certainty: isKnown ? 'known' : scoreOf(best) > 0 ? 'likely' : 'doubtful' };
}
