/** Documents to hand-ins: at least one for each student's row or file, and one for each different link anywhere. */
import type { Work } from '../../game/work.ts';
import { cleanedForLinks, type Found, linksIn, mentionsLink } from '../../links/find.ts';
import { playerOf } from '../../links/kept-result.ts';
import { isPiece, withPiecesJoined } from '../../links/pieces.ts';
import { sendersIn } from './chat.ts';
import type { Column, ColumnChoices } from './columns.ts';
import { holdsLink } from './delimited.ts';
import type { Document, HandIn, LinkFault, Note, Origin, Owner, Place, Remark } from './document.ts';
import { isRounded, senderReader } from './sender.ts';
import { type StudentTable, tableOf } from './table.ts';
import { timeReader } from './timestamps.ts';
import type { FileFault } from './unreadable.ts';

/** What became of one document. */
export interface Reading {
  file: string;
  handIns: HandIn[];
  remarks: Remark[];
  table?: StudentTable;
  /** Why the file could not be read. It is set only if the file is not known to be some student's. */
  fault?: FileFault;
}

const faulty = (origin: Origin, fault: LinkFault, note: Note): HandIn => ({
  ...origin,
  fault,
  notes: [note, ...origin.notes],
});

/** An editor shows a pasted link as its page's title, and an export to plain text keeps only that. */
const PAGE_TITLE = /Best So Far:|· Best So Far/;

/**
 * Makes a hand-in for each different result in one place, whole or damaged. A place with none gets one that says so.
 */
function handInsAt(origin: Origin, found: Found[], text: string): HandIn[] {
  const results = new Map(found.flatMap((link) => (link.kind === 'result' ? [[link.result.check, link.result]] : [])));
  const hasChallenge = found.some(({ kind }) => kind === 'challenge');
  const notes: Note[] = hasChallenge ? [...origin.notes, { code: 'alsoChallengeLink' }] : origin.notes;
  const handIns: HandIn[] = [...results.values()].map((result) => ({
    ...origin,
    notes,
    result,
    player: playerOf(result, text),
  }));
  // A page often shows a shortened link over the whole one.
  const checks = [...results.keys()];
  for (const link of found) {
    if (!('check' in link) || checks.some((check) => check.startsWith(link.check))) continue;
    checks.push(link.check);
    handIns.push(
      link.kind === 'future'
        ? faulty({ ...origin, notes }, 'newer version', { code: 'newerVersion' })
        : faulty({ ...origin, notes }, 'damaged', { code: 'damaged' }),
    );
  }
  if (handIns.length > 0) return handIns;
  if (origin.sender.isVouchedFor) return [faulty(origin, 'damaged', { code: 'damaged' })];
  if (hasChallenge) return [faulty(origin, 'challenge link', { code: 'challengeLink' })];
  return [faulty(origin, 'no link', { code: PAGE_TITLE.test(text) ? 'titleOnly' : 'noLink' })];
}

const linksOf = (text: string): Found[] => [...linksIn(cleanedForLinks(text))];

/** In an unquoted file with semicolons, a link is cut into cells at every `&amp;`. This joins them again. */
const textOf = (cells: string[]): string => cells.join('\n').replace(/&amp(?:\n|$)/g, '&');

function* inTable(file: string, table: StudentTable): Work<HandIn[]> {
  const { students, columns, roles, list } = table;
  const senderIn = senderReader(file, table);
  const timeIn = timeReader(roles.time?.values ?? []);
  const attempts = columns.find(({ kind }) => kind === 'attempt');
  const enrolled = new Map(list?.students.map((student) => [student.row, student]));
  const handIns: HandIn[] = [];
  for (const [done, { number, cells, mayBeHeadings }] of students.entries()) {
    const cellOf = (column?: Column): string => {
      const cell = cells[column?.index ?? -1] ?? '';
      return mentionsLink(cell) ? '' : cell.trim();
    };
    const [student, when] = [enrolled.get(cells), cellOf(roles.time)];
    const notes = [
      mayBeHeadings && 'mayBeHeadings',
      isRounded(cellOf(roles.id)) && 'roundedId',
      student?.isDraft && 'draft',
    ] as const;
    const origin: Origin = {
      file,
      place: { unit: 'row', number },
      columns: columns.map((column) => [column.heading, cellOf(column)]),
      sender: {
        ...senderIn(cellOf),
        ...(cells.some(isPiece) && { isVouchedFor: true }),
        courseId: list && student && { system: list.system, id: student.id },
      },
      attempt: Number(cellOf(attempts)) || undefined,
      time: timeIn(when) ?? (/\p{Nd}/u.test(when) ? when : undefined),
      notes: notes.flatMap((code) => (code ? { code } : [])),
    };
    const text = textOf(cells);
    handIns.push(...handInsAt(origin, linksOf(text), text));
    yield done / students.length;
  }
  return handIns;
}

