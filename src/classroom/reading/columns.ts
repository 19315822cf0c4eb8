/** A table's columns, and a guess at which give the name, the ID and the time. The teacher's choice overrules it. */
import { folded, nameKey, plain } from '../../game/values.ts';
import { mentionsLink } from '../../links/find.ts';
import { filled } from './delimited.ts';
import type { Sender } from './document.ts';
import { isEmail } from './header.ts';
import { type HeadingKind, headingKind, startsWithName } from './headings.ts';
import { looksLikeTime } from './timestamps.ts';

export const ROLES = ['name', 'id', 'time'] as const;
export type Role = (typeof ROLES)[number];

/** For each role: a heading, a column's number from 1, or `none`. */
export type ColumnChoices = Partial<Record<Role, string>>;

export interface Column {
  index: number;
  /** No other column of the table has this heading. */
  heading: string;
  kind?: HeadingKind;
  /** The column's cells that are not empty. */
  values: string[];
}

export type Roles = Partial<Record<Role, Column>>;

/** Longer text is an answer to some question, and not an identity. */
const LONGEST_IDENTITY = 200;
const MOST_COLUMNS = 200;
/** A few hundred cells show what kind a column is. */
const SAMPLE = 300;

export function distinctName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${wanted} ${copy}`;
  taken.add(name.toLowerCase());
  return name;
}

function shareOf({ values }: Pick<Column, 'values'>, test: (value: string) => boolean): number {
  const sample = values.slice(0, SAMPLE);
  return sample.filter(test).length / (sample.length || 1);
}

/** The columns that come along into the report: all but those of links and long answers. */
export function columnsOf(header: string[], body: string[][]): Column[] {
  const width = body.reduce((widest, row) => Math.max(widest, row.length), header.length);
  const taken = new Set<string>();
  return Array.from({ length: Math.min(width, MOST_COLUMNS) }, (_, index) => ({
    index,
    title: (header[index] ?? '').replace(/\s+/g, ' ').trim(),
    values: filled(body.map((row) => row[index] ?? '')).map((value) => value.trim()),
  }))
    .filter(({ title, values }) => title || values.length > 0)
    .filter((column) => shareOf(column, (value) => mentionsLink(value) || value.length > LONGEST_IDENTITY) < 0.3)
    .map(({ index, title, values }) => ({
      index,
      heading: distinctName(title || `column ${index + 1}`, taken),
      kind: headingKind(title),
      values,
    }));
}

const holdsEmails = (column: Column): boolean => shareOf(column, isEmail) > 0.5;
const holdsTimes = (column: Column): boolean => shareOf(column, looksLikeTime) > 0.5;
const holdsLongNumbers = (column: Column): boolean => shareOf(column, (value) => /^\D{0,3}\d{5,}$/.test(value)) > 0.5;

/** The column with the most different values. A tutor's address or a due date would be the same in every row. */
function mostVaried(columns: Column[]): Column | undefined {
  const variety = ({ values }: Column): number => new Set(values.map((value) => value.toLowerCase())).size;
  return columns.map((column) => ({ column, count: variety(column) })).sort((a, b) => b.count - a.count)[0]?.column;
}

export function guessRoles(columns: Column[]): Roles {
  const ofKind = (kind: HeadingKind): Column[] => columns.filter((column) => column.kind === kind);
  const times = columns.filter((column) => holdsTimes(column) || (column.kind === 'time' && column.values.length > 0));
  const emails = columns.filter(holdsEmails).sort((a, b) => Number(!a.kind) - Number(!b.kind));
  // Microsoft Forms counts its responses in a first column called ID, which the start and end times follow.
  const countsResponses = [1, 2].every((at) => times.some(({ index }) => index === at));
  const ids = ofKind('id').filter(({ index, values }) => values.length > 0 && !(index === 0 && countsResponses));
  const id = emails.find(({ kind }) => kind) ?? ids[0] ?? mostVaried(emails);
  const hasWords = (column: Column): boolean => shareOf(column, (value) => /^[\p{L}\p{M}\s,.'’-]+$/u.test(value)) > 0.5;
  const name =
    ofKind('name')[0] ??
    columns.find(({ heading }) => startsWithName(heading)) ??
    ofKind('partOfName')[0] ??
    columns.slice(0, 2).find((column) => !column.kind && column !== id && hasWords(column));
  return { name, id, time: mostVaried(times) };
}

/** The column that the teacher chose. It is null for `none`, and undefined if the table has no such column. */
export function chosenColumn(columns: Column[], choice: string): Column | null | undefined {
  const byHeading = columns.find(({ heading }) => folded(heading) === folded(choice));
  if (byHeading) return byHeading;
  return folded(choice) === 'none' ? null : columns.find(({ index }) => String(index + 1) === plain(choice));
}

const NO_ID = /^(?:[^\p{L}\p{N}]*|n\W?a|none|no|unknown|anonymous|0+)$/u;

/** Excel saves a long number as it shows it, "2.02611E+11", which makes many IDs one. */
export const isRounded = (id: string): boolean => /^\d(?:[.,]\d+)?e\+\d+$/i.test(id);

/** Returns a function that reads who sent a row. `isChosen` says that the teacher named the column of IDs. */
export function senderReader(
  file: string,
  columns: Column[],
  { name, id }: Roles,
  isChosen: boolean,
): (cellOf: (column?: Column) => string) => Sender {
  const trust = isChosen ? 'certain' : id?.kind ? 'headed' : 'guessed';
  const mayCountRows = !isChosen && id?.index === 0 && shareOf(id, (value) => /^\d{1,4}$/.test(value)) === 1;
  const isOfPerson = (column: Column): boolean =>
    column === name ||
    ['name', 'partOfName'].includes(column.kind ?? '') ||
    holdsEmails(column) ||
    holdsLongNumbers(column);
  const isOfAttempt = (column: Column): boolean =>
    holdsTimes(column) || column.kind === 'attempt' || (column.kind === 'id' && column.index === 0);
  // Without an ID to trust, any column might be the one that tells students apart.
  const traits = columns.filter((column) => isOfPerson(column) || (trust === 'guessed' && !isOfAttempt(column)));
  return (cellOf) => {
    const value = nameKey(plain(cellOf(id)));
    const tellsApart = !NO_ID.test(value) && !isRounded(value);
    return {
      name: cellOf(name),
      ...(tellsApart && { id: { value, trust, scope: mayCountRows ? file : undefined } }),
      traits: traits.map((column) => [column.heading, cellOf(column)]),
    };
  };
}
