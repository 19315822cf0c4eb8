/** How soon the page answers. A time is the browser's own Event Timing: from a key to the next frame on screen. */
import type { Page } from 'playwright-core';
import {
  atRest,
  BARE_PAGE,
  IS_QUICK,
  ms,
  PHONE,
  percentile,
  report,
  type Site,
  slowDown,
  timeOf,
  withSite,
} from './measure.ts';
import { besideRelease } from './release.ts';

/** In milliseconds: the whole, the wait before the key is heard, and the script that it runs. The rest is the frame. */
interface KeyTime {
  duration: number;
  wait: number;
  script: number;
}

/** Runs in the page. The browser rounds each time to 8 ms, and reports none under 16. */
function timeInputs(): void {
  const times: KeyTime[] = [];
  new PerformanceObserver((list) => {
    for (const entry of list.getEntries() as PerformanceEventTiming[]) {
      const { name, duration, startTime, processingStart, processingEnd } = entry;
      if (name === 'keydown')
        times.push({ duration, wait: processingStart - startTime, script: processingEnd - processingStart });
    }
  }).observe({ type: 'event', durationThreshold: 16 } as PerformanceObserverInit);
  Object.assign(window, { times });
}

/** Four a second, so that most presses come while the last is still being animated. */
async function medianAnd95th(page: Page, keys: string[]): Promise<number[]> {
  await page.evaluate('times.length = 0');
  for (const key of keys) {
    await page.keyboard.press(key);
    await page.waitForTimeout(250);
  }
  await page.waitForTimeout(1000);
  const slow: KeyTime[] = await page.evaluate('times');
  const times = keys.map((_, index) => slow[index]?.duration ?? 16);
  return [percentile(times, 0.5), percentile(times, 0.95)];
}

async function pressAndTime(page: Page, keys: string[]): Promise<string> {
  const [median, p95] = await medianAnd95th(page, keys);
  return `median ${ms(median)}; p95 ${ms(p95)}`;
}

const repeated = (keys: string[], times: number): string[] => Array.from({ length: times }, () => keys).flat();

/** Ten rounds. X skips the reveal. */
const ROUNDS = repeated([...'ppapppsa', 'h', 'x', 'Enter'], IS_QUICK ? 4 : 10);

async function timedPage({ newPage }: Site, options = {}): Promise<Page> {
  const page = await newPage(options);
  await page.addInitScript(timeInputs);
  return page;
}

const KEY_CASES: [candidates: number, screen: 'phone' | 'laptop', slowdown: number, runs: number][] = [
  [20, 'phone', 4, 5],
  [20, 'phone', 1, 1],
  [20, 'laptop', 4, 3],
  [1000, 'phone', 4, 3],
];

/** What the page alone costs, for a key that keeps the screen and for one that changes it. */
async function keysWithoutStage(site: Site): Promise<void> {
  const page = await timedPage(site, PHONE);
  await page.route(/\/(stage|Game)-[\w-]{8}\.js$/, (route) => route.abort());
  await page.goto(`${site.url}?seed=maple&rounds=20&candidates=200`);
  await slowDown(page);
  report('no stage, slowed 4×: passes alone', await pressAndTime(page, repeated(['p'], 60)));
  report('no stage, slowed 4×: changes of screen alone', await pressAndTime(page, repeated(['h', 'Enter'], 18)));
}

/** The mean parts of the slowest tenth of keys, which the 95th percentile lies among. */
async function slowestKeys(site: Site): Promise<void> {
  const page = await timedPage(site, PHONE);
  await page.goto(`${site.url}?seed=maple&rounds=20`);
  await atRest(page);
  await slowDown(page);
  await medianAnd95th(page, ROUNDS);
  const times: KeyTime[] = await page.evaluate('times');
  const slowest = times.sort((a, b) => b.duration - a.duration).slice(0, ROUNDS.length / 10);
  const meanOf = (part: keyof KeyTime): number => slowest.reduce((sum, time) => sum + time[part], 0) / slowest.length;
  const [wait, script] = [meanOf('wait'), meanOf('script')];
  const frame = meanOf('duration') - wait - script;
  report('the slowest tenth, slowed 4×', `waiting ${ms(wait)}; script ${ms(script)}; the frame ${ms(frame)}`);
  await page.close();
}

