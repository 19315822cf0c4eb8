/** Finds a table's header, and the columns that say who a student is. Headers may be in any language. */
import { folded } from '../game/values.ts';
import { mentionsLink } from '../links/find.ts';
import { commonest, filled, hasLink } from './delimited.ts';
import { isTimestamp, timeReader } from './timestamps.ts';

const EMAIL = /^[^\s@]{1,64}@[^\s@]{1,200}$/;
const DATE = /^\d{1,4}[./-]\d{1,2}[./-]\d{1,4}\b/;
const NAME_HEADER =
  /^(?:(?:full|your|student|vollständiger|ihr|dein|volledige) )?(?:name|nom|nombre|nome|naam|namn|navn|student|имя|姓名|氏名|名前|이름)(?![\p{L}])(?! ?(?:id|n[ou]))/u;
const ID_HEADER =
  /^(?:(?:student|sis|user|sis user|login)[ _])?(?:id|identifier|id number|username)$|^(?:student (?:number|no\.?)|matrikel\p{L}*|matr[ií]c[ou]la|studentnummer|identifiant|identificador|n(?:uméro|°) (?:d['’])?étudiant|número de (?:estudiante|alumno)|学号)$/u;
const OTHER_PERSON = /tutor|teacher|instructor|lecturer|professor|supervisor|advis[eo]r|parent|partner/;
const NO_ID = /^(?:[^\p{L}\p{N}]*|n\W?a|none|no|unknown|anonymous|0+)$/u;
const ATTEMPT_HEADER = /^(?:attempt|versuch|intento|tentative|tentativa|tentativo|poging)$/;

/** Longer text is an answer to some question, and not an identity. */
const LONGEST_IDENTITY = 200;

const looksLikeData = (row: string[]): boolean =>
  hasLink(row) || row.some((cell) => EMAIL.test(cell.trim()) || DATE.test(cell.trim()));

/** The row of the header, or −1. Titles above it have fewer cells filled, and it comes before any data. */
export function headerIndex(rows: string[][]): number {
  const firstLink = rows.findIndex(hasLink);
  const before = rows.slice(0, Math.min(50, firstLink < 0 ? rows.length : firstLink));
  const sizes = before.map((row) => (looksLikeData(row) ? 0 : filled(row).length));
  const most = Math.max(0, ...sizes);
  const usual =
    commonest(
      rows
        .slice(0, 200)
        .filter(hasLink)
        .map((row) => filled(row).length),
    ) ?? most;
  return most >= Math.min(2, usual) && most > 0 ? sizes.indexOf(most) : -1;
}

export interface Columns {
  /** Those that come along into the report, with distinct names. */
  carried: { index: number; name: string }[];
  name?: number;
  /** Rises from a student's first attempt to their last: the source's own count, or else the time. */
  orderOf(row: string[]): number;
  /** The value that tells this row's student from every other, if the row has one. */
  studentKey(row: string[]): string | undefined;
}

export function distinctName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${wanted} ${copy}`;
  taken.add(name.toLowerCase());
  return name;
}

/** `scope` names the table, for numbers that mean nothing outside it. */
export function columnsOf(header: string[], body: string[][], scope: string): Columns {
  const width = Math.min(
    200,
    body.reduce((widest, row) => Math.max(widest, filled(row).length > 0 ? row.length : 0), header.length),
  );
  const taken = new Set<string>();
  const columns = Array.from({ length: width }, (_, index) => {
    const values = filled(body.map((row) => row[index] ?? '')).map((value) => value.trim());
    const title = (header[index] ?? '').replace(/\s+/g, ' ').trim();
    const share = (test: (value: string) => boolean): number => values.filter(test).length / (values.length || 1);
    return { index, title, values, share, heading: folded(title) };
  }).filter(
    ({ title, values, share }) =>
      (title || values.length > 0) && share((value) => mentionsLink(value) || value.length > LONGEST_IDENTITY) < 0.3,
  );

  const email = columns.find(
    ({ heading, share }) => !OTHER_PERSON.test(heading) && share((value) => EMAIL.test(value)) > 0.5,
  );
  const times = columns.filter(({ share }) => share(isTimestamp) > 0.8);
  // Microsoft Forms counts its responses in a first column called ID, which the start and end times follow.
  const countsResponses = [1, 2].every(
    (at) => times.some(({ index }) => index === at) || / time$/.test(folded(header[at] ?? '')),
  );
  const id = columns.find(({ heading, index }) => ID_HEADER.test(heading) && !(index === 0 && countsResponses));
  const attempt = columns.find(({ heading }) => ATTEMPT_HEADER.test(heading));
  const timeOf = timeReader(times[0]?.values ?? []);
  // Small numbers in a first column may be row numbers, which another file would use again.
  const idScope = id?.index === 0 && id.share((value) => /^\d{1,4}$/.test(value)) === 1 ? scope : '';
  return {
    carried: columns.map(({ index, title }) => ({ index, name: distinctName(title || `column ${index + 1}`, taken) })),
    name: (
      columns.find(({ heading }) => NAME_HEADER.test(heading)) ??
      email ??
      (header.length === 0 ? columns[0] : undefined)
    )?.index,
    orderOf: (row) => (attempt ? Number(row[attempt.index]) : timeOf(row[times[0]?.index] ?? '')) || 0,
    studentKey(row) {
      const [address, number] = [email, id].map((column) => (column ? folded(row[column.index] ?? '') : ''));
      if (EMAIL.test(address)) return address;
      return NO_ID.test(number) ? undefined : `${idScope} ${number}`;
    },
  };
}
