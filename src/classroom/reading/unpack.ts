/** A source as documents: archives are opened, office files read, and text decoded. */
import { mentionsLink } from '../../links/find.ts';
import { decodeWithDoubt } from './decode.ts';
import { filled, hasLink, rowsOf, withoutEmptyStart } from './delimited.ts';
import type { Content, Document, Remark, Source } from './document.ts';
import { headingKind } from './headings.ts';
import { isClutter, ownerByFolder, ownerInPath } from './paths.ts';
import { faultOf, LIMITS, refuseOver, Unreadable } from './unreadable.ts';
import type { OfficeParts } from './xml.ts';
import { entriesOf, isZip, type ZipEntry } from './zip.ts';

/** How many more bytes, files and rows one source may unpack to. */
interface Budget {
  bytes: number;
  files: number;
  rows: number;
  cells: number;
}

/** Each kind of office file, by a part that only it has. Its reader is fetched when one turns up. */
const OFFICE_READERS: Record<string, (parts: OfficeParts) => Promise<Content[]>> = {
  'xl/workbook.xml': async (parts) => (await import('./xlsx.ts')).readXlsx(parts),
  'word/document.xml': async (parts) => (await import('./docx.ts')).readDocx(parts),
  'content.xml': async (parts) => (await import('./open-document.ts')).readOpenDocument(parts),
};

const sizeOf = (entries: ZipEntry[]): number => entries.reduce((sum, { size }) => sum + size, 0);

/** Takes the bytes from the budget before they are unpacked, and refuses if they do not fit. */
function spend(budget: Budget, bytes: number, files: number): void {
  refuseOver(budget.bytes, bytes, 'archiveTooLarge');
  refuseOver(budget.files, files, 'tooManyFiles');
  budget.bytes -= bytes;
  budget.files -= files;
}

/** Grading keeps something in memory for each row or link, so those count against the budget too. */
function spendRows(budget: Budget, content: Content): void {
  const table = 'rows' in content ? content.rows.filter((row) => filled(row).length > 0) : [];
  const rows = 'text' in content ? content.text.split('check=', budget.rows + 2).length - 1 : table.length;
  const cells = rows * table.reduce((widest, row) => Math.max(widest, row.findLastIndex(Boolean) + 1), 0);
  refuseOver(budget.rows, rows, 'tooManyRows');
  refuseOver(budget.cells, cells, 'tooManyCells');
  budget.rows -= rows;
  budget.cells -= cells;
}

const isBlank = (content: Content): boolean =>
  'rows' in content ? content.rows.every((row) => filled(row).length === 0) : 'text' in content && !content.text.trim();

const holdsLink = (content: Content): boolean =>
  'rows' in content ? content.rows.some(hasLink) : 'text' in content && mentionsLink(content.text);

/** Keeps the sheets that hold links, or else the first table. Any other sheet is named in a remark, and left out. */
function documentsAmong(file: string, contents: Content[], budget: Budget): Document[] {
  const all = contents.filter((content) => !isBlank(content));
  if (all.length === 0) throw new Unreadable('empty');
  const chosen = all.some(holdsLink) ? all.filter(holdsLink) : [all.find((content) => 'rows' in content) ?? all[0]];
  const leftOut = all.flatMap((content): Remark[] =>
    'rows' in content && !chosen.includes(content) ? [{ code: 'sheetLeftOut', sheet: content.sheet ?? '' }] : [],
  );
  return chosen.map((content, index) => {
    spendRows(budget, content);
    const name = chosen.length > 1 && 'rows' in content ? `${file}, ${content.sheet}` : file;
    return { file: name, content, remarks: index === 0 ? leftOut : [] };
  });
}

