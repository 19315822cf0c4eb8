/** What the game takes: bytes, time while idle, and memory. */
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { poseAsGraphicsCard } from '../scripts/browser.js';
import { atRest, BARE_PAGE, megabytes, report, type Site, withSite } from './measure.ts';
import { besideRelease, type Measure } from './release.ts';

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} KB`;

async function weigh({ url, root, newPage }: Site): Promise<number[]> {
  const read = (file: string): Buffer => readFileSync(`${root}/dist/site/${file}`);
  const gzipped = (files: string[]): number =>
    files.reduce((sum, file) => sum + gzipSync(read(file), { level: 9 }).length, 0);
  const fetched = new Set(['index.html']);
  const page = await newPage();
  page.on('requestfinished', (request) => {
    if (request.url().startsWith(url)) fetched.add(new URL(request.url()).pathname.slice(1) || 'index.html');
  });
  // Only what the page itself names is let through, and a move is made to show that this is enough.
  await page.route('**/assets/*.{js,css}', (route) =>
    read('index.html').includes(new URL(route.request().url()).pathname) ? route.continue() : route.abort(),
  );
  await page.goto(`${url}?seed=first`);
  await page.keyboard.press('p');
  await page.getByRole('status').getByText('Candidate 2').waitFor();
  const first = gzipped([...fetched].filter((file) => /\.(html|css|js)$/.test(file)));

  await page.unrouteAll();
  await page.goto(`${url}?seed=maple`);
  await atRest(page);
  for (const key of 'ssah') await page.keyboard.press(key);
  await page.getByText('The solver hired').waitFor();
  // Sounds, and whatever the result fetches ahead, are still on their way.
  await page.waitForTimeout(5000);
  const all = readdirSync(`${root}/dist/site/assets`)
    .filter((name) => !/\.(br|gz)$/.test(name))
    .map((name) => `assets/${name}`);
  const words = all.filter((file) => file.startsWith('assets/words-'));
  const kept = ['index.html', 'sw.js', ...all.filter((file) => !words.includes(file))];
  return [first, gzipped([...fetched]), gzipped(kept), Math.max(0, ...words.map((file) => gzipped([file])))];
}

export const benchWeight = (): Promise<void> =>
  besideRelease(
    [
      ['HTML, CSS and script before the first move', kilobytes],
      ['a round, with stage, faces, fonts and sound', kilobytes],
      ['every page, as kept for offline use', kilobytes],
      ['the largest translation', kilobytes],
    ],
    weigh,
  );

async function metricsOf(page: Page): Promise<() => Promise<Record<string, number>>> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  return async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  };
}

const percent = (share: number): string => `${(100 * share).toFixed(2)}%`;

async function busyShare(page: Page): Promise<number> {
  const metrics = await metricsOf(page);
  const before = await metrics();
  await page.waitForTimeout(5000);
  const after = await metrics();
  return (after.TaskDuration - before.TaskDuration) / (after.Timestamp - before.Timestamp);
}

export async function benchIdle(): Promise<void> {
  await withSite(async ({ newPage }) => {
    const page = await newPage();
    await page.goto(BARE_PAGE);
    report('main thread busy on a bare page', percent(await busyShare(page)));
  });
  await besideRelease([['main thread busy while the player thinks', percent]], async ({ url, newPage }) => {
    const page = await newPage();
    await page.goto(`${url}?seed=maple`);
    await atRest(page);
    for (const key of 'ssa') await page.keyboard.press(key);
    // Long enough for a newcomer's hint to have played.
    await page.waitForTimeout(5000);
    await atRest(page);
    return [await busyShare(page)];
  });
}

/** Runs in the page. It keeps the size of every texture that WebGL holds. */
function countTextures(): void {
  const sizes = new Map<unknown, number>();
  const gl = WebGLRenderingContext.prototype;
  const { texImage2D, deleteTexture } = gl;
  gl.texImage2D = function (this: WebGLRenderingContext, ...args: unknown[]): void {
    const { width, height } = (args.length === 6 ? args[5] : { width: args[3], height: args[4] }) as ImageData;
    sizes.set(this.getParameter(this.TEXTURE_BINDING_2D), 4 * width * height);
    Reflect.apply(texImage2D, this, args);
  };
  gl.deleteTexture = function (texture): void {
    sizes.delete(texture);
    deleteTexture.call(this, texture);
  };
  Object.assign(window, { textureBytes: () => [...sizes.values()].reduce((sum, size) => sum + size, 0) });
}

const ROUNDS_READ = [20, 100, 200];

async function memoryOverRounds({ url, newPage }: Site): Promise<number[]> {
  const page = await newPage({ viewport: { width: 390, height: 700 } });
  await page.addInitScript(poseAsGraphicsCard);
  await page.addInitScript(countTextures);
  await page.goto(`${url}?page=play`);
  const metrics = await metricsOf(page);
  const figures: number[] = [];
  for (let round = 1; round <= Math.max(...ROUNDS_READ); round++) {
    await atRest(page);
    // X skips the parade, and Enter starts a round with new faces.
    for (const key of ['p', 'a', 'p', 'h', 'x', 'Enter']) {
      await page.keyboard.press(key);
      await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
    }
    if (!ROUNDS_READ.includes(round)) continue;
    await atRest(page);
    await page.requestGC();
    figures.push((await metrics()).JSHeapUsedSize, Number(await page.evaluate('textureBytes()')));
  }
  return figures;
}

export const benchMemory = (): Promise<void> =>
  besideRelease(
    ROUNDS_READ.flatMap((round): Measure[] => [
      [`script heap after ${round} rounds`, megabytes],
      [`textures after ${round} rounds`, megabytes],
    ]),
    memoryOverRounds,
  );
