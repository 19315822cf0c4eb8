/** A result link in pieces that fit a SCORM response, and put together again from the course system's report. */
import { mentionsLink } from './find.ts';
import { checkValue } from './result-link.ts';

const LONGEST_RESPONSE = 255;
const LONGEST_LABEL = 'bsf-12345678-99-of-99:'.length;
const LABEL = /^\s*bsf-(\w{8})-(\d\d?)-of-(\d\d?):/i;

export const isPiece = (cell: string): boolean => LABEL.test(cell);

export function piecesOf(link: string): string[] {
  const parts = link.match(new RegExp(`.{1,${LONGEST_RESPONSE - LONGEST_LABEL}}`, 'g')) ?? [];
  return parts.map((part, index) => `bsf-${checkValue({ link })}-${index + 1}-of-${parts.length}:${part}`);
}

/**
 * Each link whole, in the cell of its earliest piece. A report may give pieces in any order, in one row or in a row
 * each, and a row that held only later pieces is emptied. With a piece missing, the link's own check finds it damaged.
 */
export function withPiecesJoined(rows: string[][]): string[][] {
  const parts = new Map<string, string[]>();
  for (const cell of rows.flatMap((row) => row.filter(isPiece))) {
    const [label, name, number] = LABEL.exec(cell) as RegExpExecArray;
    const known = parts.get(name) ?? [];
    known[Number(number)] = cell.slice(label.length).trim();
    parts.set(name, known);
  }
  const joined = (cell: string): string => {
    const [label, name = '', number] = LABEL.exec(cell) ?? [];
    const known = parts.get(name);
    if (!known) return cell;
    return Number(number) === known.findIndex((part) => part !== undefined) ? label + known.join('') : '';
  };
  return rows.map((row) => {
    if (!row.some(isPiece)) return row;
    const cells = row.map(joined);
    return cells.some((cell) => isPiece(cell) || mentionsLink(cell)) ? cells : [];
  });
}
