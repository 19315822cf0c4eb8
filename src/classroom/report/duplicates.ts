/**
 * One student twice: the first counts, as in the daily, since by the second they had seen the deals.
 *
 * On a course's list, whose each result is has been settled already. Off it, a guess must never cost a mark, so two rows
 * have to agree on the link's own name, and to disagree on nothing that could tell students apart.
 */
import { nameKey } from '../../game/values.ts';
import { grouped } from '../grouped.ts';
import { mayBeOneName } from '../names.ts';
import type { Enrolled } from '../reading/course-list.ts';
import type { Note, Origin, Sender, Time } from '../reading/document.ts';
import type { Row } from './grade.ts';

/** The teacher's decisions on whether hand-ins count, by each hand-in's key. */
export type Verdicts = Record<string, boolean>;

export const keyInFile = ({ file, place, link }: Row): string =>
  `${file} ${'number' in place ? place.number : ''} ${link?.check}`;

/**
 * What the teacher's decisions about a row are kept under. A form that is exported again has a new file name, so a
 * result that carries its player's name is known by its row alone.
 */
export const keyOf = (row: Row): string =>
  row.link?.name && 'number' in row.place ? `${row.place.number} ${row.link.check}` : keyInFile(row);

/** A name may be shortened the second time. An address or a number has to be the same. */
function differ(a = '', b = ''): boolean {
  if (a === b || a === '' || b === '' || nameKey(a) === nameKey(b)) return false;
  return /[\d@]/.test(a + b) || !mayBeOneName(a, b);
}

function disagree(a: Sender, b: Sender): boolean {
  const traits = new Map(a.traits);
  const idsDiffer = a.id && b.id && a.id.scope === b.id.scope && a.id.value !== b.id.value;
  return (
    Boolean(idsDiffer) ||
    differ(a.name, b.name) ||
    b.traits.some(([heading, value]) => differ(traits.get(heading), value))
  );
}

const linkName = ({ link }: Row): string => nameKey(link?.name ?? '');

/** Whether two rows that share an ID, or the very same link, can safely be taken for one student's. */
function isSameStudent(a: Row, b: Row): boolean {
  const [first, second] = [a.sender, b.sender];
  if (first.id?.trust === 'certain' && second.id?.trust === 'certain') return first.id.value === second.id.value;
  if (linkName(a) !== linkName(b) || disagree(first, second)) return false;
  // If the links carry no name, the file itself has to say who each student is.
  const isHeaded = [first, second].every(({ id }) => id && id.trust !== 'guessed');
  return linkName(a) !== '' || isHeaded || (first.name !== '' && second.name !== '');
}

const GROUPINGS = {
  id: ({ sender: { id } }: Row) => id && `${id.scope} ${id.value}`,
  course: ({ sender: { courseId } }: Row) => courseId && `${courseId.system} ${courseId.id}`,
  link: ({ link }: Row) => link?.check,
  name: ({ name }: Row) => nameKey(name),
};

/** One student's attempts in order, and how sure that order is. */
interface Ordered<T> {
  attempts: T[];
  doubt?: Note;
}

const hasTime = <T extends Origin>(origin: T): origin is T & { time: Time } => typeof origin.time === 'object';

/** Orders by the source's attempt number if it has one, or else by time, or else as they came. */
function earliestFirst<T extends Origin>(given: T[]): Ordered<T> {
  const inOneFile = given.every(({ file }) => file === given[0].file);
  const counts = new Set(given.map(({ attempt }) => attempt));
  if (inOneFile && counts.size === given.length && !counts.has(undefined)) {
    return { attempts: [...given].sort((a, b) => Number(a.attempt) - Number(b.attempt)) };
  }
  if (given.every(hasTime)) {
    const attempts = [...given].sort((a, b) => a.time.at - b.time.at);
    const couldDiffer = attempts.some(({ time }) => time.or < attempts[0].time.or);
    return { attempts, doubt: couldDiffer ? { code: 'dayOrMonth' } : undefined };
  }
  const text = given.find(({ time }) => typeof time === 'string')?.time;
  if (typeof text === 'string') return { attempts: given, doubt: { code: 'unreadableTime', text } };
  return { attempts: given, doubt: inOneFile ? undefined : { code: 'orderUnknown' } };
}

/** The groups of two or more. */
const groupsOf = (rows: Row[], by: keyof typeof GROUPINGS): Row[][] =>
  [...grouped(rows, (row) => [GROUPINGS[by](row)]).values()].filter((group) => group.length > 1);

