/** LibreOffice's files: an .ods as rows of text, and an .odt as text. */
import { mentionsLink } from '../../links/find.ts';
import type { Content } from './document.ts';
import { LIMITS, refuseOver } from './unreadable.ts';
import { type OfficeParts, visit } from './xml.ts';

const CELLS = ['table-cell', 'covered-table-cell'];
const SPACES: Record<string, string> = { s: ' ', tab: '\t', 'line-break': '\n' };

export function readOpenDocument(parts: OfficeParts): Content[] {
  const sheets: { sheet: string; rows: string[][] }[] = [];
  let [isSpreadsheet, inComment] = [false, false];
  let [text, address, value] = ['', '', ''];
  let [rows, row]: [string[][], string[]] = [[], []];
  // A sheet ends with one empty cell repeated a million times, so a gap is filled only once something follows it.
  let [rowAt, columnAt, rowCopies, cellCopies, size] = [0, 0, 1, 1, 0];

  function endCell(): void {
    const cell = value || text.trim();
    columnAt += cellCopies;
    if (cell === '') return;
    size += (columnAt - row.length) * rowCopies;
    refuseOver(LIMITS.cellsWithEmpty, size, 'tooManyCells');
    while (row.length < columnAt) row.push(row.length < columnAt - cellCopies ? '' : cell);
  }

  function endRow(): void {
    rowAt += rowCopies;
    if (row.length === 0) return;
    refuseOver(LIMITS.rowsWithEmpty, rowAt, 'tooManyRows');
    while (rows.length < rowAt) rows.push(rows.length < rowAt - rowCopies ? [] : row);
  }

  visit(parts['content.xml'], {
    open(tag, attribute) {
      const copies = (of: string): number => Math.max(1, Number(attribute(`number-${of}-repeated`)) || 1);
      isSpreadsheet ||= tag === 'spreadsheet';
      inComment ||= tag === 'annotation';
      text += SPACES[tag] ?? '';
      if (tag === 'a') address = attribute('href');
      if (!isSpreadsheet) return;
      if (tag === 'table') {
        [rows, rowAt] = [[], 0];
        sheets.push({ sheet: attribute('name'), rows });
      }
      if (tag === 'table-row') [row, columnAt, rowCopies] = [[], 0, copies('rows')];
      if (!CELLS.includes(tag)) return;
      // What a cell shows may be rounded, or a date in any order. Its value is neither.
      [text, cellCopies, value] = ['', copies('columns'), attribute('date-value') || attribute('value')];
      if (mentionsLink(attribute('formula'))) text = `${attribute('formula')} `;
    },
    text(content) {
      if (!inComment) text += content;
    },
    close(tag) {
      if (tag === 'annotation') inComment = false;
      if (tag === 'a' && mentionsLink(address)) text += ` ${address} `;
      if (tag === 'p' || tag === 'h') text += '\n';
      if (isSpreadsheet && CELLS.includes(tag)) endCell();
      if (isSpreadsheet && tag === 'table-row') endRow();
    },
  });
  return isSpreadsheet ? sheets : [{ text }];
}
