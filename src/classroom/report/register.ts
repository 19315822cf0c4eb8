/** The course's list of students, and whom on it a name, an address or an ID fits. */
import { nameKey, plain } from '../../game/values.ts';
import { grouped } from '../grouped.ts';
import { bareWords, spelledWords } from '../names.ts';
import type { CourseList, Enrolled } from '../reading/course-list.ts';
import type { Reading } from '../reading/hand-ins.ts';

/** A course's list, with the name of its file. */
export type Register = CourseList & { file: string };

/** A Canvas zip has no list, but its files' names hold all that an import needs. */
function listInPaths(readings: Reading[]): Register[] {
  const students = readings
    .flatMap(({ table, handIns }) => (table ? [] : handIns))
    .flatMap(({ sender: { name, courseId } }) =>
      courseId?.system === 'canvas' ? { id: courseId.id, name, aliases: [], cells: ['', '', ''], row: [] } : [],
    );
  return students.length > 0 ? [{ system: 'canvas', students, file: '' }] : [];
}

/** The first course's list among some files. Others from its system, such as a worksheet for each group, are joined to it. */
export function registerIn(readings: Reading[]): Register | undefined {
  const inTables = readings.flatMap(({ table, file }) => (table?.list ? { ...table.list, file } : []));
  const [first, ...others] = [...inTables, ...listInPaths(readings)];
  if (!first) return undefined;
  const lists = [first, ...others.filter(({ system }) => system === first.system)];
  const byId = new Map<string, Enrolled>();
  for (const student of lists.flatMap(({ students }) => students))
    if (!byId.has(student.id)) byId.set(student.id, student);
  const gradebook = lists.find((list) => 'assignments' in list && list.assignments);
  return { ...(gradebook ?? first), students: [...byId.values()] };
}

/** Under blind marking, Moodle calls each student "Participant" and a number. */
export const isUnnamed = ({ name, cells }: Enrolled): boolean => name === cells[0];

/**
 * Equal only for one person. Moodle numbers its participants afresh for each assignment, so a number alone may be
 * someone else's on another list.
 */
export function studentKey({ system, file }: Register, student: Enrolled): string {
  const { id, name, aliases } = student;
  const address = system === 'moodle' ? aliases.find((alias) => alias.includes('@')) : undefined;
  // Canvas writes "Lee, Ann", "Ann Lee" or "leeann", so only the letters count.
  return `${system} ${id} ${address ?? (isUnnamed(student) ? file : [...bareWords(name).join('')].sort().join(''))}`;
}

/** The students whom a text may mean. */
export interface Fit {
  students: Set<Enrolled>;
  /** It is the whole of a name, an address or an ID, and not only a part of a name. */
  isWhole: boolean;
}

/** A spreadsheet drops the zeros from the front of a number, and may add a decimal point or marks for thousands. */
function aliasKey(text: string): string {
  const key = nameKey(plain(text));
  return /^\d[\d,.' ]*$/.test(key) ? key.replace(/[.,]00?$/, '').replace(/\D|^0+/g, '') : key;
}

const inAnyOrder = (words: string[]): string => [...words].sort().join(' ');

/** A name without its spaces, starting from each of its first few words, since the family name may come first or last. */
const runTogether = (words: string[]): string[] =>
  words.slice(0, 8).map((_, start) => [...words.slice(start), ...words.slice(0, start)].join(''));

/** The ways to write a name in full: in any order, without spaces, or without its middle names. */
function spellingsOf(name: string): string[] {
  const words = bareWords(name);
  const [family, given] = name.split(',').map(bareWords);
  const short = given
    ? [...family, ...given.slice(0, 1)]
    : words.filter((_, at) => at === 0 || at === words.length - 1);
  return [inAnyOrder(words), inAnyOrder(short), ...runTogether(words)];
}

function indexOf(students: Enrolled[], keysOf: (student: Enrolled) => string[]): (key: string) => Enrolled[] {
  const index = grouped(students, keysOf);
  return (key) => index.get(key) ?? [];
}

/** Returns a function that looks a text up on the list. */
export function lookUpIn({ students }: Register): (text: string) => Fit {
  const named = students.filter((student) => !isUnnamed(student));
  const withAlias = indexOf(students, ({ aliases, name }) => [...aliases, name].map(aliasKey));
  const withSpelling = indexOf(named, ({ name }) => spellingsOf(name));
  const wordsOf = new Map(named.map((student) => [student, bareWords(student.name)]));
  const withWord = indexOf(named, (student) => wordsOf.get(student) ?? []);

  function fitOf(text: string): Fit {
    const [words, byAlias] = [text.includes('@') ? [] : bareWords(text), withAlias(aliasKey(text))];
    const whole = [...byAlias, ...withSpelling(inAnyOrder(words)), ...runTogether(words).flatMap(withSpelling)];
    const [rarest = []] = words.map(withWord).sort((a, b) => a.length - b.length);
    // "Ana Ruiz" is one student's whole name, but it may be what "Ana Ruiz Díaz" calls herself too.
    const longer = rarest.filter((student) => words.every((word) => wordsOf.get(student)?.includes(word)));
    const fitting = [...new Set([...whole, ...longer])];
    if (fitting.length === 0)
      return { students: new Set(words.filter((word) => word.length > 1).flatMap(withWord)), isWhole: false };
    // Whoever types an accent means it, while one that is left out says nothing.
    const typed = spelledWords(text);
    const hasAccents = inAnyOrder(typed).normalize('NFD') !== inAnyOrder(words);
    const exact = hasAccents
      ? fitting.filter(({ name }) => typed.every((word) => spelledWords(name).includes(word)))
      : [];
    return { students: new Set(exact.length > 0 ? exact : fitting), isWhole: whole.length > 0 };
  }

  const known = new Map<string, Fit>();
  return (text) => {
    const fit = known.get(text) ?? fitOf(text);
    known.set(text, fit);
    return fit;
  };
}
