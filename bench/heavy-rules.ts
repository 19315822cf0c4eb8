/** The rules that are slowest to review: 2 candidates, 22 asks, second opinions and 8 answers. */
import { execFileSync } from 'node:child_process';
import { review } from '../src/index.ts';
import { COMMAND, medianTimes, ms, report, taskTime, timeOf, watchLongTasks, withSite } from './measure.ts';

const RULES = {
  candidates: 2,
  asks: 22,
  repeats: true,
  ifBest: [0.16, 0.15, 0.14, 0.13, 0.12, 0.11, 0.1, 0.09],
  ifNot: [0.07, 0.1, 0.11, 0.12, 0.14, 0.13, 0.16, 0.17],
};

/** A result that spends every ask in every round. */
const resultOf = (rounds: number): string =>
  review({ ...RULES, seed: 'maple', rounds, moves: Array(rounds).fill(`${'a'.repeat(22)}h`) }).link;

export async function benchHeavyRules(): Promise<void> {
  const reviewing = (link: string) => (): unknown => execFileSync(process.execPath, [COMMAND, 'review', link]);
  const [one, twenty] = await medianTimes(7, reviewing(resultOf(1)), reviewing(resultOf(20)));
  report('review, twenty rounds', `${ms(twenty)}; one round ${ms(one)}; ${(twenty / one).toFixed(1)} times as long`);

  await withSite(async ({ url, newPage }) => {
    const page = await newPage();
    await page.goto(url + resultOf(100));
    const longestTask = await watchLongTasks(page);
    const time = await timeOf(async () => {
      await page.getByRole('button', { name: 'Just watch' }).click();
      await page.getByRole('heading', { name: 'hired' }).waitFor();
    });
    await page.waitForTimeout(5000);
    report(
      'a link of 100 rounds, in the page',
      `first review ${ms(time)}; longest task ${taskTime(await longestTask())}`,
    );
  });
}
