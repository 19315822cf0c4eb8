/** How soon the game is there on a slow phone. */
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { promisify } from 'node:util';
import { poseAsGraphicsCard } from '../scripts/browser.js';
import { atRest, ms, PHONE, report, type Site, slowDown, taskTime, watchLongTasks, withSite } from './measure.ts';
import { besideRelease } from './release.ts';

/** Large, and needed nowhere else, so npm fetches it when this runs. */
const LIGHTHOUSE = 'lighthouse@12.8.2';

/** A server compresses each file for its first visitor, who is not the one to measure. */
async function warmUp({ url, newPage }: Site): Promise<void> {
  const page = await newPage();
  await page.goto(`${url}?seed=maple`);
  await atRest(page);
  await page.context().close();
}

/** Runs in the page. It notes when a move can first be made, and when the stage is first drawn and at rest. */
function watchArrival(): void {
  const timeOf = (selector: string): Promise<number> =>
    new Promise((resolve) => {
      const check = (): unknown => document.querySelector(selector) && resolve(performance.now());
      new MutationObserver(check).observe(document, { subtree: true, childList: true, attributes: true });
    });
  const arrival = Promise.all(['canvas[data-moving=false]', '.actions .hire', 'canvas'].map(timeOf));
  Object.assign(window, { arrival });
}

/** The times at which the stage was at rest, a move could be made, and the stage was drawn. */
async function arriveSlowly(site: Site, query: string, hasGraphicsCard = false): Promise<number[]> {
  await warmUp(site);
  const page = await site.newPage(PHONE);
  const session = await page.context().newCDPSession(page);
  const throughput = 1.6e6 / 8;
  const network = { offline: false, latency: 150, downloadThroughput: throughput, uploadThroughput: throughput };
  await session.send('Network.emulateNetworkConditions', network);
  await slowDown(page);
  if (hasGraphicsCard) await page.addInitScript(poseAsGraphicsCard);
  await page.addInitScript(watchArrival);
  await page.goto(site.url + query);
  return page.evaluate('arrival');
}

export async function benchArrival(): Promise<void> {
  for (const renderer of ['Canvas', 'WebGL in software']) {
    await besideRelease(
      [
        [`stage ready on a slow phone, ${renderer}`, ms],
        [`first move possible, ${renderer}`, ms],
      ],
      (site) => arriveSlowly(site, '?seed=maple', renderer !== 'Canvas'),
      { runs: 5 },
    );
  }
}

/** The longest task between each press for a new round and its showing. The stage is kept out. */
async function tasksOfFiveRounds(site: Site, query: string): Promise<string> {
  const page = await site.newPage(PHONE);
  await page.route(/\/(stage|Game)-[\w-]{8}\.js$/, (route) => route.abort());
  await page.goto(site.url + query);
  await slowDown(page);
  const longest: number[] = [];
  for (let round = 2; round <= 5; round++) {
    await page.locator('.actions .hire').click();
    const next = page.getByRole('button', { name: /^Next round/ });
    await next.waitFor();
    // The result's own frame is over by then, and the search for the next call has just begun.
    await page.evaluate(() => new Promise(requestAnimationFrame));
    const whileFinding = await watchLongTasks(page);
    await page.waitForTimeout(1500);
    longest[0] = Math.max(longest[0] ?? 0, await whileFinding());
    const whileShowing = await watchLongTasks(page);
    await next.click();
    await page.locator('.actions .hire').waitFor();
    await page.waitForTimeout(200);
    longest[1] = Math.max(longest[1] ?? 0, await whileShowing());
  }
  await page.close();
  return `during a result ${taskTime(longest[0])}; showing a round ${taskTime(longest[1])}`;
}

/** The daily's five calls have different experts and goals, so each needs a solve of its own. */
const DAILY = '?daily=2026-12-01';

export const benchCalls = (): Promise<void> =>
  withSite(async (site) => {
    const [, callReady, stageDrawn] = await arriveSlowly(site, `${DAILY}&calls=1`);
    report('slow phone: the first hard call is ready', `${ms(callReady)}; the stage is drawn at ${ms(stageDrawn)}`);
    report('five hard calls, slowed 4×: the longest task', await tasksOfFiveRounds(site, `${DAILY}&calls=1`));
    report('five whole rounds, with nothing to find', await tasksOfFiveRounds(site, DAILY));
  });

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export async function benchLighthouse(): Promise<void> {
  const port = await freePort();
  async function measure(site: Site): Promise<number[]> {
    await warmUp(site);
    const options = `--port=${port} --hostname=127.0.0.1 --only-categories=performance --output=json --no-enable-error-reporting`;
    const { stdout } = await promisify(execFile)(
      'npx',
      ['--yes', LIGHTHOUSE, `${site.url}?seed=maple`, ...options.split(' ')],
      {
        maxBuffer: 1e8,
        shell: process.platform === 'win32',
      },
    );
    const { categories, audits, environment } = JSON.parse(stdout);
    const parts = ['cumulative-layout-shift', 'total-blocking-time', 'largest-contentful-paint'];
    return [
      100 * categories.performance.score,
      ...parts.map((name) => audits[name].numericValue),
      environment.benchmarkIndex,
    ];
  }
  await besideRelease(
    [
      ['Lighthouse on mobile: performance', (score) => score.toFixed(0)],
      ['layout shift', (shift) => shift.toFixed(3)],
      ['total blocking time', ms],
      ['largest contentful paint', ms],
      ["Lighthouse's index of this machine's speed", (index) => index.toFixed(0)],
    ],
    measure,
    { runs: 5, flags: [`--remote-debugging-port=${port}`] },
  );
}