/**
 * A row is compared with at most this many others, as thousands may share a tutor's address. A missed duplicate costs
 * nobody a mark.
 */
const MOST_COMPARED = 50;

function markAsDuplicate(row: Row, other: Row, doubt?: Note): void {
  const isCopy = row.link !== undefined && row.link.check === other.link?.check;
  row.status = 'duplicate';
  row.notes.push({ code: isCopy ? 'sameLink' : 'sameStudent', other });
  if (doubt && !isCopy) row.notes.push(doubt);
  row.hasRival = true;
  other.hasRival = true;
}

/** Takes a listed student from all of their results but one. A group's result still counts for its other members. */
export function keepFirstOf(student: Enrolled, results: Row[], verdicts: Verdicts): void {
  const { attempts, doubt } = earliestFirst(results);
  const chosen = attempts.find((row) => verdicts[keyOf(row)]);
  // Someone who lost their seat in a room, and joined again, is marked for the game that they finished.
  const counted = chosen ?? attempts.find(({ status }) => status === 'ok') ?? attempts[0];
  for (const row of attempts.filter((each) => each !== counted)) {
    row.students = row.students?.filter((each) => each !== student);
    if (row.students?.length === 0) markAsDuplicate(row, counted, chosen ? undefined : doubt);
  }
}

function displace(group: Row[], verdicts: Verdicts): void {
  const { attempts, doubt } = earliestFirst(group);
  const ticked = attempts.filter((row) => verdicts[keyOf(row)]);
  // One tick counts a row once, however many exports hold it.
  const counted = ticked.filter((row) => row === ticked.find((each) => keyOf(each) === keyOf(row)));
  const chosen = new Set(counted);
  for (const row of attempts.filter((each) => !chosen.has(each))) {
    const other = counted.slice(-MOST_COMPARED).find((each) => isSameStudent(each, row));
    if (other) markAsDuplicate(row, other, chosen.has(other) ? undefined : doubt);
    else counted.push(row);
  }
}

/** Adds one note to each of two rows that both count and may be one student's. */
function noteDoubts(rows: Row[], verdicts: Verdicts, groupings: (keyof typeof GROUPINGS)[]): void {
  const noted = new Set<Row>();
  const kinds = { id: 'sharedId', course: 'sharedId', link: 'sharedLink', name: 'sharedName' } as const;
  for (const by of groupings) {
    for (const group of groupsOf(rows, by)) {
      // Two with one name and different addresses are just two students.
      const ids = new Set(group.map(({ sender: { id } }) => id && id.trust !== 'guessed' && !id.scope && id.value));
      if (by === 'name' && ids.size === group.length && [...ids].every(Boolean)) continue;
      for (const row of group.filter((each) => !noted.has(each))) {
        const other = group[row === group[0] ? 1 : 0];
        const isChosen = verdicts[keyOf(row)] && verdicts[keyOf(other)];
        row.notes.push({ code: isChosen ? 'bothChosen' : kinds[by], other });
        row.hasRival = true;
        noted.add(row);
      }
    }
  }
}

export const noteSharedLinks = (rows: Row[], verdicts: Verdicts): void => noteDoubts(rows, verdicts, ['link']);

/** Notes that a student has a good result elsewhere, so that a damaged first try does not look like a missing mark. */
export function noteSecondTries(rows: Row[]): void {
  for (const group of [...groupsOf(rows, 'id'), ...groupsOf(rows, 'course')]) {
    const counted = group.filter(({ status, isWithheld }) => status === 'ok' && !isWithheld).slice(0, MOST_COMPARED);
    for (const row of group.filter(({ link, notes }) => !link && notes.at(-1)?.code !== 'countsElsewhere')) {
      const other = counted.find(({ sender }) => sender.id?.trust !== 'guessed' && !disagree(sender, row.sender));
      if (other) row.notes.push({ code: 'countsElsewhere', other });
    }
  }
}

/** Finds the duplicates among rows that no course's list tells apart. */
export function settleUnlisted(rows: Row[], verdicts: Verdicts): void {
  const counting = (): Row[] => rows.filter(({ status }) => status === 'ok' || status === 'unfinished');
  for (const by of ['id', 'course', 'link'] as const)
    for (const group of groupsOf(counting(), by)) displace(group, verdicts);
  noteDoubts(counting(), verdicts, ['id', 'course', 'link', 'name']);
}
