/**
 * Weighs all the evidence on whose a result is. Where all that fits anyone fits one student, it is theirs. Otherwise
 * it is nobody's until the teacher says, since a guess must never give a mark.
 */
import { grouped } from '../grouped.ts';
import { bareWords, mayBeOneName } from '../names.ts';
import type { Enrolled } from '../reading/course-list.ts';
import type { Clue } from '../reading/document.ts';
import type { Row } from './grade.ts';
import { isUnnamed, lookUpIn, type Register } from './register.ts';

export type Doubt = 'disputed' | 'fitsSeveral' | 'onlyGuessed' | 'notOnList';

/** Who gets the mark, or why nobody does and whom to suggest. */
export type Finding = { students: Enrolled[]; hasOneClue?: boolean } | { doubt: Doubt; suggested: Enrolled[] };

/** What a course system itself says: who gets the mark, and in whose names the game may have been played. */
interface Account {
  students: Enrolled[];
  players: Enrolled[];
}

const MOST_SUGGESTED = 3;

const lettersOf = (name: string): string => bareWords(name).join('');

/** Returns a function that gives a row's account. It is `unknown` for a Moodle folder that the list cannot explain. */
function accountFinder({ system, students }: Register): (row: Row) => Account | 'unknown' | undefined {
  const byId = new Map(students.map((student) => [student.id, student]));
  const groups = grouped(students, ({ group = '' }) => [lettersOf(group)]);
  return ({ sender: { courseId, name }, place }) => {
    if (courseId?.system !== system) return undefined;
    const student = byId.get(courseId.id);
    const own = student && { students: [student], players: groups.get(lettersOf(student.group ?? '')) ?? [student] };
    if (system === 'canvas' || place.unit !== 'file') return own;
    // A group's folder has the group's number, which may also be some student's.
    const members = groups.get(lettersOf(name));
    if (members) return { students: members, players: members };
    if (!student) return 'unknown';
    const participant = student.cells[0].replace(/\d+$/, '');
    const isBlind = ['participant', lettersOf(participant)].includes(lettersOf(name));
    return isBlind || (!isUnnamed(student) && lettersOf(name).endsWith(lettersOf(student.name))) ? own : 'unknown';
  };
}

/** Those whom most of the evidence fits. */
function suggestedBy(fits: Iterable<Enrolled>[]): Enrolled[] {
  const weights = new Map<Enrolled, number>();
  for (const fit of fits) {
    const students = [...fit];
    for (const student of students) weights.set(student, (weights.get(student) ?? 0) + 1 / students.length);
  }
  return [...weights]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_SUGGESTED)
    .map(([student]) => student);
}

/** Returns a function that weighs a row. A name that the teacher typed for it is then the only evidence. */
export function weigherFor(register: Register): (row: Row, typedName?: string) => Finding {
  const [lookUp, accountOf] = [lookUpIn(register), accountFinder(register)];
  return (row, typedName) => {
    const clues: Clue[] = typedName
      ? [{ text: typedName }]
      : [{ text: row.link?.name ?? '' }, { text: row.player ?? '' }, ...row.sender.clues];
    const account = typedName ? undefined : accountOf(row);
    const known = account === 'unknown' ? undefined : account;
    const fits = clues.map((clue) => ({ ...clue, ...lookUp(clue.text) })).filter(({ students }) => students.size > 0);
    const asked = (doubt: Doubt): Finding => ({
      doubt,
      suggested: suggestedBy([known?.students ?? [], ...fits.map(({ students }) => students)]),
    });

    const sure = fits.filter(({ isWhole, isGuess }) => isWhole && !isGuess).map(({ students }) => students);
    if (!known && (sure.length === 0 || account === 'unknown'))
      return asked(fits.length > 0 ? 'onlyGuessed' : 'notOnList');
    const [narrowest] = sure.sort((a, b) => a.size - b.size);
    const players = known?.players ?? [...narrowest].filter((student) => sure.every((fit) => fit.has(student)));
    // "Ben" fits another Ben on the list, but it does not speak against Benjamin.
    const isAgreed = fits.every(({ students, isWhole, text }) =>
      players.some((player) => students.has(player) || (!isWhole && mayBeOneName(text, player.name))),
    );
    if (!isAgreed) return asked('disputed');
    if (known) return { students: known.students };
    return players.length === 1 ? { students: players, hasOneClue: fits.length === 1 } : asked('fitsSeveral');
  };
}
