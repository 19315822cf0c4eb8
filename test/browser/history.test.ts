import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import saved from '../samples/v1/local-storage.json';
import {
  button,
  downloadBy,
  expectAccessible,
  link,
  newDevice,
  open,
  openOn,
  playRounds,
  press,
  queryOf,
  sees,
  site,
  statusOf,
  tableOf,
  upload,
} from './harness.ts';

const EXPORT = readFileSync('test/samples/v1/history.json', 'utf8');
const HISTORY = [
  ['unfinished Unfinished', '21 Dec 2026', '–', '0 of 0'],
  ['Week 3, Zoë 李', '21 Dec 2026', '16', '0 of 1'],
  ['Daily, 21 Dec 2026', '21 Dec 2026', '43', '0 of 5'],
  ['coached Coached', '21 Dec 2026', '16', '0 of 1'],
  ['hazel Replay', '21 Dec 2026', '100', '2 of 2'],
  ['hazel', '21 Dec 2026', '48', '1 of 2'],
];
const pastOf = (page) => tableOf(page, 'Past challenges');

test('storage of version 1 opens whole, and a past challenge reopens in review', async () => {
  const localStorage = Object.entries(saved).map(([name, value]) => ({ name, value }));
  const page = await open('', { storageState: { origins: [{ origin: site.url, localStorage }] } });
  expect(await statusOf(page)).toMatch(/^Candidate 2 .*2 asks left/);
  expect(await page.getByRole('switch', { name: 'Sound' }).isChecked()).toBe(false);
  await link(page, 'Class').click();
  await sees(page, /Your classes.*Week 3\s+Room XXJWLM/s);
  await link(page, 'History').click();
  await expect.poll(() => pastOf(page)).toEqual(HISTORY);
  // The replay and the coached round are left out.
  await sees(page, /41\s+score over 8 rounds\s+1\s+won, to the solver's 5/);
  await expectAccessible(page);
  await link(page, 'hazel').last().click();
  await sees(page, /You scored 48 out of 100.*gave away 30\.2/s);
  await button(page, 'Round 2').click();
  await sees(page, 'You hired candidate 1');
  expect(await page.getByRole('complementary').count()).toBe(0);
});

test('an export of version 1 imports by merging, exports again, and can be erased', async () => {
  const page = await open('?seed=mine');
  await playRounds(page, ['h']);
  await link(page, 'History').click();
  await upload(page, ['history.json', EXPORT]);
  await sees(page, 'Imported 7 challenges.');
  await upload(page, ['history.json', Buffer.from(`\ufeff${EXPORT}`, 'utf16le')]);
  await sees(page, 'Imported 0 challenges. 7 already here.');
  await upload(page, ['cut.json', EXPORT.slice(0, 300)]);
  await sees(page, 'cut.json: This file is incomplete');
  await expect.poll(async () => (await pastOf(page)).filter(([name]) => name !== 'mine')).toEqual(HISTORY);
  const exported = await downloadBy(page, button(page, 'Export'));

  expect(exported).toMatch(/^[ -~]+\n$/);

  const newPhone = await open('?page=history');
  await upload(newPhone, ['history.json', exported]);
  await expect.poll(() => pastOf(newPhone)).toEqual(await pastOf(page));
  await button(newPhone, 'Erase history').click();
  await button(newPhone, 'Yes').click();
  await newPhone.reload();
  await sees(newPhone, 'Nothing yet');
});

test("a streak of whole rounds carries over to the daily's hard calls", async () => {
  const device = await newDevice();
  await device.clock.install({ time: new Date('2027-03-14T12:00:00') });
  const page = await openOn(device, '?daily=2027-03-14');
  await playRounds(page, [...'hhhhh']);
  await device.clock.setSystemTime(new Date('2027-03-15T12:00:00'));
  await page.goto(`${site.url}?page=daily`);
  await button(page, "Play today's").click();
  await playRounds(page, [...'hhhhh']);
  await link(page, 'Daily').click();
  await sees(page, /\d of 5 calls right\s+Streak: 2 days.*The next daily comes at midnight, in 12 hours/s);
});

test('a rule gets its line before a call of the daily only until it has been met', async () => {
  const page = await openOn(await newDevice(), '?daily=2026-12-21&calls=1');
  const line = 'You see only how each ranks so far';
  await sees(page, line);
  await playRounds(page, ['h']);
  await button(page, 'Next round').press('Enter');
  await sees(page, /Round 2 of 5.*You take over/s);
  await page.goto(`${site.url}?daily=2026-12-22&calls=1`);
  await page.waitForLoadState('networkidle');
  expect(await page.locator('.round').innerText()).not.toContain(line);
});

test('at 00:30 in New York, the day after the clocks change, the daily is the 15th; its first attempt counts', async () => {
  const device = await newDevice({ timezoneId: 'America/New_York' });
  await device.clock.install({ time: new Date('2027-03-15T00:30:00-04:00') });
  const page = await openOn(device, '?page=daily');
  await button(page, "Play today's").click();
  expect(queryOf(page)).toBe('?v=3&calls=1&daily=2027-03-15');
  expect(await page.getByRole('switch', { name: 'Coach' }).count()).toBe(0);
  await playRounds(page, ['h', 'h', 'h', 'h', 'h']);
  await page.goto(`${site.url}?daily=2027-03-15&calls=1`);
  await sees(page, /\d of 5 calls right.*Day 1 of a streak.*in 2[34] hours/s);
  await expectAccessible(page);
  await link(page, 'Daily').click();
  await sees(page, 'Streak: 1 day');

  await page.goto(`${site.url}?daily=2027-03-14`);
  await sees(page, 'Candidate 1 of 20');
  await press(page, 'aa');
  expect(await statusOf(page)).toContain('3 asks left');
  await page.goto(`${site.url}?daily=2027-03-20`);
  await sees(page, 'is not out yet');
});
