/** The files that take marks back to a course system. Each changes nothing there but the marks. */
import type { Sheet } from '../csv.ts';
import { distinctName } from '../reading/columns.ts';
import type { CanvasList, MoodleList } from '../reading/course-list.ts';
import type { Row } from './grade.ts';
import { markFor, type Scheme } from './marks.ts';
import { resultsByStudent } from './settle.ts';

/**
 * Moodle finds three columns by their headings, in the teacher's language, and skips an empty grade. A feedback
 * column would be imported too, in the flattened form that the worksheet has, so there is none.
 * Null if the assignment takes no points.
 */
export function moodleSheet({ headings, grade, students }: MoodleList, rows: Row[], scheme: Scheme): Sheet | null {
  if (!grade) return null;
  const results = resultsByStudent(rows);
  return {
    columns: [...headings, grade.heading],
    rows: students.map((student) => [
      ...student.cells,
      markFor(results.get(student), { ...scheme, outOf: grade.outOf }),
    ]),
  };
}

/**
 * Canvas wants these headings in English whatever the teacher's language. An empty cell would erase a grade, so a
 * student with no mark has no row.
 */
export function canvasSheet({ students }: CanvasList, rows: Row[], scheme: Scheme, assignment: string): Sheet {
  const results = resultsByStudent(rows);
  return {
    columns: ['Student', 'ID', 'SIS User ID', 'SIS Login ID', 'Section', assignment],
    rows: [
      ['Points Possible', '', '', '', '', scheme.outOf],
      ...students
        .filter((student) => results.has(student))
        .map((student) => [student.name, student.id, ...student.cells, markFor(results.get(student), scheme)]),
    ],
  };
}

/** Canvas takes a column with these words for one of its own totals. */
const TOTAL = /(Current|Final|Override) (Score|Points|Grade|Status)/g;
/** It reads a number in brackets at the end of a heading as an assignment's ID. */
const ASSIGNMENT_ID = /\s\((\d+)\)$/;

export const isDroppedByCanvas = (heading: string): boolean => heading.search(TOTAL) >= 0;

/**
 * Canvas writes over any assignment that has a column's title, so a new one needs a title of its own. Without a
 * gradebook the titles in use are unknown, and `tag` then sets this exercise apart from any other.
 */
export function newAssignmentTitle({ assignments }: CanvasList, title: string, tag: string): string {
  const wanted = (assignments ? title : `${title} ${tag}`).replace(TOTAL, '$1-$2').replace(ASSIGNMENT_ID, ' $1');
  return distinctName(
    wanted,
    new Set(assignments?.map(({ heading }) => heading.replace(ASSIGNMENT_ID, '').trim().toLowerCase())),
  );
}
