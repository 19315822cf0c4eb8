import Papa from 'papaparse';
import { toCsv } from '../src/classroom/csv.ts';
import { readingOf } from '../src/classroom/reading/hand-ins.ts';
import { documentsIn } from '../src/classroom/reading/unpack.ts';
import { gradeAll } from '../src/classroom/report/grade.ts';
import { settle } from '../src/classroom/report/settle.ts';
import { studentSheet } from '../src/classroom/report/sheets.ts';
import { parseChallenge } from '../src/game/challenge.ts';
import { finish } from '../src/game/work.ts';
import { WORDING } from '../src/words/hand-ins.ts';
import { medianTimes, ms, report, taskTime, watchLongTasks, withSite } from './measure.ts';
import { simulatedClassCsv } from './simulated-class.ts';

/** Runs in the page. It times from the choice of a file to the list of graded hand-ins. */
function watchGrading(): void {
  let start = 0;
  addEventListener(
    'change',
    () => {
      start = performance.now();
    },
    true,
  );
  const gradingTime = new Promise((resolve) => {
    const check = (): unknown => document.querySelector('.hand-ins') && resolve(performance.now() - start);
    new MutationObserver(check).observe(document.body, { childList: true, subtree: true });
  });
  Object.assign(window, { gradingTime });
}

/** Ten default rounds each, and each student's own candidates, which is the slower case. */
export const benchGrading = (): Promise<void> =>
  withSite(async ({ url, newPage }) => {
    const challenge = parseChallenge({ rounds: '10', own: '1' }, () => 'bench');
    for (const students of [1000, 10_000]) {
      const text = simulatedClassCsv(challenge, students);
      const bytes = Buffer.from(text);
      const grade = async (): Promise<string> => {
        const { value: document } = await documentsIn({ name: 'class.csv', bytes }).next();
        const rows = finish(gradeAll(finish(readingOf(document)).handIns, challenge));
        return toCsv(studentSheet(settle(rows), challenge, WORDING));
      };
      const [graded, parsed] = await medianTimes(3, grade, () => Papa.parse(text));
      report(`${students} students, from file to CSV`, `${ms(graded)}; parsing the file alone ${ms(parsed)}`);

      const page = await newPage();
      await page.goto(`${url}?page=collect`);
      await page.getByText('No hand-ins yet').waitFor();
      await page.evaluate(watchGrading);
      const longestTask = await watchLongTasks(page);
      await page.locator('input[type=file]').setInputFiles({ name: 'class.csv', mimeType: 'text/csv', buffer: bytes });
      const time: number = await page.evaluate('gradingTime');
      report(`${students} students, in the page`, `${ms(time)}; longest task ${taskTime(await longestTask())}`);
      await page.close();
    }
  });
