/** Marks, and the files that take them back to a course system. */
import { scoreOf } from '../solver/review.ts';
import type { Sheet } from './csv.ts';
import type { Row } from './grade.ts';

export interface Scheme {
  by: 'completion' | 'cost';
  outOf: number;
  /** By cost: full marks at no cost, falling in a straight line to none at this mean cost. */
  noneAt: number;
}

/** Null where there is nothing to mark, so that the teacher decides what that is worth. */
export function pointsFor(row: Row, { by, outOf, noneAt }: Scheme): number | null {
  if (row.status !== 'ok') return null;
  const share = by === 'completion' ? 1 : Math.max(0, 1 - scoreOf(row.rounds).cost / noneAt);
  return Number((outOf * share).toFixed(2));
}

/** One row for each student: the one that counts, or failing that their first. */
function oneEach(rows: Row[], idOf: (row: Row) => string): Row[] {
  const chosen = new Map<string, Row>();
  for (const row of rows) {
    const id = idOf(row);
    if (id && (!chosen.has(id) || (row.status === 'ok' && chosen.get(id)?.status !== 'ok'))) chosen.set(id, row);
  }
  return [...chosen.values()];
}

const valueIn = (row: Row, heading: RegExp): string => row.identity.find(([name]) => heading.test(name))?.[1] ?? '';

/** In any language, a worksheet starts with "Participant 123", and its grade comes just before the maximum, "100.00". */
function moodleGradeColumn({ identity }: Row): number {
  const named = identity.findIndex(([name]) => name === 'Grade');
  if (identity[0]?.[0] === 'Identifier' && named > 0) return named;
  const maximum = identity.findLastIndex(([, value]) => /^\d+[.,]\d\d$/.test(value));
  return /^\D+\d+$/.test(identity[0]?.[1] ?? '') && maximum > 2 ? maximum - 1 : -1;
}

/** The worksheet's own columns with the grade filled in, since Moodle looks for its own headings. Null if none came in. */
export function moodleSheet(rows: Row[], scheme: Scheme): Sheet | null {
  const students = oneEach(rows, (row) => (moodleGradeColumn(row) < 0 ? '' : row.identity[0][1]));
  if (students.length === 0) return null;
  // Feedback is left out, so that what the teacher has written there is not touched.
  const headings = students[0].identity.map(([name]) => name);
  const columns = headings.filter((name) => name !== 'Feedback comments');
  const [grade, maximum] = headings.slice(moodleGradeColumn(students[0]));
  const cellsOf = (row: Row): Sheet['rows'][number] => {
    const values = new Map(row.identity);
    // The assignment has a maximum of its own.
    const outOf = Number(values.get(maximum)?.replace(',', '.')) || scheme.outOf;
    return columns.map(
      (name) => (name === grade ? pointsFor(row, { ...scheme, outOf }) : null) ?? values.get(name) ?? '',
    );
  };
  return { columns, rows: students.map(cellsOf) };
}

/** A gradebook import. Null unless the rows came with Canvas's `id` and `section`. */
export function canvasSheet(rows: Row[], scheme: Scheme, assignment: string): Sheet | null {
  const students = oneEach(rows, (row) =>
    row.identity.some(([name]) => /^section$/i.test(name)) ? valueIn(row, /^id$/i) : '',
  );
  if (students.length === 0) return null;
  return {
    columns: ['Student', 'ID', 'SIS User ID', 'SIS Login ID', 'Section', assignment],
    rows: [
      ['Points Possible', '', '', '', '', scheme.outOf],
      ...students.map((row) => [
        row.sourceName || row.name,
        ...[/^id$/i, /^sis(_| user )id$/i, /^sis login id$/i, /^section$/i].map((heading) => valueIn(row, heading)),
        pointsFor(row, scheme),
      ]),
    ],
  };
}
