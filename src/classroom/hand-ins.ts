/** Files and pasted text to hand-ins: one for each row of a table, or each link in other text. */
import { BadInput } from '../game/bad-input.ts';
import { cleanedForLinks, type Found, linksIn, mentionsLink } from '../links/find.ts';
import { DamagedLink, FutureLink, type SealedResult } from '../links/link.ts';
import { senderBefore } from './chat.ts';
import { columnsOf, headerIndex } from './columns.ts';
import { decodeText, refuseLargeFile } from './decode.ts';
import { filled, hasLink, rowsOf } from './delimited.ts';

export interface Source {
  name: string;
  bytes: Uint8Array;
}

export interface Fault {
  status: 'no link' | 'damaged' | 'challenge link' | 'newer version';
  note: string;
}

/** Who handed something in, and where it was found. */
export interface Origin {
  file: string;
  /** "row 4", "line 12" */
  place: string;
  /** The source's own columns. */
  identity: [column: string, value: string][];
  /** The name that the source gives, which may differ from the link's. */
  sourceName: string;
  /** An address or ID. Without one, two hand-ins cannot be known to be from one student. */
  studentKey?: string;
  /** Within its file, it rises from a student's first attempt to their last. */
  order?: number;
}

export type HandIn = Origin & ({ result: SealedResult; fault?: undefined } | { result?: undefined; fault: Fault });

const MAX_ROWS = 200_000;
const NO_LINK: Fault = { status: 'no link', note: 'No link of this game is here.' };

function faultOf(outcome: BadInput | undefined): Fault {
  if (!outcome)
    return {
      status: 'challenge link',
      note: 'This is the link to the exercise, and holds no moves. Ask for the result link.',
    };
  if (outcome instanceof FutureLink) return { status: 'newer version', note: outcome.message };
  return { status: 'damaged', note: new DamagedLink().message };
}

/** Each different result in one place. Only if there is none does anything else there matter. */
function handInsAt(origin: Origin, found: Found[]): HandIn[] {
  const results = new Map<string, SealedResult>();
  for (const { outcome } of found) if (outcome && !(outcome instanceof BadInput)) results.set(outcome.check, outcome);
  if (results.size > 0) return [...results.values()].map((result) => ({ ...origin, result }));
  const broken = found.map(({ outcome }) => outcome).find((outcome) => outcome instanceof BadInput);
  return [{ ...origin, fault: found.length > 0 ? faultOf(broken) : NO_LINK }];
}

function* inTable(file: string, rows: string[][]): Generator<HandIn> {
  const headerAt = headerIndex(rows);
  const header = rows[headerAt] ?? [];
  const columns = columnsOf(header, rows.slice(headerAt + 1), file);
  const cellOf = (row: string[], index = -1): string =>
    mentionsLink(row[index] ?? '') ? '' : (row[index] ?? '').trim();
  for (const [index, row] of rows.entries()) {
    // Files that were joined together repeat their header.
    if (
      index <= headerAt ||
      filled(row).length === 0 ||
      (header.length > 1 && row.every((cell, at) => cell === header[at]))
    )
      continue;
    const origin = {
      file,
      place: `row ${index + 1}`,
      identity: columns.carried.map(({ index: at, name }): [string, string] => [name, cellOf(row, at)]),
      sourceName: cellOf(row, columns.name),
      studentKey: columns.studentKey(row),
      order: columns.orderOf(row),
    };
    // A semicolon file that nobody quoted is cut at every &amp;
    yield* handInsAt(origin, [...linksIn(cleanedForLinks(row.join(' ').replace(/&amp(?: |$)/g, '&')))]);
  }
}

/** In a chat, a line without a link is talk, and no hand-in. */
function* inProse(file: string, original: string): Generator<HandIn> {
  const text = cleanedForLinks(original);
  const originAt = (place: string): Origin => ({
    file,
    place,
    identity: [],
    sourceName: senderBefore(text, found[0]?.index ?? 0),
  });
  let [line, lineEnd] = [0, -1];
  let found: Found[] = [];
  for (const link of linksIn(text)) {
    if (link.index > lineEnd && found.length > 0) {
      yield* handInsAt(originAt(`line ${line}`), found);
      found = [];
    }
    for (; link.index > lineEnd; line++) lineEnd = (text.indexOf('\n', lineEnd + 1) + 1 || text.length + 1) - 1;
    found.push(link);
  }
  yield* handInsAt(originAt(found.length > 0 ? `line ${line}` : 'whole file'), found);
}

const startsWith = (bytes: Uint8Array, ...start: number[]): boolean =>
  start.every((byte, index) => bytes[index] === byte);

function refuseLongTable(rows: number): void {
  if (rows > MAX_ROWS) throw new BadInput('file', 'This file has over 200,000 rows: split it.');
}

/** Throws a BadInput if the file cannot be read at all. The hand-ins come one at a time, as they are asked for. */
export async function readSource({ name, bytes }: Source): Promise<Iterable<HandIn>> {
  refuseLargeFile(bytes.length);
  if (startsWith(bytes, 0x50, 0x4b, 3, 4)) {
    const { readWorkbook } = await import('./workbook.ts');
    const sheets = (await readWorkbook(bytes)).filter(({ rows }) => rows.some((row) => filled(row).length > 0));
    const withLinks = sheets.filter(({ rows }) => rows.some(hasLink));
    if (sheets.length === 0) throw new BadInput('file', 'This workbook is empty.');
    const chosen = withLinks.length > 0 ? withLinks : sheets.slice(0, 1);
    for (const { rows } of chosen) refuseLongTable(rows.length);
    return (function* () {
      for (const sheet of chosen) yield* inTable(chosen.length > 1 ? `${name}, ${sheet.name}` : name, sheet.rows);
    })();
  }
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
    throw new BadInput(
      'file',
      'This is an old Office file, or one with a password: save it as .xlsx or CSV, without a password.',
    );
  }
  const decoded = decodeText(bytes);
  // A stray zero byte may sit in someone's answer. Pictures and the like have many.
  const isBinary = decoded.startsWith('%PDF') || decoded.slice(0, 8000).split('\0').length > 5;
  const text = decoded.replace(/\r\n?/g, '\n').replaceAll('\0', '');
  if (text.trim() === '') throw new BadInput('file', 'This file is empty.');
  if (isBinary) {
    throw new BadInput(
      'file',
      'This is neither text nor an .xlsx workbook: export the responses as CSV or .xlsx, or paste them.',
    );
  }
  refuseLongTable(text.split('\n', MAX_ROWS + 2).length - 1);
  const rows = rowsOf(text, name);
  return rows ? inTable(name, rows) : inProse(name, text);
}
