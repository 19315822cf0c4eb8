/** Which result is which student's, in a course system's list. A result that fits nobody, or two, is left to the teacher. */
import { nameKey } from '../../game/values.ts';
import type { CourseList, Enrolled } from '../reading/course-list.ts';
import type { Reading } from '../reading/hand-ins.ts';
import { earliestFirst, keyOf } from './duplicates.ts';
import type { Row } from './grade.ts';

/** The teacher's decisions on whose results are, by each row's key: a student's ID, or empty for nobody's. */
export type Matches = Record<string, string>;

export interface Register {
  /** Every student once, with their results that count, earliest first. The first gives their mark. */
  entries: { student: Enrolled; results: Row[] }[];
  /** Results that fit no student, or several. */
  unmatched: Row[];
}

/** Equal for "Ann Lee" and "lee, ann". */
function lookupKey(text: string): string {
  const key = nameKey(text);
  return key.includes('@') ? key : (key.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).sort().join(' ');
}

const lettersOf = (name: string): string => nameKey(name).replace(/[^\p{L}\p{N}]/gu, '');

function matcher({ system, students }: CourseList): (row: Row) => string | undefined {
  const byId = new Map(students.map((student) => [student.id, student]));
  const byKey = new Map<string, Set<string>>();
  for (const { id, name, aliases } of students) {
    for (const key of [name, ...aliases].map(lookupKey)) byKey.set(key, (byKey.get(key) ?? new Set()).add(id));
  }
  byKey.delete('');
  return ({ name, sender, place }) => {
    if (sender.courseId?.system === system) {
      const student = byId.get(sender.courseId.id);
      // In a Moodle zip of groups, the number is the group's, which may also be some student's.
      const isSomeoneElse =
        system === 'moodle' &&
        place.unit === 'file' &&
        student &&
        student.cells.length > 2 &&
        !lettersOf(sender.name).endsWith(lettersOf(student.name));
      return isSomeoneElse ? undefined : student?.id;
    }
    // The row's ID and names are tried in turn. The first that the list knows must fit exactly one student.
    const fits = [sender.id?.value ?? '', sender.name, name].map((text) => byKey.get(lookupKey(text))).find(Boolean);
    return fits?.size === 1 ? [...fits][0] : undefined;
  };
}

export function registerOf(list: CourseList, rows: Row[], matches: Matches = {}): Register {
  const entries = new Map(list.students.map((student) => [student.id, { student, results: [] as Row[] }]));
  const match = matcher(list);
  const unmatched: Row[] = [];
  for (const row of rows.filter(({ status }) => status === 'ok')) {
    (entries.get(matches[keyOf(row)] ?? match(row) ?? '')?.results ?? unmatched).push(row);
  }
  return {
    entries: [...entries.values()].map(({ student, results }) => ({
      student,
      results: earliestFirst(results).attempts,
    })),
    unmatched,
  };
}

/** A Canvas zip has no list, but its files' names hold all that an import needs. */
function listInPaths(readings: Reading[]): CourseList[] {
  const students = readings
    .flatMap(({ table, handIns }) => (table ? [] : handIns))
    .flatMap(({ sender: { name, courseId } }) =>
      courseId?.system === 'canvas' ? { id: courseId.id, name, aliases: [], cells: ['', '', ''], row: [] } : [],
    );
  return students.length > 0 ? [{ system: 'canvas', students, assignments: [] }] : [];
}

/** Finds the course lists among some files. Several from one system, such as a worksheet for each group, are joined. */
export function listsIn(readings: Reading[]): CourseList[] {
  const lists = new Map<string, CourseList>();
  for (const list of [...readings.flatMap(({ table }) => table?.list ?? []), ...listInPaths(readings)]) {
    const first = lists.get(list.system);
    const known = new Set(first?.students.map(({ id }) => id));
    const added = list.students.filter(({ id }) => !known.has(id));
    lists.set(list.system, first ? { ...first, students: [...first.students, ...added] } : list);
  }
  return [...lists.values()];
}
