/** Ways to drive the built site in a real browser. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

import { expect } from 'vitest';
import { review } from '../../src/index.ts';
import { scratchFolder } from '../command.ts';
import { blankPageOn, newDevice, site } from './device.ts';
import { phrase } from './phrases.ts';

export { DESKTOP, LAN_HOST, newDevice, PHONE, site } from './device.ts';

/** What the made-up language puts after each letter. Playwright's locators pass over it, and so does `sees`. */
export const LETTER_MARK = '\u200b';

export const STAGE_SCRIPT = /\/stage-[\w-]{8}\.js$/;

/** `address` is a query, or a whole link. */
export async function openOn(device, address) {
  const page = await blankPageOn(device);
  await page.goto(new URL(address, site.url).href);
  await page.locator('main').waitFor();
  return page;
}

export const open = async (address, options) => openOn(await newDevice(options), address);

export const button = (page, name) => page.getByRole('button', { name: new RegExp(`^${name}`) });
export const link = (page, name) => page.getByRole('link', { name, exact: true });
export const statusOf = (page) => page.getByRole('status').innerText();
// biome-ignore lint/performance/useDomNodeTextContent: hidden text must not count as seen
const textOf = async (page) => (await page.evaluate(() => document.body.innerText)).replaceAll(LETTER_MARK, '');
export const sees = (page, text) => expect.poll(() => textOf(page)).toMatch(text);
export const clipboardOf = (page) => page.evaluate(() => navigator.clipboard.readText());
export const queryOf = (page) => new URL(page.url()).search;

export async function press(page, keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Presses a clicker's key, once the last press is no longer taken for half of a doubled one. */
export async function clickerKey(page, key = 'PageDown') {
  await page.locator('.actions.unsettled').waitFor({ state: 'detached' });
  await page.keyboard.press(key);
}

export async function clicks(projector, key, outcome) {
  await clickerKey(projector, key);
  await sees(projector, outcome);
}

/** Plays a whole challenge by keyboard, and stops on the result of its last round. */
export async function playRounds(page, rounds) {
  for (const [index, moves] of rounds.entries()) {
    // After a click, the game would make the next one wait, in case it is half of a double tap.
    if (index > 0) await button(page, await phrase(page, 'result.next.round')).press('Enter');
    await page.locator('.round').waitFor();
    await press(page, moves);
    const headline = await phrase(
      page,
      ['you.parade', 'you.won', 'you.wonForGoal', 'you.lost', 'tooGood'].map((key) => `result.headline.${key}`),
    );
    await page.getByRole('heading', { name: new RegExp(`^${headline}`) }).waitFor();
  }
}

/** Returns where the download was saved. */
export async function saveBy(page, control) {
  const [download] = await Promise.all([page.waitForEvent('download'), control.click()]);
  const path = join(scratchFolder(), download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

export const downloadBy = async (page, control) => readFileSync(await saveBy(page, control), 'utf8');

export const upload = (page, ...files) =>
  page
    .locator('input[type=file]')
    .setInputFiles(files.map(([name, content]) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(content) })));

export function tableOf(page, name) {
  const rows = page.getByRole('region', { name }).locator('tbody tr');
  return rows.evaluateAll((all) =>
    all.map((row) => [...row.cells].map((cell) => cell.textContent.replace(/\s+/g, ' ').trim())),
  );
}

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');

/** Loading axe takes as long as a check, so each document loads it once. */
async function violationsIn(page) {
  for (const frame of page.frames()) if (await frame.evaluate('!window.axe')) await frame.evaluate(AXE);
  return page.evaluate(async () => {
    const { violations } = await axe.run({ resultTypes: ['violations'] });
    return violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html.slice(0, 120))}`);
  });
}

/** Nothing for axe to find, no NaN, and nothing that makes the page scroll sideways. */
export async function expectAccessible(page) {
  expect(await violationsIn(page)).toEqual([]);
  expect(await textOf(page)).not.toMatch(/NaN|undefined|\[object|\{\{/);
  const overflowing = await page
    .locator('html, .scroll, dialog[open]')
    .evaluateAll((all) => all.filter((each) => each.scrollWidth > each.clientWidth + 1).map((each) => each.className));
  expect(overflowing).toEqual([]);
}

/** The keys that play the try in the page's address perfectly. A skip would pass over a stranger's tests. */
export function perfectKeys(page) {
  const { rounds } = review(page.url());
  return rounds.flatMap(({ solver }) => solver?.decisions.map(({ move }) => move[0]).join('') ?? []);
}
