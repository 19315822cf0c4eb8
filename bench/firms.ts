/** A trend and a firm, beside the same command on trivial rules, and plain rules beside the last release. */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import {
  atRest,
  COMMAND,
  IS_QUICK,
  medianTimes,
  ms,
  PHONE,
  report,
  type Site,
  slowDown,
  usualAndWorst,
  watchLongTasks,
  withSite,
} from './measure.ts';
import { builtRelease } from './release.ts';

const FIRM = '?v=4&seed=oak&purse=8&candidates=15&goal=top-3&r2-stranger=0.9,0.1&r3-accuracy=1&r4-trend=0.55&rounds=5';
const TREND = '?v=4&seed=oak&candidates=1000&asks=10&trend=0.55';

const command =
  (words: string, root = '.') =>
  (): unknown =>
    execFileSync(process.execPath, [join(root, COMMAND), ...words.split(' '), '--json']);

async function benchCommand(): Promise<void> {
  const [firm, reviewAlone, trend, solveAlone] = await medianTimes(
    15,
    command(`review ${FIRM}`),
    command('review --seed oak --candidates 2 --asks 0'),
    command('solve --candidates 1000 --asks 10 --trend 0.55'),
    command('solve --candidates 2 --asks 0'),
  );
  const beside = (time: number, trivial: number): string =>
    `${ms(time)}; trivial rules ${ms(trivial)}; ${ms(time - trivial)} more`;
  report('a firm of five top-3 jobs of 15, 8 asks, a stranger', beside(firm, reviewAlone));
  report('a trend, 1,000 candidates, 10 asks', beside(trend, solveAlone));
  const release = builtRelease();
  for (const rules of ['--candidates 1000000 --asks 10', '--candidates 10000 --asks 30 --stranger 0.9,0.1']) {
    const [now, before] = await medianTimes(15, command(`solve ${rules}`), command(`solve ${rules}`, release));
    report(rules, `${ms(now)}; the release ${ms(before)}`);
  }
}

/** From a hire until its review is on the screen. */
async function longestTaskOfResult({ url, newPage }: Site, query: string): Promise<number> {
  const page = await newPage(PHONE);
  await page.goto(url + query);
  await atRest(page);
  // The screens that end a round are fetched at the first move.
  await page.keyboard.press('s');
  await page.waitForTimeout(2000);
  await slowDown(page);
  const longestTask = await watchLongTasks(page);
  await page.keyboard.press('h');
  await page.getByText('The solver hired').waitFor({ timeout: 120_000 });
  await page.waitForTimeout(3000);
  return longestTask();
}

export async function benchFirms(): Promise<void> {
  await benchCommand();
  const games = { 'that firm': FIRM, 'that trend': TREND, 'the usual rules': '?seed=oak' };
  const times = Object.values(games).map((): number[] => []);
  for (let run = 0; run < (IS_QUICK ? 1 : 5); run++) {
    for (const [index, query] of Object.values(games).entries())
      times[index].push(await withSite((site) => longestTaskOfResult(site, query)));
  }
  for (const [index, what] of Object.keys(games).entries())
    report(`${what}, in a slowed page: the longest task`, usualAndWorst(times[index]));
}