export async function benchKeys(): Promise<void> {
  await withSite(async (site) => {
    const page = await timedPage(site, PHONE);
    await page.goto(BARE_PAGE);
    await slowDown(page);
    report('bare page, CPU slowed 4×', await pressAndTime(page, ROUNDS));
    await slowestKeys(site);
    await keysWithoutStage(site);
  });
  for (const [candidates, screen, slowdown, runs] of KEY_CASES.slice(0, IS_QUICK ? 1 : undefined)) {
    const what = `${candidates} candidates, ${screen}${slowdown > 1 ? `, CPU slowed ${slowdown}×` : ''}`;
    await besideRelease(
      [
        [`${what}: median`, ms],
        [`${what}: p95`, ms],
      ],
      async (site) => {
        const page = await timedPage(site, screen === 'phone' ? PHONE : {});
        await page.goto(`${site.url}?seed=maple&rounds=20&candidates=${candidates}`);
        await atRest(page);
        await slowDown(page, slowdown);
        return medianAnd95th(page, ROUNDS);
      },
      { runs },
    );
  }
}

/** Runs in the page. After every frame it looks for a stage that has neither a picture nor its stand-in. */
function countBareFrames(): void {
  const frames = { bare: 0 };
  const probe = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  function hasPicture(canvas: HTMLCanvasElement | null): boolean {
    probe?.clearRect(0, 0, 1, 1);
    if (canvas) probe?.drawImage(canvas, 0, 0, 40, 40, 0, 0, 1, 1);
    return Boolean(probe?.getImageData(0, 0, 1, 1).data.slice(0, 3).some(Boolean));
  }
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    const stage = document.querySelector('.stage');
    const hasStandIn = stage?.querySelector('.stand-in')?.checkVisibility();
    if (stage && !hasStandIn && !hasPicture(stage.querySelector('canvas'))) frames.bare++;
    requestAnimationFrame(() => port2.postMessage(null));
  };
  port2.postMessage(null);
  Object.assign(window, { seenFrames: frames });
}

export const benchBareWall = (): Promise<void> =>
  besideRelease([['frames with a bare wall, in three rounds', String]], async ({ url, newPage }) => {
    const page = await newPage(PHONE);
    await page.addInitScript(countBareFrames);
    await page.goto(`${url}?seed=maple&rounds=20`);
    for (const key of repeated(['p', 'h', 'x', 'Enter'], 3)) {
      await page.waitForTimeout(400);
      await page.keyboard.press(key);
    }
    await atRest(page);
    return [await page.evaluate('seenFrames.bare')];
  });

/** Runs in the page. A seed for each round makes the most keys. */
function storeRounds(count: number): void {
  for (let round = 1; round <= count; round++) {
    const link = `?v=1&seed=stored-${round}&candidates=20&asks=3&accuracy=0.85&rounds=1`;
    const attempts = [{ link, startedAt: round, day: '2026-12-21', moves: ['ppppappppppah'] }];
    localStorage.setItem(`best-so-far:games:stored-${round}`, JSON.stringify({ v: 1, attempts }));
  }
}

export const benchHistory = (): Promise<void> =>
  withSite(async (site) => {
    for (const count of [0, 10_000]) {
      const page = await timedPage(site, PHONE);
      await page.goto(`${site.url}?page=daily`);
      await page.evaluate(storeRounds, count);
      const openings: number[] = [];
      for (let run = 0; run < 9; run++) {
        await page.goto(`${site.url}?seed=maple&rounds=20`);
        // The script has drawn the first candidate by then.
        openings.push(await page.evaluate('performance.getEntriesByType("navigation")[0].domContentLoadedEventEnd'));
        await atRest(page);
      }
      report(`${count} stored rounds: opening the game`, ms(percentile(openings, 0.5)));
      report(`${count} stored rounds: a key`, await pressAndTime(page, ROUNDS));
      await page.goto(`${site.url}?page=history`, { waitUntil: 'commit' });
      report(
        `${count} stored rounds: the History page`,
        ms(await timeOf(() => page.getByText('score over').first().waitFor())),
      );
      await page.close();
    }
  });

export const benchLab = (): Promise<void> =>
  withSite(async (site) => {
    const page = await timedPage(site);
    const keys = [...repeated(['ArrowRight'], 20), ...repeated(['ArrowLeft'], 20)];
    await page.goto(BARE_PAGE);
    report('bare page', await pressAndTime(page, keys));
    await page.goto(`${site.url}?page=lab&candidates=100&asks=10&accuracy=0.7`);
    for (const name of ['With no asks left', 'Accuracy']) {
      await page.getByRole('slider', { name }).focus();
      report(`100 candidates, 10 asks: the "${name}" slider`, await pressAndTime(page, keys));
    }
  });
