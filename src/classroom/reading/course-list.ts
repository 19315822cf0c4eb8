/**
 * A course system's own list of its students, known by its shape, since its headings may be in any language.
 * The facts are from Moodle's gradingtable.php, feedback/offline/importgradeslib.php and classes/downloader.php in
 * mod/assign, and lib/csvlib.class.php; and from Canvas's gradebook_importer.rb, gradebook_exporter.rb and
 * content_zipper.rb in lib, and quizzes/quiz_statistics/student_analysis.rb. The layout of Canvas's New Quizzes is known
 * only from a third party.
 */
import { plain } from '../../game/values.ts';
import { mentionsLink } from '../../links/find.ts';
import { headingKind } from './headings.ts';
import { looksLikeTime } from './timestamps.ts';

export interface Enrolled {
  /** The system's own number. */
  id: string;
  name: string;
  /** Other things that a student might give as their name: an address, a login, a student number. */
  aliases: string[];
  /** What the system wants back beside the mark. */
  cells: string[];
  /** Their group, where the assignment is handed in by groups. */
  group?: string;
  /** Moodle will not let their grade be changed. */
  isLocked?: boolean;
  /** They have written something, but not submitted it. */
  isDraft?: boolean;
  /** Their row in the table. */
  row: string[];
}

export interface MoodleList {
  system: 'moodle';
  students: Enrolled[];
  /** The worksheet's headings for the identifier, the name, and the time of the last grade. */
  headings: string[];
  /** Absent where the assignment is graded by a scale, or not at all. */
  grade?: { heading: string; outOf: number };
}

export interface CanvasList {
  system: 'canvas';
  students: Enrolled[];
  /** Only a gradebook has them. */
  assignments?: { heading: string; outOf: number }[];
}

export type CourseList = MoodleList | CanvasList;

const numberIn = (cell = ''): number =>
  /^\d+([.,]\d+)?$/.test(plain(cell)) ? Number(plain(cell).replace(',', '.')) : Number.NaN;

const BRACKET = /[(（]/;
const NO = /^(?:no|non|não|nein|nee|nej|nei|nie|ne|ei|hayır|нет|لا|否|不是|いいえ|아니[오요])$/i;
const STATUS = /^(?:stat|estado|tila|durum|статус|الحالة|状态|ステータス|상태)/i;
const DRAFT = /^(?:draft|entwurf|borrador|brouillon|rascunho|bozza|concept|черновик|下書き|草稿).{0,3}[(（]/i;

/** A grading worksheet: "Participant 12", …, grade, maximum, …, last modified (grade), feedback. */
function moodleList(header: string[], body: string[][]): MoodleList | undefined {
  // A word comes before the number, where a login has a letter or two.
  const rows = body.filter(([identifier]) => /^(?:\D{3,}|[^\d -~]{2})\d+$/.test(identifier));
  if (rows.length <= body.length / 2) return undefined;
  const lastWhere = (test: (cell: string, column: number, row: string[]) => boolean, before: number): number =>
    header.findLastIndex((_, column) => column < before && rows.every((row) => test(row[column] ?? '', column, row)));
  const isWhen = (cell: string): boolean => cell === '-' || looksLikeTime(cell);
  const bracketed = lastWhere((cell, column) => isWhen(cell) && BRACKET.test(header[column]), header.length);
  const modified = bracketed < 0 ? lastWhere(isWhen, header.length) : bracketed;
  const maximum = lastWhere(
    (cell, column, row) =>
      numberIn(cell) > 0 && cell === rows[0][column] && (row[column - 1] === '' || numberIn(row[column - 1]) >= 0),
    modified,
  );
  const hasPoints = maximum >= 3;
  // A form may have one "last modified" column. Only a worksheet has two, for the grade and the submission.
  const hasBothTimes = bracketed >= 0 && header.filter((heading) => BRACKET.test(heading)).length > 1;
  if (modified < 4 || !(hasPoints || hasBothTimes)) return undefined;
  // Under blind marking the status comes second, where the name would be.
  const hasNames = headingKind(header[1]) === 'name' || (maximum !== 3 && !STATUS.test(header[1]));
  const named = hasNames ? [1] : [];
  const group = header.findIndex((heading) => headingKind(heading) === 'group');
  const students = rows.map((row) => ({
    id: row[0].replace(/^\D+/, ''),
    name: row[named[0] ?? 0],
    // The same stretch has the status and the marker's name, but those have spaces.
    aliases: row
      .slice(2, maximum - 2)
      .filter((cell) => hasNames && /^\S+$/.test(cell) && cell !== row[group] && !mentionsLink(cell)),
    group: row[group] || undefined,
    isLocked: hasPoints && row.slice(maximum + 1, maximum + 3).some((cell) => NO.test(cell)),
    cells: [0, ...named, modified].map((column) => row[column]),
    isDraft: row.slice(1, modified).some((cell) => DRAFT.test(cell)),
    row,
  }));
  const grade = hasPoints ? { heading: header[maximum - 1], outOf: numberIn(rows[0][maximum]) } : undefined;
  return { system: 'moodle', students, headings: [0, ...named, modified].map((column) => header[column]), grade };
}

/** A gradebook, or a quiz's student analysis. A classic quiz translates every heading but those with an underscore. */
function canvasList(header: string[], body: string[][]): CanvasList | undefined {
  const find = (pattern: RegExp): number => header.findIndex((heading) => pattern.test(heading.trim()));
  const anchor = find(/^section_id$/);
  const [id, section] = anchor >= 3 ? [1, anchor - 1] : [find(/^id$/i), find(/^section(names)?$/i)];
  const possible = body.find(([first]) => first.includes('Points Possible'));
  // A form may ask for an ID and a section too, so there has to be something that only Canvas writes.
  const isCanvas =
    possible ||
    header.slice(0, 2).join() === 'name,id' ||
    find(/^(?:section_id|sectionnames|sis[_ ]?(?:user |login )?id|\d+: .*)$/is) >= 0;
  if (id < 1 || section < id || !isCanvas) return undefined;
  const others = [find(/^sis[_ ]?(user )?id$/i), find(/^sis login id$/i)];
  const students = body
    .filter((row) => Number.isInteger(numberIn(row[id])))
    .map((row) => {
      const name = row
        .slice(0, id)
        .filter((cell) => !looksLikeTime(cell))
        .join(', ');
      const [sisId, login, sectionName] = [...others, section].map((column) => row[column]?.trim() ?? '');
      const own = plain(row[id]).replace(/\D.*/, '');
      return { id: own, name, aliases: [own, sisId, login], cells: [sisId, login, sectionName], row };
    });
  const assignments = possible
    ? header.flatMap((heading, column) =>
        / \(\d+\)$/.test(heading) ? { heading, outOf: numberIn(possible[column]) } : [],
      )
    : undefined;
  return students.length > 0 ? { system: 'canvas', students, assignments } : undefined;
}

export const courseListOf = (header: string[], body: string[][]): CourseList | undefined =>
  canvasList(header, body) ?? moodleList(header, body);
