/** No browser gets a blank page, and none that can play sees the notice. */
import { pathToFileURL } from 'node:url';
import { test as base, expect } from 'vitest';
import { launchBrowser } from '../../scripts/browser.js';
import { newDevice, sees, site } from '../browser/harness.ts';

const MAIN_SCRIPT = /\/index-[\w-]{8}\.js$/;
const REASONS = { load: 'did not load', old: 'too old', disk: 'from a file on disk' };

async function expectNotice(page, ...reasons) {
  await sees(page, 'Best So Far cannot start');
  const text = await page.locator('body').innerText();
  expect(Object.keys(REASONS).filter((reason) => text.includes(REASONS[reason]))).toEqual(reasons);
  expect(await page.locator('main').count()).toBe(0);
}

/** A page of its own, since the harness fails a test on the script errors that these tests cause. */
const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern
  async page({}, use) {
    const browser = await launchBrowser([], { isForTests: true });
    await use(await browser.newPage({ reducedMotion: 'reduce', serviceWorkers: 'block' }));
    await browser.close();
  },
});

test('a browser older than Safari 15.4 is told to update', async ({ page }) => {
  await page.addInitScript(() => delete Array.prototype.findLast);
  await page.goto(site.url);
  await expectNotice(page, 'old');
});

test.for([
  ['does not arrive', (route) => route.abort()],
  ['is not on the host', (route) => route.fulfill({ status: 404 })],
  ['is cut short', (route) => route.fulfill({ contentType: 'text/javascript', body: 'function (' })],
  ['throws', (route) => route.fulfill({ contentType: 'text/javascript', body: 'throw 1' })],
])('a main script that %s is reported', async ([, answer], { page }) => {
  await page.route(MAIN_SCRIPT, answer);
  await page.goto(site.url);
  await expectNotice(page, 'load');
});

test('when no script arrives at all, every reason is given', async ({ page }) => {
  await page.route('**/*.js', (route) => route.abort());
  await page.goto(site.url);
  await expectNotice(page, 'load', 'old', 'disk');
});

test.for([
  ['dist/site/index.html', ['disk']],
  ['index.html', ['load', 'old', 'disk']],
])('%s opened from disk says what to do', async ([file, reasons], { page }) => {
  await page.goto(pathToFileURL(file).href);
  await expectNotice(page, ...reasons);
});

test.each([
  ['the main script', MAIN_SCRIPT],
  ['the check', /start-check\.js$/],
])('nothing shows while %s is on its way', async (_, script) => {
  const page = await (await newDevice()).newPage();
  // Animations stand still, so that a slow machine cannot outlast the style that hides the notice.
  const session = await page.context().newCDPSession(page);
  await session.send('Animation.setPlaybackRate', { playbackRate: 0 });
  const held = new Promise((resolve) => page.route(script, resolve));
  await page.goto(`${site.url}?seed=maple`, { waitUntil: 'commit' });
  const notice = page.locator('#cannot-start');
  await notice.waitFor({ state: 'attached' });
  await expect.poll(() => page.evaluate(() => document.styleSheets.length)).toBe(1);
  expect(await notice.isVisible()).toBe(false);
  await (await held).continue();
  await sees(page, 'Candidate 1 of');
  expect(await notice.count()).toBe(0);
});

test.for([
  ['?page=lab', /\/lab-page-[\w-]{8}\.js$/],
  ['?asks=x', /\/bad-link-page-[\w-]{8}\.js$/],
])('when the code for %s does not arrive, the page says so and offers to play on', async ([query, code], { page }) => {
  await page.route(code, (route) => route.abort());
  await page.goto(site.url + query);
  await sees(page, /This page could not be shown\s+Check your connection/);
  await page.getByRole('link', { name: 'Play on' }).click();
  await sees(page, /Year 1.*Candidate 1 of 8/s);
});
