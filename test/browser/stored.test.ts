/** What a released version left in a browser: a teacher's classes and preferences, a streak, and today's rounds. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sample } from '../classroom/files.ts';
import first from '../samples/v1/first-class.json';
import matched from '../samples/v1/matched-classes.json';
import player from '../samples/v1/player-device.json';
import saved from '../samples/v1/teacher-device.json';
import migrated from '../samples/v2/teacher-device.json';
import { button, link, newDevice, openOn, sees, site, tableOf, upload } from './harness.ts';

/** Runs in the page. The sample holds each file's bytes in Base64. */
async function fillIndexedDb(files) {
  const opening = indexedDB.open('best-so-far');
  opening.onupgradeneeded = () => {
    const store = opening.result.createObjectStore('hand-ins');
    for (const [key, file] of Object.entries(files)) {
      store.put({ ...file, bytes: Uint8Array.from(atob(file.bytes), (letter) => letter.charCodeAt(0)) }, key);
    }
  };
  await new Promise((resolve) => opening.addEventListener('success', resolve));
}

function deviceWith(values) {
  const localStorage = Object.entries(values).map(([name, value]) => ({ name, value }));
  return newDevice({ storageState: { origins: [{ origin: site.url, localStorage }] } });
}

test("a player's device of version 1 opens with its stars, its streaks and its tries", async () => {
  const page = await openOn(await deviceWith(player), '?page=career');
  await sees(page, /★ 12 of 42/);
  await button(page, 'Go on with round 2').click();
  await sees(page, 'Round 2 of 6');
  await link(page, 'Puzzles').click();
  await sees(page, /Streak 12\s+Record 12.*Which is best/s);
  await page.goto(`${site.url}?page=puzzles&streak=ash`);
  await sees(page, /Streak 4.*was wrong/s);
  await link(page, 'History').click();
  await link(page, 'career-box').click();
  await sees(page, 'Round 2 of 4');
  expect(await page.getByRole('complementary').count()).toBe(0);
});

test('the first class, and one that graded a daily, keep their files, their exercises and their marking', async () => {
  const page = await openOn(await deviceWith(first.localStorage), '?seed=oak');
  await page.evaluate(fillIndexedDb, first.indexedDB);
  const marksAt = async (classId) => {
    await page.goto(`${site.url}?page=collect&class=${classId}`);
    await button(page, 'Marks').click();
    await sees(page, 'different challenge');
    return (await tableOf(page, 'Marks by student'))
      .filter((row) => row.at(-1))
      .map((row) => `${row[0]} ${row.at(-1)}`);
  };
  expect(await marksAt('first')).toEqual(['Cy 25']);
  expect(await marksAt('1798138241546')).toEqual(['Cy 25']);
  expect(await page.locator('select').nth(1).inputValue()).toContain('seed=career-liar-maple');
  expect(await page.evaluate(() => Object.keys(localStorage).filter((key) => /report|marking/.test(key)))).toEqual([]);
  expect(await page.getByRole('complementary').count()).toBe(0);
});

// The files in IndexedDB are the same in both.
test.each([
  [1, saved],
  [2, migrated],
])("a teacher's device of version %i opens whole", async (_, { localStorage: values }) => {
  const device = await deviceWith(values);
  await device.clock.setFixedTime('2026-12-24T12:00');
  const page = await openOn(device, '?seed=oak');
  await page.evaluate(fillIndexedDb, saved.indexedDB);
  await sees(page, /Today's score\s+0/);
  await page.goto(`${site.url}?page=puzzles&streak=maple`);
  await sees(page, /Hiring was/);

  await page.goto(`${site.url}?page=class`);
  await sees(page, /Week 3\s+Room \w+/);
  expect(await page.evaluate(() => localStorage['best-so-far:handed-out'])).toContain('&rounds=2&for=pace&by=link"');
  await button(page, 'Open a room').click();
  await button(page, 'Project the lesson').click();
  await button(page, 'Next').click();
  await sees(page, 'Timer: 20 s');

  await page.goto(`${site.url}?page=class`);
  // Marks is open from the first frame, so it would show any question that a stored choice has already answered.
  await page.addInitScript(() => history.replaceState({ tab: 'marks' }, ''));
  await page.goto(await link(page, 'on-time.csv').evaluate(({ href }) => href));
  await sees(page, '0 of 4 students on the list');
  expect(await tableOf(page, 'Marks by student')).toEqual([
    ['Ann', expect.stringMatching(/^whose\?/), '8', ''],
    ['Ann ann@u.edu', expect.stringMatching(/^duplicate You chose not to count/), '11', ''],
  ]);
  await button(page, 'Give to Ann Lee').click();
  await expect.poll(async () => (await tableOf(page, 'Marks by student'))[0].at(-1)).toBe('4');
  expect(await page.getByRole('complementary').count()).toBe(0);
});

test('classes whose encodings were once guessed keep the columns and matches that their teacher chose', async () => {
  const page = await openOn(await deviceWith(matched.localStorage), '?page=daily');
  await page.evaluate(fillIndexedDb, matched.indexedDB);
  const openClass = async (name) => {
    await page.goto(`${site.url}?page=class`);
    await link(page, name).click();
  };
  // The connection drops as the classes are first brought up to date, and that must cost no choice.
  await page.route(/\/zip-[^/]*\.js$/, (route) => route.abort());
  await page.goto(`${site.url}?page=class`);
  await sees(page, 'Your classes');
  await page.unrouteAll();
  await openClass('windows-names.zip');
  await sees(page, /Diaz, Cy.*You said whose it is/s);
  await openClass('gbk.csv');
  await sees(page, /Ben Roy\s+Tomas · 陈大山.*You said whose it is/s);
  expect(await page.getByLabel('ID column').inputValue()).toBe('姓名');

  await button(page, 'Marks').click();
  const renumbered = `${sample('moodle-blind-named.csv')}`
    .replace('Participant 12', 'Participant 14')
    .replace('Participant 13', 'Participant 12');
  await upload(page, ['week-4.csv', renumbered]);
  await sees(page, /0 of 3 students.*on another list/s);
});

test('a room that was kept opens whole, with no server that has it', async () => {
  const value = JSON.stringify({ v: 1, key: 'gone', seen: 0, title: 'Week 4' });
  const page = await openOn(await deviceWith({ 'best-so-far:teacher:CFGHJK': value }), '?seed=oak');
  const bytes = readFileSync('test/samples/v3/kept-room.json').toString('base64');
  await page.evaluate(fillIndexedDb, { 'room-CFGHJK/1798145000000': { v: 1, name: 'room.json', bytes } });
  await page.goto(`${site.url}?page=class`);
  await link(page, 'Week 4').click();
  await sees(page, 'the copy that your browser kept');
  await button(page, 'Marks').click();
  await expect
    .poll(async () => (await tableOf(page, 'Marks by student')).map(([name, , score, mark]) => [name, score, mark]))
    .toEqual([
      ['Zoë 李', '0', '10'],
      ['Idle', '', ''],
    ]);
});
