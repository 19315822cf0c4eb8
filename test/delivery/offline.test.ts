/** The built site on a bare static host, in a folder. */
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { getMimeType } from 'hono/utils/mime';
import { expect, onTestFinished, test } from 'vitest';
import { button, link, open, openOn, playRounds, press, sees, statusOf } from '../browser/harness.ts';

const FOLDER = '/course/week 3/';

/** After `release`, every script has a new name, and the old ones are gone. */
async function staticHost() {
  let released = false;
  const server = createServer((request, response) => {
    const asked = decodeURIComponent(request.url.split('?')[0]).replace(FOLDER, '') || 'index.html';
    if (asked.startsWith('papers')) return response.writeHead(200, { 'Content-Type': 'text/html' }).end('My papers');
    const file = `dist/site/${asked.replace('.new.js', '.js')}`;
    const isGone = released && /^assets.*(?<!\.new)\.js$/.test(asked);
    if (isGone || !existsSync(file)) return response.writeHead(404).end();
    const content = readFileSync(file);
    const renamed = () =>
      `${content}`
        .replace(/(-[\w-]{8})\.js/g, '$1.new.js')
        .replace(/(words-[\w-]+)\.json/g, '$1.new.json')
        .replaceAll('revision:"', 'revision:"new');
    response.writeHead(200, { 'Content-Type': getMimeType(file) ?? 'audio/wav', 'Cache-Control': 'no-store' });
    return response.end(released && /\.(html|js)$/.test(file) ? renamed() : content);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stop = () => {
    server.close();
    server.closeAllConnections();
  };
  onTestFinished(stop);
  const release = () => {
    released = true;
  };
  return { url: `http://127.0.0.1:${server.address().port}${FOLDER}`, stop, release };
}

async function firstVisit(address) {
  const page = await open(address, { serviceWorkers: 'allow', stage: true });
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
  return page;
}

test('after one visit, every page and any new link works with no network', async () => {
  const host = await staticHost();
  const page = await firstVisit(host.url);
  const session = await page.context().newCDPSession(page);
  const { errors, data } = await session.send('Page.getAppManifest');
  expect([errors, JSON.parse(data)]).toMatchObject([
    [],
    { display: 'standalone', icons: [{ sizes: '192x192' }, { sizes: '512x512' }] },
  ]);
  await link(page, 'Class').click();
  await sees(page, "Rooms need the game's own server");
  host.stop();

  await page.goto(`${host.url}?seed=never-seen&candidates=7`);
  await page.locator('canvas').waitFor();
  await playRounds(page, ['pph']);
  for (const [query, text] of [
    ['?page=daily', 'Another day'],
    ['?page=career', 'Take the job'],
    ['?page=puzzles', 'Which is best'],
    ['?page=history', 'never-seen'],
    ['?page=collect&sample=1', 'Judge the choice'],
    ['index.html?page=lab&race=100', 'Race them'],
  ]) {
    await page.goto(host.url + query);
    await sees(page, text);
  }
  await button(page, 'Start the race').click();
  await sees(page, '100 rounds played');
});

test("the worker leaves a neighbour's pages alone", async () => {
  const host = await staticHost();
  const page = await firstVisit(host.url);
  for (const path of ['papers/', 'papers/index.html', 'papers/2027/?sort=date']) {
    await page.goto(host.url + path);
    expect(await page.locator('body').innerText()).toBe('My papers');
  }
});

test('an update interrupts no round, and strands no tab', async () => {
  const host = await staticHost();
  const playing = await firstVisit(`${host.url}?seed=maple`);
  const isNew = (page) =>
    page.evaluate(() => document.querySelector('script').src.includes('.new.')).catch(() => false);
  await press(playing, 'pp');
  host.release();
  const other = await openOn(playing.context(), `${host.url}?page=daily`);
  await other.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect
    .poll(() => other.evaluate(async () => (await navigator.serviceWorker.ready).waiting?.state))
    .toBe('installed');

  await link(other, 'Lab').click();
  await sees(other, 'The optimal policy');
  expect(await statusOf(playing)).toMatch(/^Candidate 3 /);
  await press(playing, 'h');
  await button(playing, 'Details').click();
  await button(playing, 'Step through').click();
  await sees(playing, /Move \d of 3/);
  expect([await isNew(playing), await isNew(other)]).toEqual([false, false]);

  await other.close();
  await expect.poll(() => playing.evaluate(async () => (await navigator.locks.query()).held.length)).toBe(1);
  await link(playing, 'History').click();
  await expect.poll(() => isNew(playing)).toBe(true);
  await sees(playing, 'score over 1 round');
});

test('only the chosen language is kept, and it works with no network, even after an update', async () => {
  const host = await staticHost();
  const page = await firstVisit(`${host.url}?lang=es`);
  const keptWords = () =>
    page.evaluate(async () => {
      const all = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
      return all.flat().flatMap(({ url }) => /\/words-(\w+)/.exec(url)?.[1] ?? []);
    });
  expect(await keptWords()).toEqual(['es']);
  host.release();
  await page.evaluate(async () => (await navigator.serviceWorker.ready).update());
  await expect
    .poll(() => page.evaluate(async () => (await navigator.serviceWorker.ready).waiting?.state))
    .toBe('installed');
  host.stop();
  // The new version takes over once no tab is open.
  const device = page.context();
  await page.close();
  async function careerOfNewVersion() {
    const tab = await openOn(device, `${host.url}?page=career&lang=es`);
    const isNew = await tab.evaluate(() => document.querySelector('script').src.includes('.new.'));
    const heading = isNew && (await tab.locator('html[lang=es] main h1').textContent());
    await tab.close();
    return heading;
  }
  await expect.poll(careerOfNewVersion, { interval: 1000 }).toBeTruthy();
});
