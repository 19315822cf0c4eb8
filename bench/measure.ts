import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { launchBrowser } from '../scripts/browser.js';

export const COMMAND = 'dist/cli/best-so-far.js';

/** The quick form measures most things once, and for less time, so its figures are rougher. */
export const IS_QUICK = process.argv.includes('quick');

export const PHONE = { viewport: { width: 390, height: 700 }, deviceScaleFactor: 2 };

export const report = (what: string, figures: string): void => console.log(`  ${what.padEnd(52)} ${figures}`);

export const percentile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];

export const ms = (time: number): string => `${time.toFixed(time < 10 ? 1 : 0)} ms`;

export const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;

export async function timeOf(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The median time of each job. They take turns, so that a busy moment falls on all alike. */
export async function medianTimes(runs: number, ...jobs: (() => unknown)[]): Promise<number[]> {
  const times = jobs.map((): number[] => []);
  for (let run = 0; run < (IS_QUICK ? 3 : runs); run++) {
    for (const [index, job] of jobs.entries()) times[index].push(await timeOf(job));
  }
  return times.map((each) => percentile(each, 0.5));
}

export interface Site {
  url: string;
  pid: number;
  /** The checkout that is served. */
  root: string;
  /** A page on a device with nothing stored. */
  newPage(options?: BrowserContextOptions): Promise<Page>;
}

/** The built server on loopback, and a browser, for as long as `work` takes. */
export async function withSite<T>(work: (site: Site) => Promise<T>, root = '.', flags: string[] = []): Promise<T> {
  const data = mkdtempSync(join(tmpdir(), 'best-so-far-'));
  const server = spawn(process.execPath, [join(root, COMMAND), '--port', '0', '--data', data], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [url = ''] = /http:\S+/.exec(`${(await once(server.stdout, 'data'))[0]}`) ?? [];
    const browser = await launchBrowser(flags);
    const newPage: Site['newPage'] = (options) =>
      browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: 'block', ...options });
    return await work({ url, pid: Number(server.pid), root, newPage }).finally(() => browser.close());
  } finally {
    server.kill();
    await once(server, 'exit');
    rmSync(data, { recursive: true, force: true });
  }
}

/** Four times slower, as a cheap phone is. */
export async function slowDown(page: Page, rate = 4): Promise<void> {
  await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate });
}

export const atRest = (page: Page): Promise<void> => page.locator('canvas[data-moving=false]').waitFor();

/** Returns a function that gives the longest task since. The browser reports none under 50 ms. */
export async function watchLongTasks(page: Page): Promise<() => Promise<number>> {
  const tasks = await page.evaluateHandle(() => {
    const times: number[] = [];
    new PerformanceObserver((list) => times.push(...list.getEntries().map(({ duration }) => duration))).observe({
      type: 'longtask',
    });
    return times;
  });
  return async () => Math.max(0, ...(await tasks.jsonValue()));
}

export const taskTime = (time: number): string => (time > 0 ? ms(time) : 'under 50 ms');

/** The median and the worst of the longest tasks of several runs. */
export const usualAndWorst = (times: number[]): string =>
  `${taskTime(percentile(times, 0.5))}; at worst ${taskTime(Math.max(...times))}`;

/** A page that does nothing but show each key: the floor for anything measured in this browser. */
export const BARE_PAGE =
  'data:text/html,<p role=status>.</p><script>onkeydown = (event) => document.body.append(event.key)</script>';
