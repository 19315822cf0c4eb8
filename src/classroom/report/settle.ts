/** Decides, once, whose each result is and which count. Every table and export shows this one decision. */
import { grouped } from '../grouped.ts';
import { mayBeOneName } from '../names.ts';
import type { Enrolled } from '../reading/course-list.ts';
import { keepFirstOf, keyOf, noteSecondTries, noteSharedLinks, settleUnlisted, type Verdicts } from './duplicates.ts';
import { canBeMarked, type Row } from './grade.ts';
import { type Register, studentKey } from './register.ts';
import { type Finding, weigherFor } from './whose.ts';

/** Whom the teacher gave a result to: a student on the list, a name that they typed, or with neither, nobody. */
export interface GivenTo {
  /** From `studentKey`. */
  key?: string;
  name: string;
}

/** What the teacher has said about hand-ins, by each one's key. */
export interface Rulings {
  verdicts: Verdicts;
  givenTo: Record<string, GivenTo>;
}

const NO_RULINGS: Rulings = { verdicts: {}, givenTo: {} };

function withFinding(row: Row, finding: Finding): Row {
  if ('students' in finding) return { ...row, ...finding };
  const { doubt, suggested } = finding;
  // Someone who is not on the list keeps their mark in the table and the CSV, since no classmate could get it.
  return { ...row, suggested, isWithheld: doubt !== 'notOnList', notes: [{ code: doubt }, ...row.notes] };
}

/** Returns a function that gives a row its student: by the teacher's word if there is one, and otherwise by the evidence. */
function ownerSettler(register: Register | undefined): (row: Row, given?: GivenTo) => Row {
  const weigh = register && weigherFor(register);
  const byKey = new Map(register?.students.map((student) => [studentKey(register, student), student]));
  return (row, given) => {
    if (!given) return weigh ? withFinding(row, weigh(row)) : row;
    if (!given.key && !given.name) return { ...row, isWithheld: true, notes: [{ code: 'nobodys' }, ...row.notes] };
    const renamed: Row = {
      ...row,
      name: given.name || row.name,
      isGiven: true,
      notes: [{ code: 'given' }, ...row.notes],
    };
    if (!weigh) return renamed;
    if (!given.key) return withFinding(renamed, weigh(row, given.name));
    const student = byKey.get(given.key);
    if (student) return { ...renamed, students: [student] };
    // The teacher may have overruled the evidence, so it only suggests.
    const finding = weigh(row, given.name);
    const suggested = 'students' in finding ? finding.students : finding.suggested;
    return { ...row, suggested, isWithheld: true, notes: [{ code: 'listChanged' }, ...row.notes] };
  };
}

const byStudent = (rows: Row[]): Map<Enrolled, Row[]> => grouped(rows, ({ students = [] }) => students);

/**
 * Two results in unlike names have come to one student, so one may be a classmate's under a nickname. A result is asked
 * about if only a single clue speaks for the student, such as a typed ID or a chat's sender, and its own name does not.
 */
function doubtStrays(student: Enrolled, results: Row[]): void {
  const nameIn = ({ link }: Row): string => link?.name ?? '';
  const isTheirs = (row: Row): boolean =>
    [student.name, ...student.aliases].some((own) => mayBeOneName(nameIn(row), own));
  const names = [...new Set(results.map(nameIn))].filter(Boolean);
  if (names.every((name) => mayBeOneName(name, names[0]))) return;
  for (const row of results.filter((each) => each.hasOneClue && nameIn(each) && !isTheirs(each)))
    Object.assign(row, withFinding({ ...row, students: undefined }, { doubt: 'onlyGuessed', suggested: [student] }));
}

export function settle(graded: Row[], register?: Register, { verdicts, givenTo }: Rulings = NO_RULINGS): Row[] {
  const withOwner = ownerSettler(register);
  const rows = graded.map((row): Row => {
    const own = { ...row, notes: [...row.notes] };
    if (row.status === 'ok' && verdicts[keyOf(row)] === false)
      return { ...own, status: 'duplicate', hasRival: true, notes: [...row.notes, { code: 'setAside' }] };
    return canBeMarked(row) ? withOwner(own, givenTo[keyOf(row)]) : own;
  });
  for (const [student, results] of byStudent(rows)) doubtStrays(student, results);
  for (const [student, results] of byStudent(rows)) keepFirstOf(student, results, verdicts);
  for (const { students = [], notes } of rows) {
    const names = students.filter(({ isLocked }) => isLocked).map(({ name }) => name);
    if (names.length > 0) notes.push({ code: 'locked', names });
  }
  noteSharedLinks(
    rows.filter(({ students }) => students?.length),
    verdicts,
  );
  settleUnlisted(
    rows.filter(({ students, isWithheld, isGiven }) => !students && !isWithheld && !isGiven),
    verdicts,
  );
  noteSecondTries(rows);
  return rows;
}

/** Whether the teacher has yet to say whose the result is. */
export const awaitsTeacher = ({ suggested, status }: Row): boolean => suggested !== undefined && status !== 'duplicate';

/** The row that gives each student on the list their mark. */
export const resultsByStudent = (rows: Row[]): Map<Enrolled, Row> =>
  new Map(rows.flatMap((row) => row.students?.map((student): [Enrolled, Row] => [student, row]) ?? []));