async function inText({ name: file, bytes }: Source, budget: Budget): Promise<Document> {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === '\xd0\xcf\x11\xe0') throw new Unreadable('oldOffice');
  if (start === '%PDF') throw new Unreadable('binary');
  const { text: decoded, guessed } = await decodeWithDoubt(bytes);
  const text = decoded.replace(/\r\n?/g, '\n').replaceAll('\0', '');
  if (withoutEmptyStart(text) === '') throw new Unreadable('empty');
  refuseOver(LIMITS.rowsWithEmpty, text.split('\n', LIMITS.rowsWithEmpty + 2).length - 1, 'tooManyRows');
  const rows = rowsOf(text, file);
  const content = rows ? { rows } : { text };
  spendRows(budget, content);
  return { file, content, remarks: guessed ? [{ code: 'encoding', encoding: guessed }] : [] };
}

async function* inZip({ name, bytes }: Source, budget: Budget, depth: number): AsyncGenerator<Document> {
  const entries = entriesOf(bytes);
  const reader = Object.keys(OFFICE_READERS).find((part) => entries.some(({ path }) => path === part));
  if (reader) {
    const xml = entries.filter(({ path }) => /\.(xml|rels)$/.test(path));
    refuseOver(LIMITS.fileBytes, sizeOf(xml), 'tooLargeUnpacked');
    spend(budget, sizeOf(xml), 0);
    const parts = Object.fromEntries(xml.map(({ path, read }) => [path, read()]));
    return yield* documentsAmong(name, await OFFICE_READERS[reader](parts), budget);
  }
  refuseOver(LIMITS.archiveDepth, depth + 1, 'tooDeep');
  const files = entries.filter(({ path }) => !isClutter(path));
  if (files.length === 0) throw new Unreadable('empty');
  spend(budget, sizeOf(files.filter(({ size }) => size <= LIMITS.fileBytes)), files.length);
  for (const { path, isPathGuessed, size, read } of files) {
    const open = (): Uint8Array => {
      refuseOver(LIMITS.fileBytes, size, 'tooLarge');
      return read();
    };
    for await (const document of inFile(`${name}/${path.normalize()}`, open, budget, depth + 1))
      yield isPathGuessed ? { ...document, remarks: [...document.remarks, { code: 'guessedName' }] } : document;
  }
}

/** One bad file never stops the others: it becomes a document that says what is wrong. */
async function* inFile(name: string, open: () => Uint8Array, budget: Budget, depth: number): AsyncGenerator<Document> {
  try {
    const source = { name, bytes: open() };
    refuseOver(LIMITS.fileBytes, source.bytes.length, 'tooLarge');
    if (isZip(source.bytes)) yield* inZip(source, budget, depth);
    else yield await inText(source, budget);
  } catch (error) {
    yield unreadDocument(name, error);
  }
}

export const unreadDocument = (file: string, error: unknown): Document => ({
  file,
  content: { fault: faultOf(error) },
  remarks: [],
});

export const documentsIn = ({ name, bytes }: Source): AsyncGenerator<Document> =>
  inFile(
    name,
    () => bytes,
    { bytes: LIMITS.archiveBytes, files: LIMITS.archiveFiles, rows: LIMITS.rows, cells: LIMITS.cells },
    0,
  );

const LONGEST_NOTE = 6;

const isHeaded = (row: string[]): boolean => row.filter(headingKind).length > 1;

/** "Hi, Prof" and "Thanks, Ann" around a link parse as a table, and so does a cover sheet. Neither lists students. */
function isList({ file, content }: Document): boolean {
  const rows = 'rows' in content ? content.rows.filter((row) => filled(row).length > 0) : [];
  if (rows.length <= 1) return false;
  const isSpreadsheet = /\.(?:[ct]sv|xlsx|ods)(?:, [^/]*)?$/i.test(file);
  return isSpreadsheet || rows.length > LONGEST_NOTE || rows.filter(hasLink).length > 1 || isHeaded(rows[0]);
}

/** Gives each document the student whom its path names. It takes them all, since folders are told apart by comparing. */
export function withOwners(documents: Document[]): Document[] {
  const byFolder = ownerByFolder(documents.map(({ file }) => file));
  return documents.map((document) => {
    const { file } = document;
    const owner = ownerInPath(file);
    // A list is no one student's, unless it lies in a folder that only a course system would name so.
    if (isList(document)) return owner?.isSure ? { ...document, owner } : document;
    return { ...document, owner: owner ?? byFolder(file) };
  });
}
