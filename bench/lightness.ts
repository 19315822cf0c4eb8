/** What the game takes: bytes, time while idle, and memory. */
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { poseAsGraphicsCard } from '../scripts/browser.js';
import { atRest, BARE_PAGE, report, withSite } from './measure.ts';

function gzipped(files: Iterable<string>): string {
  const bytes = [...files].reduce(
    (sum, file) => sum + gzipSync(readFileSync(`dist/site/${file}`), { level: 9 }).length,
    0,
  );
  return `${(bytes / 1000).toFixed(0)} KB`;
}

export const benchWeight = (): Promise<void> =>
  withSite(async ({ url, newPage }) => {
    const fetched = new Set(['index.html']);
    const page = await newPage();
    page.on('requestfinished', (request) => {
      if (request.url().startsWith(url)) fetched.add(new URL(request.url()).pathname.slice(1) || 'index.html');
    });
    // Only what the page itself names is let through, and a move is made to show that this is enough.
    const html = readFileSync('dist/site/index.html', 'utf8');
    await page.route('**/assets/*.{js,css}', (route) =>
      html.includes(new URL(route.request().url()).pathname) ? route.continue() : route.abort(),
    );
    await page.goto(`${url}?seed=first`);
    await page.keyboard.press('p');
    await page.getByRole('status').getByText('Candidate 2').waitFor();
    report(
      'HTML, CSS and script before the first move',
      gzipped([...fetched].filter((file) => /\.(html|css|js)$/.test(file))),
    );

    await page.unrouteAll();
    await page.goto(`${url}?seed=maple`);
    await atRest(page);
    for (const key of 'ssah') await page.keyboard.press(key);
    await page.getByText('Perfect play wins').waitFor();
    report('a round, with stage, faces, fonts and sound', gzipped(fetched));
    const all = readdirSync('dist/site/assets').map((name) => `assets/${name}`);
    report('every page, as kept for offline use', gzipped(['index.html', 'sw.js', ...all]));
  });

async function metricsOf(page: Page): Promise<() => Promise<Record<string, number>>> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  return async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  };
}

async function busyShare(page: Page): Promise<string> {
  const metrics = await metricsOf(page);
  const before = await metrics();
  await page.waitForTimeout(5000);
  const after = await metrics();
  return `${((100 * (after.TaskDuration - before.TaskDuration)) / (after.Timestamp - before.Timestamp)).toFixed(2)}%`;
}

export const benchIdle = (): Promise<void> =>
  withSite(async ({ url, newPage }) => {
    const page = await newPage();
    await page.goto(BARE_PAGE);
    const bare = await busyShare(page);
    await page.goto(`${url}?seed=maple`);
    await atRest(page);
    for (const key of 'ssa') await page.keyboard.press(key);
    await page.waitForTimeout(1000);
    await atRest(page);
    report('main thread busy while the player thinks', `${await busyShare(page)}; bare page ${bare}`);
  });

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

export const benchMemory = (): Promise<void> =>
  withSite(async ({ url, newPage }) => {
    const page = await newPage({ viewport: { width: 390, height: 700 } });
    await page.addInitScript(poseAsGraphicsCard);
    await page.addInitScript(countTextures);
    await page.goto(url);
    const metrics = await metricsOf(page);
    const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;
    for (let round = 1; round <= 200; round++) {
      await atRest(page);
      // X skips the parade, and Enter starts a round with new faces.
      for (const key of ['p', 'a', 'p', 'h', 'x', 'Enter']) {
        await page.keyboard.press(key);
        await page.evaluate(() => new Promise(requestAnimationFrame));
      }
      if (![20, 50, 100, 150, 200].includes(round)) continue;
      await atRest(page);
      await page.requestGC();
      const [{ JSHeapUsedSize, Nodes }, textures] = [await metrics(), Number(await page.evaluate('textureBytes()'))];
      const saved = await page.evaluate(
        () => Object.keys(localStorage).filter((key) => key.includes(':games:')).length,
      );
      report(
        `after ${saved} rounds`,
        `heap ${megabytes(JSHeapUsedSize)}; textures ${megabytes(textures)}; ${Nodes} nodes`,
      );
    }
  });
