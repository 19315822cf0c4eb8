import Papa from 'papaparse';

export type Cell = string | number | null;

export interface Sheet {
  columns: string[];
  rows: Cell[][];
}

/** What a spreadsheet would run, even after spaces or in its full-width form. A lone dash is Moodle's "never", and harmless. */
const FORMULA = /^(?!-$)(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

/** Rows of CSV, each ending in a line break. Text that looks like a formula gets an apostrophe in front. */
export const csvLines = (rows: Cell[][]): string =>
  rows.length === 0 ? '' : `${Papa.unparse(rows, { escapeFormulae: FORMULA, newline: '\r\n' })}\r\n`;

/** The byte-order mark is what makes Excel read the file as UTF-8. */
export const toCsv = ({ columns, rows }: Sheet): string => `\ufeff${csvLines([columns, ...rows])}`;
