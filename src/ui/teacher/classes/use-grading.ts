/** From a class's files and the teacher's decisions to its report. */

import type { ColumnChoices } from '../../../classroom/reading/columns.ts';
import { type Reading, readingOf } from '../../../classroom/reading/hand-ins.ts';
import { withOwners } from '../../../classroom/reading/paths.ts';
import { type Exercise, exercisesIn, gradeAll, type Report } from '../../../classroom/report/grade.ts';
import { type Register, registerIn } from '../../../classroom/report/register.ts';
import { settle } from '../../../classroom/report/settle.ts';
import type { Work } from '../../../game/work.ts';
import { inSlices, type Task } from '../../../slices.ts';
import type { ClassSettings } from '../../platform/storage/classes.ts';
import { useWork, type Worked } from '../../platform/work/use-work.ts';
import type { Loaded } from './use-sources.ts';

export interface Grading extends Report {
  readings: Reading[];
  /** Commonest first. */
  exercises: Exercise[];
  /** The exercise that was graded. */
  exercise?: Exercise;
  /** A course's list among the files. */
  register?: Register;
}

export const choicesFor = (file: string, { columns }: ClassSettings): ColumnChoices =>
  Object.hasOwn(columns, file) ? columns[file] : {};

/** Reads and grades the files. The rows are settled afterwards, so that a teacher's choice needs no second replay. */
export function* grading(loaded: Loaded[], settings: ClassSettings): Work<Grading> {
  const readings: Reading[] = [];
  for (const document of withOwners(loaded.flatMap(({ documents }) => documents))) {
    readings.push(yield* readingOf(document, choicesFor(document.file, settings)));
    yield;
  }
  const handIns = readings.flatMap((reading) => reading.handIns);
  const exercises = exercisesIn(handIns);
  const exercise: Exercise | undefined = exercises.find(({ key }) => key === settings.graded) ?? exercises[0];
  const challenge = exercise?.challenge;
  return {
    readings,
    exercises,
    exercise,
    challenge,
    register: registerIn(readings),
    rows: yield* gradeAll(handIns, challenge),
  };
}

export const useGrading = (loaded: Loaded[], settings: ClassSettings): Worked<Grading> =>
  useWork((task) => inSlices(grading(loaded, settings), task), [loaded, settings.columns, settings.graded]);

/** Another exercise among the same files, if the teacher has chosen one to set beside it. */
export function useBeside(
  own: Grading | undefined,
  loaded: Loaded[],
  settings: ClassSettings,
  added?: Register,
): Report | undefined {
  const isChosen = own?.exercises.some((exercise) => exercise.key === settings.beside && exercise !== own.exercise);
  const { latest: result } = useWork(
    async (task) => (isChosen ? gradeFiles(loaded, { ...settings, graded: settings.beside }, task, added) : undefined),
    [own, settings.beside],
  );
  return result;
}

export async function gradeFiles(
  loaded: Loaded[],
  settings: ClassSettings,
  task: Task,
  added?: Register,
): Promise<Report> {
  const { challenge, rows, register } = await inSlices(grading(loaded, settings), task);
  return { challenge, rows: settle(rows, added ?? register, settings) };
}
