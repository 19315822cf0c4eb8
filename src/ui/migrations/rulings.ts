/** Brings a teacher's decisions about one class from format 1 to format 2. That takes reading the class's files. */

import { grouped } from '../../classroom/grouped.ts';
import { type Document, hasGarbledText, type Source } from '../../classroom/reading/document.ts';
import { documentsIn } from '../../classroom/reading/unpack.ts';
import { keyInFile, keyOf, type Verdicts } from '../../classroom/report/duplicates.ts';
import type { Row } from '../../classroom/report/grade.ts';
import { type Register, studentKey } from '../../classroom/report/register.ts';
import type { GivenTo } from '../../classroom/report/settle.ts';
import { inSlices } from '../../slices.ts';
import { type ClassSettings, NEW_CLASS, roomOf } from '../platform/storage/classes.ts';
import { storageTrouble } from '../platform/storage/local.ts';
import { savedSources } from '../platform/storage/sources.ts';
import { ENCODINGS } from '../teacher/classes/encodings.ts';
import { unpacked } from '../teacher/classes/given-files.ts';
import { grading } from '../teacher/classes/use-grading.ts';
import { savedList } from '../teacher/classes/use-settled.ts';
import { loadClass } from '../teacher/classes/use-sources.ts';

const hasHeadings = ({ content }: Document, headings: string[]): boolean =>
  'rows' in content &&
  headings.every((heading) =>
    content.rows.some((row) => row.some((cell) => cell.replace(/\s+/g, ' ').trim() === heading)),
  );

async function encodingWith(headings: string[], file: string, source: Source): Promise<string | undefined> {
  for (const encoding of Object.keys(ENCODINGS))
    for await (const document of documentsIn(source, () => encoding))
      if (document.file === file && hasHeadings(document, headings)) return encoding;
  return undefined;
}

/** No encoding was stored. But if the teacher chose a column by a heading such as 学号, that heading tells which it is. */
async function encodingsImplied(source: Source, columns: ClassSettings['columns']): Promise<Record<string, string>> {
  const implied: Record<string, string> = {};
  for (const { file } of (await unpacked(source, {})).filter(hasGarbledText)) {
    const headings = Object.values(columns[file] ?? {}).filter((heading) => /\P{ASCII}/u.test(heading ?? ''));
    const encoding = headings.length > 0 && (await encodingWith(headings, file, source));
    if (encoding) implied[file] = encoding;
  }
  return implied;
}

const withoutAccents = (key: string): string => key.replace(/\P{ASCII}/gu, '?');

/** Finds what a stored key stands for. A file's name in a zip may have been read with other accents then. */
function finderAmong<Item>(items: Item[], keyFor: (item: Item) => string): (key: string) => Item | undefined {
  const exact = new Map(items.map((item) => [keyFor(item), item]));
  const alike = grouped([...exact.keys()], (key) => [withoutAccents(key)]);
  return (key) => {
    const [only, another] = alike.get(withoutAccents(key)) ?? [];
    return exact.get(key) ?? (another ? undefined : exact.get(only));
  };
}

const rekeyed = <Value>(decisions: Record<string, Value>, keyNow: (key: string) => string): Record<string, Value> =>
  Object.fromEntries(Object.entries(decisions).map(([key, value]) => [keyNow(key), value]));

/** A row that was set aside must not take its copy in another export with it, now that the two share a key. */
function withoutCopiesSetAside(verdicts: Verdicts, rows: Row[]): Verdicts {
  const counting = new Set(rows.filter((row) => verdicts[keyInFile(row)] !== false).map(keyOf));
  const copies = rows.filter((row) => verdicts[keyInFile(row)] === false && counting.has(keyOf(row))).map(keyInFile);
  return Object.fromEntries(Object.entries(verdicts).filter(([key]) => !copies.includes(key)));
}

/** A match was a bare ID. It is tied to the student who has that ID on the class's list as it was stored. */
function givenToId(id: string, register: Register | undefined): GivenTo {
  if (id === '') return { name: '' };
  const student = register?.students.find((each) => each.id === id);
  return register && student ? { key: studentKey(register, student), name: student.name } : { key: id, name: '' };
}

export interface SavedRulings extends Pick<ClassSettings, 'columns' | 'verdicts'> {
  matches: Record<string, string>;
}

type MigratedRulings = Pick<ClassSettings, 'columns' | 'verdicts' | 'givenTo'>;

export function rulingsAbout(rows: Row[], register: Register | undefined, saved: SavedRulings): MigratedRulings {
  const [rowAt, rowInFile] = [finderAmong(rows, keyInFile), finderAmong(rows, ({ file }) => file)];
  function keyNow(key: string): string {
    const row = rowAt(key);
    return row ? keyOf(row) : key;
  }
  return {
    columns: rekeyed(saved.columns, (file) => (file.includes('.zip/') && rowInFile(file)?.file) || file),
    verdicts: rekeyed(withoutCopiesSetAside(saved.verdicts, rows), keyNow),
    givenTo: Object.fromEntries(
      Object.entries(saved.matches).map(([key, id]) => [keyNow(key), givenToId(id, register)]),
    ),
  };
}

export async function migratedRulings(classId: string, saved: SavedRulings): Promise<Partial<ClassSettings>> {
  // A reader that failed to arrive would make its files look damaged, and the decisions about them would be lost.
  await Promise.all([
    import('../../classroom/reading/zip.ts'),
    import('../../classroom/reading/xlsx.ts'),
    import('../../classroom/reading/docx.ts'),
    import('../../classroom/reading/open-document.ts'),
  ]);
  // A room's rows come from no file, and keep their keys.
  const sources = roomOf(classId) ? [] : await savedSources(classId);
  const settings = { ...NEW_CLASS, columns: saved.columns, encodings: {} };
  for (const source of sources) Object.assign(settings.encodings, await encodingsImplied(source, saved.columns));
  const loaded = sources.length > 0 ? await loadClass(classId, settings) : [];
  const { rows, register } = await inSlices(grading(loaded, settings));
  const added = await savedList(classId, settings);
  if (storageTrouble.peek() === 'blocked') throw new Error("The class's files could not be read.");
  return { ...rulingsAbout(rows, added.register ?? register, saved), encodings: settings.encodings };
}
