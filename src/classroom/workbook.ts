/** An .xlsx file as rows of text. */
import { unzipSync, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { BadInput } from '../game/bad-input.ts';
import { refuseLargeFile } from './decode.ts';
import { addHyperlinks, columnNumber } from './hyperlinks.ts';

/** One stray cell far from the rest makes the reader fill in everything between. */
const MAX_CELLS = 10_000_000;

const damaged = (): BadInput => new BadInput('file', 'This .xlsx file is damaged: save it again, or save it as CSV.');

/** Reads the archive's list of sizes first, so that an oversized workbook is refused before any of it is unpacked. */
function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  let size = 0;
  let isWorkbook = false;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      size += originalSize;
      isWorkbook ||= name === 'xl/workbook.xml';
      return false;
    },
  });
  if (!isWorkbook)
    throw new BadInput(
      'file',
      'This is a ZIP archive or a document, not an .xlsx workbook: unzip it, or save it as .xlsx, CSV or text.',
    );
  refuseLargeFile(size, ' unpacked');
  return unzipSync(bytes, { filter: ({ name }) => /\.(xml|rels)$/.test(name) });
}

function refuseSprawl(sheet: Uint8Array): void {
  let [rows, columns] = [0, 1];
  for (const [, letters, row] of new TextDecoder().decode(sheet).matchAll(/ r=["']([A-Z]*)(\d+)["']/g)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(columns, columnNumber(letters));
  }
  if (rows * columns > MAX_CELLS) {
    throw new BadInput(
      'file',
      `A sheet spans ${rows} rows and ${columns} columns, over 10 million cells: save the part that matters as CSV.`,
    );
  }
}

const asText = (cell: unknown): string =>
  cell instanceof Date ? (cell.toJSON() ?? '').slice(0, 19).replace('T', ' ') : String(cell ?? '');

export async function readWorkbook(bytes: Uint8Array): Promise<{ name: string; rows: string[][] }[]> {
  try {
    const parts = unpack(bytes);
    for (const [name, part] of Object.entries(parts)) if (name.startsWith('xl/worksheets/')) refuseSprawl(part);
    // Packed again without compression: the reader then sees only what was measured, and needs no worker of its own.
    const sheets = await readXlsxFile(zipSync(parts, { level: 0 }).buffer as ArrayBuffer, { parseNumber: String });
    const tables = sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(asText)) }));
    addHyperlinks(parts, tables);
    return tables;
  } catch (error) {
    throw error instanceof BadInput ? error : damaged();
  }
}
