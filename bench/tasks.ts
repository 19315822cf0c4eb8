/** The longest task in a page whose CPU is slowed four times, as screen follows screen. */
import type { Page } from 'playwright-core';
import {
  atRest,
  PHONE,
  report,
  type Site,
  slowDown,
  taskTime,
  usualAndWorst,
  watchLongTasks,
  withSite,
} from './measure.ts';
import { besideRelease } from './release.ts';

/** With a hire at each job's first candidate, the first of these firms folds and the second opens. */
const FIRMS = [
  '?v=4&seed=oak&purse=3&rounds=3&good-hires=2&candidates=10',
  '?v=4&seed=oak-6&purse=3&rounds=3&good-hires=2&candidates=4',
];
/** The daily's five calls have different experts and goals, so each needs a solve of its own. */
const DAILY = '?daily=2026-12-01';

async function slowedPage(site: Site, query: string): Promise<Page> {
  const page = await site.newPage(PHONE);
  await page.goto(site.url + query);
  await atRest(page);
  // A player thinks for this long, and meanwhile the screens that end a round are fetched.
  await page.waitForTimeout(4000);
  await slowDown(page);
  return page;
}

/** The longest task from a key until the stage has had time to play its answer. */
async function longestAfter(page: Page, key: string, time: number): Promise<number> {
  const longest = await watchLongTasks(page);
  await page.keyboard.press(key);
  await page.waitForTimeout(time);
  return longest();
}

/** The longest task of the results, and that of showing the next round. */
async function fiveRounds(site: Site, query: string): Promise<number[]> {
  const page = await slowedPage(site, query);
  const [results, rounds] = [[] as number[], [] as number[]];
  for (let round = 2; round <= 5; round++) {
    results.push(await longestAfter(page, 'h', 1000), await longestAfter(page, 'x', 1000));
    rounds.push(await longestAfter(page, 'Enter', 1000));
  }
  return [Math.max(...results), Math.max(...rounds)];
}

/** The longest task of the hires moving in, that of showing a job, and that of the ending. */
async function wholeFirm(site: Site, query: string): Promise<number[]> {
  const page = await slowedPage(site, query);
  const [movingIn, jobs] = [[] as number[], [] as number[]];
  for (;;) {
    movingIn.push(await longestAfter(page, 'h', 1000), await longestAfter(page, 'x', 2500));
    const next = await longestAfter(page, 'Enter', 1000);
    if (await page.locator('.round').isVisible()) jobs.push(next);
    else {
      const longest = await watchLongTasks(page);
      await page.locator('.firm-ending').waitFor();
      await page.waitForTimeout(1000);
      return [Math.max(...movingIn), Math.max(0, ...jobs), Math.max(next, await longest())];
    }
  }
}

export async function benchTasks(): Promise<void> {
  for (const [what, query] of [
    ['whole rounds', DAILY],
    ['hard calls', `${DAILY}&calls=1`],
  ]) {
    await besideRelease(
      [
        [`five ${what}: a result`, taskTime],
        [`five ${what}: showing a round`, taskTime],
      ],
      (site) => fiveRounds(site, query),
      { runs: 3 },
    );
  }
  const runs: number[][] = [];
  for (const query of [...FIRMS, ...FIRMS, FIRMS[0]]) runs.push(await withSite((site) => wholeFirm(site, query)));
  for (const [index, what] of [
    'a hire moves in',
    'showing a job',
    'opening or folding, and the photographs',
  ].entries()) {
    const times = runs.map((run) => run[index]);
    report(`a firm: ${what}`, usualAndWorst(times));
  }
}
