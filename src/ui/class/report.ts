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
  debriefs: Debrief[];
}

/** `rows` makes `count` rows as they are asked for. */
export async function buildReport(
  challenge: Challenge | undefined,
  rows: Iterable<Row>,
  count: number,
  { signal, setProgress }: Task,
): Promise<Report> {
  const graded = settleDuplicates(
    await inSlices(rows, { signal, onProgress: (done) => setProgress(done / count / 2) }),
  );
  if (!challenge || !graded.some(counts)) return { challenge, rows: graded, debriefs: [] };
  const { debriefs, steps } = gatherDebriefs(challenge, graded);
  await inSlices(steps, { signal, onProgress: (done) => setProgress(0.5 + done / count / 2) });
  return { challenge, rows: graded, debriefs };
}
