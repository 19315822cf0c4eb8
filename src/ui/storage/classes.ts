/** What the teacher has decided about one class's hand-ins. The files themselves are in sources.ts. */
import type { ColumnChoices } from '../../classroom/reading/columns.ts';
import type { Verdicts } from '../../classroom/report/duplicates.ts';
import { USUAL_BASIS } from '../../classroom/report/marks.ts';
import type { Matches } from '../../classroom/report/register.ts';
import { remove } from './local.ts';
import { type Preferences, preferences } from './preferences.ts';
import { courseListId, FIRST_CLASS, forgetSourcesOf } from './sources.ts';

const USUAL_MARKING = { ...USUAL_BASIS, outOf: '10' };

/** As it was typed. */
export type Marking = typeof USUAL_MARKING;

const NO_DECISIONS = {
  /** The title of the exercise that is graded, for the list of classes. */
  title: '',
  /** Keys of exercises. Where one is empty or gone, the commonest is graded and nothing is set beside it. */
  graded: '',
  beside: '',
  /** Another class to set beside this one. */
  compared: '',
  /** By file. */
  columns: {} as Record<string, ColumnChoices>,
  verdicts: {} as Verdicts,
  matches: {} as Matches,
  marking: {} as Partial<Marking>,
  /** The heading of the assignment in Canvas's gradebook, or empty for a new one. */
  assignment: '',
};

export type Decisions = typeof NO_DECISIONS;

/** The first class keeps the key that was used when only one class could be stored. */
const keyOf = (classId: string): string => (classId === FIRST_CLASS ? 'report' : `class:${classId}`);

export const decisionsFor = (classId: string): Preferences<Decisions> => preferences(keyOf(classId), NO_DECISIONS);

/** A class starts from the scheme that was once stored for all of them, if there is one. */
export const markingIn = ({ marking }: Decisions): Marking => ({
  ...preferences('marking', USUAL_MARKING).get(),
  ...marking,
});

/** A room has decisions too, but no hand-in files. */
export const roomClassId = (code: string): string => `room-${code}`;

export async function forgetClass(classId: string): Promise<void> {
  remove(keyOf(classId));
  await Promise.all([classId, courseListId(classId)].map(forgetSourcesOf));
}
