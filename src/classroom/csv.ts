import Papa from 'papaparse';

export type Cell = string | number | null;

export interface Sheet {
  columns: string[];
  rows: Cell[][];
}

/** What a spreadsheet would run, even after spaces or in its full-width form. A lone dash is Moodle's "never", and harmless. */
const FORMULA = /^(?!-$)(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

/** A spreadsheet that expects another separator would start a cell here, even inside quotation marks. */
const FORMULA_INSIDE = /[;\t\r\n](?=[ "]{0,40}[=+\-@＝＋－＠])/g;

const asText = (cell: Cell): Cell => (typeof cell === 'string' ? cell.replace(FORMULA_INSIDE, "$&'") : cell);

/** Rows of CSV, each ending in a line break. Text that looks like a formula gets an apostrophe in front. */
export function csvLines(rows: Cell[][]): string {
  const options = { escapeFormulae: FORMULA, newline: '\r\n', quotes: (cell: Cell) => /[;\t]/.test(`${cell}`) };
  const cells = rows.map((row) => row.map(asText));
  return rows.length === 0 ? '' : `${Papa.unparse(cells, options)}\r\n`;
}

/** The byte-order mark is what makes Excel read the file as UTF-8. */
export const toCsv = ({ columns, rows }: Sheet): string => `\ufeff${csvLines([columns, ...rows])}`;
