/** How soon the game is there on a slow phone. */
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { promisify } from 'node:util';
import { poseAsGraphicsCard } from '../scripts/browser.js';
import { atRest, ms, PHONE, type Site } from './measure.ts';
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

/** Runs in the page: the time at which the first candidate has walked in, and the stage is at rest. */
function watchStage(): void {
  const stageReady = new Promise((resolve) => {
    const check = (): unknown => document.querySelector('canvas[data-moving=false]') && resolve(performance.now());
    new MutationObserver(check).observe(document, { subtree: true, childList: true, attributes: true });
  });
  Object.assign(window, { stageReady });
}

export async function benchArrival(): Promise<void> {
  for (const renderer of ['Canvas', 'WebGL in software']) {
    async function measure(site: Site): Promise<number[]> {
      await warmUp(site);
      const page = await site.newPage(PHONE);
      const session = await page.context().newCDPSession(page);
      const throughput = 1.6e6 / 8;
      const network = { offline: false, latency: 150, downloadThroughput: throughput, uploadThroughput: throughput };
      await session.send('Network.emulateNetworkConditions', network);
      await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
      if (renderer !== 'Canvas') await page.addInitScript(poseAsGraphicsCard);
      await page.addInitScript(watchStage);
      await page.goto(`${site.url}?seed=maple`);
      return [await page.evaluate('stageReady')];
    }
    await besideRelease([[`stage ready on a slow phone, ${renderer}`, ms]], measure, { runs: 5 });
  }
}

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
