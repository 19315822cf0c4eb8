import { type Debrief, debriefsOf } from '../../classroom/report/debrief.ts';
import { counts, type Row } from '../../classroom/report/grade.ts';
import type { Challenge } from '../../game/types.ts';
import type { Work } from '../../game/work.ts';

/** One exercise, graded. */
export interface Report {
  /** Undefined if no hand-in held a result. */
  challenge?: Challenge;
  rows: Row[];
  /** This tells it from a report beside it that has the same title. */
  label?: string;
}

export type Debriefed = Report & { debriefs: Debrief[] };

export function* debriefed(report: Report): Work<Debriefed> {
  const { challenge, rows } = report;
  return { ...report, debriefs: challenge && rows.some(counts) ? yield* debriefsOf(challenge, rows) : [] };
}
