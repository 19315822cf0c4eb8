/** An .xlsx file as rows of text. */
import { strFromU8, strToU8, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { mentionsLink } from '../../links/find.ts';
import type { Content } from './document.ts';
import { LIMITS, refuseOver } from './unreadable.ts';
import { type OfficeParts, targetsOf, visit } from './xml.ts';

const columnNumber = (letters: string): number =>
  [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0);

/** A spreadsheet also saves cells and rows that were only formatted, down to its very last row. */
const withoutEmpty = (sheet: string, tag: string): string =>
  sheet.replace(new RegExp(`<(?:\\w+:)?${tag}\\b[^<>]*(?:/>|>\\s*</(?:\\w+:)?${tag}>)`, 'g'), (element) =>
    // An element with no position of its own has to stay, or those after it would shift.
    element.includes(' r=') ? '' : element,
  );

/** The reader fills in everything up to the furthest cell, so a sheet is measured before it is read. */
function trimmed(part: Uint8Array): Uint8Array {
  const sheet = withoutEmpty(withoutEmpty(strFromU8(part), 'c'), 'row').replace(/<(?:\w+:)?dimension\b[^<>]*\/>/, '');
  let [rows, columns] = [0, 1];
  for (const [, letters, row] of sheet.matchAll(/ r=["']([A-Z]*)(\d+)["']/g)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(columns, columnNumber(letters));
  }
  refuseOver(LIMITS.cellsWithEmpty, rows * columns, 'tooManyCells');
  return strToU8(sheet);
}

/** A pasted link often shows only its page's title, and the reader leaves out the address or formula behind a cell. */
function addHyperlinks(parts: OfficeParts, path: string, rows: string[][]): void {
  const targets = targetsOf(parts, path);
  let [place, isFormula] = ['', false];
  function add(address: string): void {
    const [, letters = '', row] = /^([A-Z]+)(\d+)/.exec(place) ?? [];
    const cells = rows[Number(row) - 1];
    if (cells && mentionsLink(address))
      cells[columnNumber(letters) - 1] = `${cells[columnNumber(letters) - 1] ?? ''} ${address}`;
  }
  visit(parts[path], {
    open(tag, attribute) {
      isFormula = tag === 'f';
      if (tag === 'c' || tag === 'hyperlink') place = attribute(tag === 'c' ? 'r' : 'ref');
      // Excel keeps what follows an address's # apart, as its location.
      if (tag === 'hyperlink') add(`${targets.get(attribute('id')) ?? ''} ${attribute('location')}`.trim());
    },
    text: (text) => isFormula && add(text),
  });
}

/** In the workbook's order. */
function sheetPaths(parts: OfficeParts): string[] {
  const targets = targetsOf(parts, 'xl/workbook.xml');
  const paths: string[] = [];
  visit(parts['xl/workbook.xml'], {
    open: (tag, attribute) =>
      tag === 'sheet' && paths.push(`xl/${targets.get(attribute('id'))?.replace(/^\/xl\//, '')}`),
  });
  return paths;
}

/** A time is saved as a fraction of a day, which can fall a hair short of its second. */
function asText(cell: unknown): string {
  if (!(cell instanceof Date)) return String(cell ?? '');
  const rounded = new Date(1000 * Math.round(cell.getTime() / 1000));
  return (rounded.toJSON() ?? '').slice(0, 19).replace('T', ' ');
}

export async function readXlsx(parts: OfficeParts): Promise<Content[]> {
  const paths = sheetPaths(parts);
  for (const path of paths) if (parts[path]) parts[path] = trimmed(parts[path]);
  // Packed again without compression: the reader then sees only what was measured, and needs no worker of its own.
  const sheets = await readXlsxFile(zipSync(parts, { level: 0 }).buffer as ArrayBuffer, { parseNumber: String });
  return sheets.map(({ sheet, data }, index) => {
    const rows = data.map((row) => row.map(asText));
    addHyperlinks(parts, paths[index], rows);
    return { sheet, rows };
  });
}