function originOf(file: string, place: Place, owner?: Owner): Origin {
  const { name = '', courseId, account, time } = owner ?? {};
  const columns: Origin['columns'] = name ? [['sender', name]] : [];
  const value = courseId?.id ?? account;
  const id = value ? { value, scope: courseId?.system ?? 'path', trust: 'headed' as const } : undefined;
  if (courseId) columns.push([`${courseId.system}_id`, courseId.id]);
  const sender = { name, id, courseId, traits: columns.slice(0, 1), clues: [{ text: name }] };
  return { file, place, columns, sender, time: time && (timeReader([time])(time) ?? time), notes: [] };
}

/** Only the start of a line can name its result's player, and a line may hold thousands of results. */
const LONGEST_LABEL = 500;

/** A line without a link is talk, and no hand-in. In a chat, each link is its sender's. */
function* inLines(file: string, original: string): Work<HandIn[]> {
  const text = cleanedForLinks(original);
  const written = text.split('\n');
  const senders = sendersIn(written);
  const lines: { number: number; found: Found[] }[] = [];
  let [number, nextLine] = [0, 0];
  for (const link of linksIn(text)) {
    const isOnNewLine = link.index >= nextLine;
    for (; link.index >= nextLine; number++) nextLine = text.indexOf('\n', nextLine) + 1 || text.length;
    if (isOnNewLine) lines.push({ number, found: [] });
    lines[lines.length - 1].found.push(link);
    yield link.index / text.length;
  }
  if (lines.length === 0) return handInsAt(originOf(file, { unit: 'file' }), [], text);
  return lines.flatMap(({ number, found }) => {
    const origin = originOf(file, { unit: 'line', number }, { name: senders.get(number) ?? '' });
    return handInsAt(origin, found, written[number - 1].slice(0, LONGEST_LABEL));
  });
}

/** A student's own file is one place, however its text is laid out. */
function inOwnFile({ file, content, owner }: Document): HandIn[] {
  const origin = originOf(file, { unit: 'file' }, owner);
  if ('fault' in content) return [faulty(origin, 'no link', { code: 'unreadable', fault: content.fault })];
  const text = 'rows' in content ? content.rows.map(textOf).join('\n') : content.text;
  return handInsAt(origin, linksOf(text), text);
}

/** A file with more results than this is a list of students, unless its path is a course system's for one student. */
const MOST_IN_OWN_FILE = 3;

export function* readingOf(document: Document, choices?: ColumnChoices): Work<Reading> {
  const { file, content, owner, remarks } = document;
  // No name is read from a student's own file, so its encoding does not matter.
  const own = { file, remarks: remarks.filter(({ code }) => code !== 'garbled') };
  if (owner?.isSure || (owner?.courseId && 'fault' in content)) return { ...own, handIns: inOwnFile(document) };
  if ('fault' in content) return { file, remarks, handIns: [], fault: content.fault };
  if (owner && !('text' in content && sendersIn(content.text.split('\n')).size > 1)) {
    const handIns = inOwnFile(document);
    if (handIns.length <= MOST_IN_OWN_FILE) return { ...own, handIns };
  }
  if ('text' in content) return { file, remarks, handIns: yield* inLines(file, content.text) };
  const table = tableOf(withPiecesJoined(content.rows), choices);
  const isGradebook = table.list?.system === 'canvas' && table.list.assignments && !holdsLink(content);
  const handIns = isGradebook ? [] : yield* inTable(file, table);
  const text = handIns.find(({ time }) => typeof time === 'string')?.time;
  const ofTimes: Remark[] = typeof text === 'string' ? [{ code: 'unreadableTimes', text }] : [];
  return { file, remarks: [...remarks, ...table.remarks, ...ofTimes], table, handIns };
}
