/** A source as documents: archives are opened, office files read, and text decoded. */
import { mentionsLink } from '../../links/find.ts';
import { decodeText, isGarbled } from './decode.ts';
import { filled, holdsLink, rowsOf, withoutEmptyStart } from './delimited.ts';
import type { Content, Document, Remark, Source } from './document.ts';
import { isClutter } from './paths.ts';
import { faultOf, LIMITS, refuseOver, Unreadable } from './unreadable.ts';
import type { OfficeParts } from './xml.ts';
import type { ZipEntry } from './zip.ts';

/** How many more bytes, files, rows and cells one source may unpack to. */
type Budget = Record<'bytes' | 'files' | 'rows' | 'cells', number>;

interface Unpacking {
  budget: Budget;
  /** The encoding that the teacher has named for a file, if any. */
  encodingOf?(file: string): string | undefined;
  /** How many zips lie around the file. */
  depth: number;
}

/** Each kind of office file, by a part that only it has. Its reader is fetched when one turns up. */
const OFFICE_READERS: Record<string, (parts: OfficeParts) => Promise<Content[]>> = {
  'xl/workbook.xml': async (parts) => (await import('./xlsx.ts')).readXlsx(parts),
  'word/document.xml': async (parts) => (await import('./docx.ts')).readDocx(parts),
  mimetype: async (parts) => (await import('./open-document.ts')).readOpenDocument(parts),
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

/** A stray control character may sit in someone's answer. Pictures and the like have many. */
const isBinary = (text: string): boolean => (text.slice(0, 8000).match(/[^\P{Cc}\t\n\f\x80-\x9f]/gu)?.length ?? 0) > 20;

const ENCODED_MAIL = /^Content-Transfer-Encoding: *base64/im;

function inText({ name: file, bytes }: Source, { budget, encodingOf }: Unpacking): Document {
  const decoded = decodeText(bytes, encodingOf?.(file));
  // Text that was copied from a chat may have a code fence around it.
  const text = decoded.replace(/\r\n?/g, '\n').replace(/\0|^```\w*$/gm, '');
  const isMail = ENCODED_MAIL.test(text);
  if (!mentionsLink(text) && (isMail || isBinary(text))) throw new Unreadable(isMail ? 'encodedMail' : 'binary');
  if (withoutEmptyStart(text) === '') throw new Unreadable('empty');
  refuseOver(LIMITS.rowsWithEmpty, text.split('\n', LIMITS.rowsWithEmpty + 2).length - 1, 'tooManyRows');
  const rows = rowsOf(text, file);
  const content = rows ? { rows } : { text };
  spendRows(budget, content);
  // UTF-16 with no byte-order mark has a zero beside each Latin letter, and spoils the other letters without a trace.
  const remarks = [(isGarbled(text) || /\0.\0/.test(decoded)) && 'garbled', isMail && 'encodedMail'] as const;
  return { file, content, remarks: remarks.flatMap((code) => (code ? { code } : [])) };
}

async function* inZip({ name, bytes }: Source, unpacking: Unpacking): AsyncGenerator<Document> {
  const { budget, depth } = unpacking;
  const entries = await (await import('./zip.ts')).entriesOf(bytes);
  const reader = Object.keys(OFFICE_READERS).find((part) => entries.some(({ path }) => path === part));
  if (reader) {
    const xml = entries.filter(({ path }) => /\.(xml|rels)$/.test(path));
    refuseOver(LIMITS.fileBytes, sizeOf(xml), 'tooLargeUnpacked');
    spend(budget, sizeOf(xml), 0);
    const parts: OfficeParts = {};
    for (const { path, read } of xml) parts[path] = await read();
    return yield* documentsAmong(name, await OFFICE_READERS[reader](parts), budget);
  }
  refuseOver(LIMITS.archiveDepth, depth + 1, 'tooDeep');
  const files = entries.filter(({ path }) => !isClutter(path));
  if (files.length === 0) throw new Unreadable('empty');
  spend(budget, sizeOf(files.filter(({ size }) => size <= LIMITS.fileBytes)), files.length);
  for (const { path, isPathGuessed, read } of files) {
    for await (const document of inFile(`${name}/${path.normalize()}`, read, { ...unpacking, depth: depth + 1 }))
      yield isPathGuessed ? { ...document, remarks: [...document.remarks, { code: 'guessedName' }] } : document;
  }
}

/** One bad file never stops the others: it becomes a document that says what is wrong. */
async function* inFile(name: string, open: () => Promise<Uint8Array>, unpacking: Unpacking): AsyncGenerator<Document> {
  try {
    const source = { name, bytes: await open() };
    refuseOver(LIMITS.fileBytes, source.bytes.length, 'tooLarge');
    const start = String.fromCharCode(...source.bytes.subarray(0, 4));
    if (start === '\xd0\xcf\x11\xe0') throw new Unreadable('oldOffice');
    if (start === '%PDF') throw new Unreadable('binary');
    if (start.startsWith('PK') && source.bytes[2] < 8) yield* inZip(source, unpacking);
    else yield inText(source, unpacking);
  } catch (error) {
    yield unreadDocument(name, error);
  }
}

export const unreadDocument = (file: string, error: unknown): Document => ({
  file,
  content: { fault: faultOf(error) },
  remarks: [],
});

export function documentsIn({ name, bytes }: Source, encodingOf?: Unpacking['encodingOf']): AsyncGenerator<Document> {
  const budget = { bytes: LIMITS.archiveBytes, files: LIMITS.archiveFiles, rows: LIMITS.rows, cells: LIMITS.cells };
  return inFile(name, async () => bytes, { budget, encodingOf, depth: 0 });
}
