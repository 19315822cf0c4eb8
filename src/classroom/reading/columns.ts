/** A table's columns, and a guess at which give the name, the ID and the time. The teacher's choice overrules it. */
import { folded, plain } from '../../game/values.ts';
import { linksIn, mentionsLink } from '../../links/find.ts';
import { mayBeOneName } from '../names.ts';
import { filled } from './delimited.ts';
import { isEmail } from './header.ts';
import { askedIn, type HeadingKind, headingKind, isAboutAnother } from './headings.ts';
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
  /** Most of its cells go with the name in their row's link. */
  isLikeLinks: boolean;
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

export function shareOf({ values }: Pick<Column, 'values'>, test: (value: string) => boolean): number {
  const sample = values.slice(0, SAMPLE);
  return sample.filter(test).length / (sample.length || 1);
}

/** The columns that come along into the report: all but those of links and long answers. */
export function columnsOf(header: string[], body: string[][]): Column[] {
  const width = body.reduce((widest, row) => Math.max(widest, row.length), header.length);
  const taken = new Set<string>();
  const named = body.slice(0, SAMPLE).flatMap((row) => {
    const [link] = linksIn(row.join(' '));
    return link?.kind === 'result' && link.result.name ? { row, name: link.result.name } : [];
  });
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
      kind: headingKind(title) ?? askedIn(title),
      values,
      isLikeLinks: named.filter(({ row, name }) => mayBeOneName(name, row[index] ?? '')).length > named.length / 2,
    }));
}

export const holdsEmails = (column: Column): boolean => shareOf(column, isEmail) > 0.5;
export const holdsTimes = (column: Column): boolean => shareOf(column, looksLikeTime) > 0.5;
export const holdsLongNumbers = (column: Column): boolean =>
  shareOf(column, (value) => /^\D{0,3}\d{5,}$/.test(value)) > 0.5;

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
  const numbers = columns.filter((column) => !column.kind && holdsLongNumbers(column));
  const id = emails.find(({ kind }) => kind) ?? ids[0] ?? mostVaried(emails) ?? mostVaried(numbers);
  const hasWords = (column: Column): boolean => shareOf(column, (value) => /^[\p{L}\p{M}\s,.'’-]+$/u.test(value)) > 0.5;
  const unknown = columns.filter((column) => !column.kind && hasWords(column) && !isAboutAnother(column.heading));
  const name =
    ofKind('name').find(({ isLikeLinks }) => isLikeLinks) ??
    ofKind('name')[0] ??
    ofKind('partOfName')[0] ??
    unknown.find(({ isLikeLinks }) => isLikeLinks) ??
    unknown.find((column) => columns.indexOf(column) < 2);
  return { name, id, time: mostVaried(times) };
}

/** The column that the teacher chose. It is null for `none`, and undefined if the table has no such column. */
export function chosenColumn(columns: Column[], choice: string): Column | null | undefined {
  const byHeading = columns.find(({ heading }) => folded(heading) === folded(choice));
  if (byHeading) return byHeading;
  return folded(choice) === 'none' ? null : columns.find(({ index }) => String(index + 1) === plain(choice));
}
