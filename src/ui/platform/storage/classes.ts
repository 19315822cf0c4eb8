/** What the teacher has decided about one class. The files themselves are in sources.ts. */
import type { ColumnChoices } from '../../../classroom/reading/columns.ts';
import { type Marking, USUAL_MARKING } from '../../../classroom/report/marks.ts';
import type { Rulings } from '../../../classroom/report/settle.ts';
import { remove } from './local.ts';
import { type Preferences, preferences } from './preferences.ts';
import { forgetTaughtRoom } from './rooms.ts';
import { courseListId, forgetSourcesOf } from './sources.ts';

export const NEW_CLASS = {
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
  marking: {} as Partial<Marking>,
  /** The room's server has yet to take the name or the marking. */
  isUnsent: false,
  /** The heading of the assignment in Canvas's gradebook, or empty for a new one. */
  assignment: '',
};

export type ClassSettings = typeof NEW_CLASS;

export const CLASSES = 'class:';

export const settingsOfClass = (classId: string): Preferences<ClassSettings> =>
  preferences(CLASSES + classId, NEW_CLASS);

export const markingIn = ({ marking }: ClassSettings): Marking => ({ ...USUAL_MARKING, ...marking });

const ROOM_PREFIX = 'room-';

export const roomClassId = (code: string): string => ROOM_PREFIX + code;

/** The code of the room that a class is, if it is one. */
export const roomOf = (classId: string): string | undefined =>
  classId.startsWith(ROOM_PREFIX) ? classId.slice(ROOM_PREFIX.length) : undefined;

export async function forgetClass(classId: string): Promise<void> {
  const code = roomOf(classId);
  if (code) forgetTaughtRoom(code);
  remove(CLASSES + classId);
  await Promise.all([classId, courseListId(classId)].map(forgetSourcesOf));
}
