import { type Debrief, gatherDebriefs } from '../../classroom/debrief.ts';
import { settleDuplicates } from '../../classroom/duplicates.ts';
import { counts, type Row } from '../../classroom/grade.ts';
import type { Challenge } from '../../game/types.ts';
import { inSlices } from '../compute/slices.ts';
import type { Task } from '../compute/use-task.ts';

/** One exercise, graded. */
export interface Report {
  /** Undefined if no hand-in held a result. */
  challenge?: Challenge;
  rows: Row[];
}

export type Debriefed = Report & { debriefs: Debrief[] };

const allOf = <T>(items: Iterable<T>, count: number, { signal, setProgress }: Task): Promise<T[]> =>
  inSlices(items, { signal, onProgress: (done) => setProgress(done / count) });

/** `rows` makes `count` rows as they are asked for. */
export async function buildReport(
  challenge: Challenge | undefined,
  rows: Iterable<Row>,
  count: number,
  task: Task,
): Promise<Report> {
  return { challenge, rows: settleDuplicates(await allOf(rows, count, task)) };
}

/** It takes a second replay, since only the first shows which rows count. */
export async function debriefed({ challenge, rows }: Report, task: Task): Promise<Debriefed> {
  if (!challenge || !rows.some(counts)) return { challenge, rows, debriefs: [] };
  const { debriefs, steps } = gatherDebriefs(challenge, rows);
  await allOf(steps, rows.length, task);
  return { challenge, rows, debriefs };
}
