/** What the teacher has decided about one class. The files themselves are in sources.ts. */
import type { ColumnChoices } from '../../classroom/reading/columns.ts';
import { type Marking, USUAL_MARKING } from '../../classroom/report/marks.ts';
import type { Rulings } from '../../classroom/report/settle.ts';
import { remove } from './local.ts';
import { type Preferences, preferences } from './preferences.ts';
import { forgetTaughtRoom } from './rooms.ts';
import { courseListId, FIRST_CLASS, forgetSourcesOf } from './sources.ts';

const NEW_CLASS = {
  /** What the teacher has called the class. Without it, the title names it. */
  name: '',
  /** For a room, when it was opened. */
  openedAt: 0,
  /** The title of the exercise that is graded, for the list of classes. */
  title: '',
  /** Keys of exercises. Where one is empty or gone, the commonest is graded and nothing is set beside it. */
  graded: '',
  beside: '',
  /** Another class to set beside this one. */
  compared: '',
  /** By file. */
  columns: {} as Record<string, ColumnChoices>,
  encodings: {} as Record<string, string>,
  verdicts: {} as Rulings['verdicts'],
  givenTo: {} as Rulings['givenTo'],
  /** Bare IDs on the course's list, which ui/classes/upgrade.ts turns into `givenTo`. */
  matches: {} as Record<string, string>,
  marking: {} as Partial<Marking>,
  /** The room's server has yet to take the name or the marking. */
  isUnsent: false,
  /** The heading of the assignment in Canvas's gradebook, or empty for a new one. */
  assignment: '',
};

export type ClassSettings = typeof NEW_CLASS;

/** The first class keeps the key that was used when only one class could be stored. */
const keyOf = (classId: string): string => (classId === FIRST_CLASS ? 'report' : `class:${classId}`);

export const settingsOfClass = (classId: string): Preferences<ClassSettings> => preferences(keyOf(classId), NEW_CLASS);

/** A class starts from the scheme that was once stored for all of them, if there is one. */
export const markingIn = ({ marking }: ClassSettings): Marking => ({
  ...preferences('marking', USUAL_MARKING).get(),
  ...marking,
});

const ROOM_PREFIX = 'room-';

export const roomClassId = (code: string): string => ROOM_PREFIX + code;

/** The code of the room that a class is, if it is one. */
export const roomOf = (classId: string): string | undefined =>
  classId.startsWith(ROOM_PREFIX) ? classId.slice(ROOM_PREFIX.length) : undefined;

export async function forgetClass(classId: string): Promise<void> {
  const code = roomOf(classId);
  if (code) forgetTaughtRoom(code);
  remove(keyOf(classId));
  await Promise.all([classId, courseListId(classId)].map(forgetSourcesOf));
}
