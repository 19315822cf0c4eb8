/** The files that take marks back to a course system. Each changes nothing there but the marks. */
import type { Sheet } from '../csv.ts';
import type { MoodleList } from '../reading/course-list.ts';
import { markFor, type Scheme } from './marks.ts';
import type { Register } from './register.ts';

/**
 * Moodle finds three columns by their headings, in the teacher's language, and skips an empty grade. A feedback
 * column would be imported too, in the flattened form that the worksheet has, so there is none.
 * Null if the assignment takes no points.
 */
export function moodleSheet({ headings, grade }: MoodleList, { entries }: Register, scheme: Scheme): Sheet | null {
  if (!grade) return null;
  return {
    columns: [...headings, grade.heading],
    rows: entries.map(({ student, results }) => [
      ...student.cells,
      markFor(results[0], { ...scheme, outOf: grade.outOf }),
    ]),
  };
}

/**
 * Canvas wants these headings in English whatever the teacher's language. An empty cell would erase a grade, so a
 * student with no mark has no row.
 */
export function canvasSheet({ entries }: Register, scheme: Scheme, assignment: string): Sheet {
  const marked = entries.filter(({ results }) => results.length > 0);
  return {
    columns: ['Student', 'ID', 'SIS User ID', 'SIS Login ID', 'Section', assignment],
    rows: [
      ['Points Possible', '', '', '', '', scheme.outOf],
      ...marked.map(({ student, results }) => [
        student.name,
        student.id,
        ...student.cells,
        markFor(results[0], scheme),
      ]),
    ],
  };
}
