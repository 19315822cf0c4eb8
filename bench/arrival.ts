/** How soon the game is there on a slow phone. */
import { poseAsGraphicsCard } from '../scripts/browser.js';
import { atRest, ms, PHONE, report, type Site, slowDown, withSite } from './measure.ts';
import { besideRelease } from './release.ts';

/** A server compresses each file for its first visitor, who is not the one to measure. */
export async function warmUp({ url, newPage }: Site): Promise<void> {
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

/** At the bare address, where a newcomer meets a firm's first job. */
export async function benchArrival(): Promise<void> {
  for (const renderer of ['Canvas', 'WebGL in software']) {
    await besideRelease(
      [
        [`stage ready on a slow phone, ${renderer}`, ms],
        [`first move possible, ${renderer}`, ms],
      ],
      (site) => arriveSlowly(site, '', renderer !== 'Canvas'),
      { runs: 9 },
    );
  }
}

/** The daily's five calls have different experts and goals, so each needs a solve of its own. */
const DAILY = '?daily=2026-12-01';

export const benchCalls = (): Promise<void> =>
  withSite(async (site) => {
    const [, callReady, stageDrawn] = await arriveSlowly(site, `${DAILY}&calls=1`);
    report('slow phone: the first hard call is ready', `${ms(callReady)}; the stage is drawn at ${ms(stageDrawn)}`);
  });
