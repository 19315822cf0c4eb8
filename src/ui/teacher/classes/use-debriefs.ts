import { debriefsOf } from '../../../classroom/report/debrief.ts';
import { isCounted, type Report } from '../../../classroom/report/grade.ts';
import { partsOf } from '../../../game/schedule.ts';
import { inSlices, type Task } from '../../../slices.ts';
import { challengeTitle } from '../../../words/challenge.ts';
import { rulesText } from '../../../words/rules-text.ts';
import { useWork } from '../../platform/work/use-work.ts';
import type { Debriefed } from '../slides/debrief-slides.tsx';
import { allClasses, gradeKept, nameOf } from './all-classes.ts';

async function debriefed(report: Report, name: string, task: Task): Promise<Debriefed> {
  const { challenge, rows } = report;
  const debriefs = challenge && rows.some(isCounted) ? await inSlices(debriefsOf(challenge, rows), task) : [];
  return { ...report, name, debriefs };
}

/**
 * Two exercises in one class may have the same title, so each is named by its rules too. If it has several parts, their
 * columns give the rules, and it is named by its seed.
 */
function exerciseName({ challenge }: Report): string {
  if (!challenge) return '';
  if (challenge.daily) return challengeTitle(challenge);
  const [{ rules }, secondPart] = partsOf(challenge);
  const detail = secondPart ? challenge.seed : rulesText(rules);
  return [challengeTitle(challenge), detail].filter(Boolean).join(' · ');
}

/** A class's debrief, and that of the class `compared` or else the exercise `beside`. It is undefined until it is ready. */
export function useDebriefs(classId: string, latest?: Report, compared = '', beside?: Report): Debriefed[] | undefined {
  async function debriefs(own: Report | undefined, task: Task): Promise<Debriefed[] | undefined> {
    if (!own) return undefined;
    const classes = compared ? await allClasses() : [];
    const fullName = (id: string): string =>
      [nameOf(id), classes.find((each) => each.id === id)?.details].filter(Boolean).join(' · ');
    const named: [Report, string][] = classes.some(({ id }) => id === compared)
      ? [
          [own, fullName(classId)],
          [await gradeKept(compared, task), fullName(compared)],
        ]
      : [own, ...(beside ? [beside] : [])].map((report) => [report, exerciseName(report)]);
    return Promise.all(named.map(([report, name]) => debriefed(report, name, task)));
  }
  return useWork((task) => debriefs(latest, task), [compared, beside], latest).latest;
}
