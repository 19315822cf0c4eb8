/** Carries over the decisions in a class that an earlier release stored. Each step changes nothing the second time. */

import type { Document, Source } from '../../classroom/reading/document.ts';
import { documentsIn } from '../../classroom/reading/unpack.ts';
import { keyOf } from '../../classroom/report/duplicates.ts';
import type { Row } from '../../classroom/report/grade.ts';
import { type Register, studentKey } from '../../classroom/report/register.ts';
import type { GivenTo } from '../../classroom/report/settle.ts';
import type { ClassSettings } from '../storage/classes.ts';
import { ENCODINGS } from './encodings.ts';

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
export async function encodingsImplied(
  source: Source,
  documents: Document[],
  { columns, encodings }: ClassSettings,
): Promise<Record<string, string>> {
  const implied: Record<string, string> = {};
  for (const { file, remarks } of documents) {
    if (Object.hasOwn(encodings, file) || !remarks.some(({ code }) => code === 'garbled')) continue;
    const headings = Object.values(columns[file] ?? {}).filter((heading) => /\P{ASCII}/u.test(heading ?? ''));
    const encoding = headings.length > 0 && (await encodingWith(headings, file, source));
    if (encoding) implied[file] = encoding;
  }
  return implied;
}

const withoutAccents = (key: string): string => key.replace(/\P{ASCII}/gu, '?');

/** A file's name in a zip may have been read with other accents, and the keys of decisions begin with that name. */
function rekeyed<Value>(decisions: Record<string, Value>, keys: string[]): Record<string, Value> {
  const known = new Set(keys);
  const lost = Object.keys(decisions).filter((key) => !known.has(key) && withoutAccents(key) !== key);
  const moved = lost.flatMap((old) => {
    const alike = [...known].filter((key) => withoutAccents(key) === withoutAccents(old));
    return alike.length === 1 && !Object.hasOwn(decisions, alike[0]) ? [[alike[0], decisions[old]]] : [];
  });
  return moved.length > 0 ? { ...decisions, ...Object.fromEntries(moved) } : decisions;
}

/** A match was a bare ID. It is tied to the student who has that ID on the class's list as it was stored. */
function givenToId(id: string, register: Register | undefined): GivenTo {
  if (id === '') return { name: '' };
  const student = register?.students.find((each) => each.id === id);
  return register && student ? { key: studentKey(register, student), name: student.name } : { key: id, name: '' };
}

export function upgradedRulings(
  settings: ClassSettings,
  rows: Row[],
  register: Register | undefined,
): Partial<ClassSettings> {
  const keys = rows.map(keyOf);
  const matched = Object.entries(rekeyed(settings.matches, keys)).map(([key, id]) => [key, givenToId(id, register)]);
  return {
    columns: rekeyed(
      settings.columns,
      rows.map(({ file }) => file),
    ),
    verdicts: rekeyed(settings.verdicts, keys),
    ...(matched.length > 0 && { matches: {}, givenTo: { ...Object.fromEntries(matched), ...settings.givenTo } }),
  };
}
