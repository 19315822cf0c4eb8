/** Sorts every row of a table that is not empty into one of two lists: the students', and those set aside by name. */
import { mentionsResult } from '../../links/find.ts';
import {
  type Column,
  type ColumnChoices,
  chosenColumn,
  columnsOf,
  guessRoles,
  ROLES,
  type Role,
  type Roles,
} from './columns.ts';
import { type CourseList, courseListOf } from './course-list.ts';
import { filled, hasLink } from './delimited.ts';
import type { Remark } from './document.ts';
import { headerOf, isDatum, type TableHeader } from './header.ts';
import { headingKind } from './headings.ts';

interface StudentRow {
  /** From 1, as a spreadsheet counts. */
  number: number;
  cells: string[];
  mayBeHeadings: boolean;
}

export interface StudentTable {
  header?: TableHeader;
  students: StudentRow[];
  columns: Column[];
  guessed: Roles;
  roles: Roles;
  /** The roles for which the teacher named a column, or none. */
  chosen: Role[];
  list?: CourseList;
  /** Each row set aside, and each choice that names no column. */
  remarks: Remark[];
}

export function tableOf(rows: string[][], choices: ColumnChoices = {}): StudentTable {
  const header = headerOf(rows);
  const headings = header ? rows[header.index] : [];
  const isSettled = header !== undefined && header.certainty !== 'doubtful';
  const students: StudentRow[] = [];
  const remarks: Remark[] = [];
  const asideAs = (cells: string[], index: number): 'headings' | 'title' | 'repeatedHeadings' | undefined => {
    if (!isSettled) return undefined;
    if (index === header.index) return 'headings';
    if (index < header.index) return hasLink(cells) ? undefined : 'title';
    // Files that were joined together repeat their header.
    return cells.every((cell, column) => cell === headings[column]) && filled(cells).length === filled(headings).length
      ? 'repeatedHeadings'
      : undefined;
  };
  // The row that was taken for headings may be a title. The real ones could be anywhere above the first result.
  const firstResult = rows.findIndex((row) => row.some(mentionsResult));
  const firstSure = header?.certainty === 'known' ? 0 : firstResult < 0 ? rows.length : firstResult;
  for (const [index, cells] of rows.entries()) {
    if (filled(cells).length === 0) continue;
    const code = asideAs(cells, index);
    const mayBeHeadings =
      (index < firstSure && !cells.some(isDatum)) ||
      (!hasLink(cells) && (index <= (header?.index ?? -1) || cells.some(headingKind)));
    if (code) remarks.push({ code, row: index + 1, cells: filled(cells) });
    else students.push({ number: index + 1, cells, mayBeHeadings });
  }

  const body = students.filter(({ number }) => number - 1 !== header?.index).map(({ cells }) => cells);
  const columns = columnsOf(headings, body);
  const guessed = guessRoles(columns);
  const roles = { ...guessed };
  const chosen: Role[] = [];
  for (const role of ROLES) {
    const choice = choices[role];
    if (choice === undefined) continue;
    const column = chosenColumn(columns, choice);
    if (column === undefined) remarks.push({ code: 'noSuchColumn', column: choice });
    else roles[role] = column ?? undefined;
    if (column !== undefined) chosen.push(role);
  }
  return { header, students, columns, guessed, roles, chosen, list: courseListOf(headings, body), remarks };
}
