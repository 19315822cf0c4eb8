/** The game as one file, opened from disk with no network. */
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import {
  button,
  clipboardOf,
  expectAccessible,
  link,
  newDevice,
  open,
  openOn,
  playRounds,
  saveBy,
  sees,
  site,
} from '../browser/harness.ts';
import { packaged, runJson } from '../command.ts';

const GAME = 'dist/site/best-so-far.html';
const EXERCISE = '?seed=maple&rounds=2&exercise=Week+3';
const ROUNDS = ['pppah', 'ppppppph'];

async function fromDisk(path, query = '') {
  const device = await newDevice({ offline: true });
  const fetched = [];
  device.on('request', (request) => /^(data|blob):/.test(request.url()) || fetched.push(request.url()));
  return Object.assign(await openOn(device, pathToFileURL(path).href + query), { fetched });
}

const sameBytes = (...paths) => readFileSync(paths[0]).equals(readFileSync(paths[1]));

test('a round plays on the stage, and every page opens, with nothing fetched', async () => {
  const page = await fromDisk(GAME, '?seed=maple');
  await page.locator('canvas[data-moving=false]').waitFor();
  await playRounds(page, ['pppah']);
  await sees(
    page,
    new RegExp(`score\\s+${Math.round(runJson('review', '--seed', 'maple', '--moves', 'pppah').score)}\\b`),
  );
  await expectAccessible(page);
  const pages = { Career: 'Take the job', Puzzles: 'Which is best', Daily: 'Another day', History: 'maple' };
  for (const [name, text] of Object.entries({ ...pages, Lab: 'The optimal policy' })) {
    await link(page, name).click();
    await sees(page, text);
  }
  await button(page, 'Start the race').click();
  await sees(page, /[1-9][\d,]* rounds played/);
  expect(page.fetched).toHaveLength(1);
  await page.reload();
  await sees(page, 'The optimal policy');
});

test('its policy allows no other script, and no request', async () => {
  const policy = /Content-Security-Policy" content="([^"]*)/.exec(readFileSync(GAME, 'utf8'))[1];
  expect(policy).toMatch(/^default-src 'none'; script-src( 'sha256-[\w+/=]+')+; style-src 'sha256-[\w+/=]+';/);
  expect(policy).not.toMatch(/unsafe|http|\*|'self'/);
});

test('a teacher with only the file hands out an exercise, and collects what a student pastes', async () => {
  const teacher = await fromDisk(GAME, `${EXERCISE}&page=class&for=homework`);
  await teacher.getByText('Other ways to hand it out').first().click();
  expect(await teacher.getByLabel('As a link').count()).toBe(0);
  await teacher.getByLabel('In Moodle').check();
  const zip = await saveBy(teacher, button(teacher, 'Download the package'));
  expect(sameBytes(zip, packaged('a.zip', EXERCISE))).toBe(true);
  await teacher.getByLabel('As a file').check();
  const file = await saveBy(teacher, button(teacher, 'Download the file'));
  expect(file).toMatch(/best-so-far-week-3\.html$/);
  expect(sameBytes(file, packaged('a.html', EXERCISE))).toBe(true);

  const student = await fromDisk(file);
  await student.getByLabel('Your name').fill('Zoë');
  await button(student, 'Start').click();
  await playRounds(student, ROUNDS);
  await button(student, 'Finish and hand in').click();
  const result = await student.getByLabel('Your result link').inputValue();
  expect(result).toMatch(/^best-so-far\?v=1&check=/);

  await link(teacher, 'Collect hand-ins').click();
  await teacher.getByRole('textbox').fill(`Here is mine: ${result}`);
  await button(teacher, 'Add').first().click();
  await sees(teacher, /Zoë/);
});

test('a copy with an exercise built in makes copies of its own', async () => {
  const page = await fromDisk(packaged('a.html', '?seed=other&exercise=Old'), `${EXERCISE}&page=class&by=file`);
  expect(sameBytes(await saveBy(page, button(page, 'Download the file')), packaged('a.html', EXERCISE))).toBe(true);
});

test('from disk, a result is shared as a file, which opens on the challenge', async () => {
  const page = await fromDisk(GAME, '?seed=maple');
  await playRounds(page, ['pppah']);
  await button(page, 'Share').click();
  await page.getByLabel('Your name').fill('Sam');
  const friend = await fromDisk(await saveBy(page, button(page, 'Save the challenge')));
  await sees(friend, 'Sam challenges you');
});

test('a title stays text in the file', async () => {
  const title = '</script><b>$& @script@';
  await sees(await fromDisk(packaged('a.html', `?seed=a&exercise=${encodeURIComponent(title)}`)), title);
});

test('from disk, a lesson can be rehearsed, with its phone', async () => {
  const page = await fromDisk(GAME, '?page=class');
  await link(page, 'Rehearse').click();
  await sees(page, '31 joined');
  await page.frameLocator('iframe').getByText('It begins when your teacher says so').waitFor();
});

test('a room is refused with its reason', async () => {
  await sees(await fromDisk(GAME, '?room=ABCDEF'), "Rooms need the game's own server");
});

test("on a host, the file has links, and a course site's own query does not hide its exercise", async () => {
  const device = await newDevice();
  const path = packaged('a.html', EXERCISE);
  await device.route('**/week3.html?*', (route) => route.fulfill({ path }));
  const page = await openOn(device, '/week3.html?verifier=abc');
  await sees(page, 'Week 3');
  await link(page, 'Class').click();
  await page.getByLabel('As homework').check();
  await page.getByText('Other ways to hand it out').first().click();
  await page.getByLabel('As a link').check();
  await sees(page, 'Copy the link');
  expect(page.url()).toContain('?verifier=abc#?page=class');
});

test('the site gives the same file, or says that it cannot', async () => {
  const page = await open(`${EXERCISE}&page=class&by=file`);
  expect(sameBytes(await saveBy(page, button(page, 'Download the file')), packaged('a.html', EXERCISE))).toBe(true);
  await page.route('**/best-so-far.html', (route) => route.fulfill({ body: 'Please log in' }));
  await button(page, 'Download the file').click();
  await sees(page, 'could not be fetched');
});

test("the Class page's snippet embeds the exercise", async () => {
  const page = await open(`?seed=maple&exercise=${encodeURIComponent('"Week" <3>')}&page=class&for=homework&by=link`);
  await page.getByText('Embed it').click();
  await button(page, 'Copy the HTML').click();
  const body = await clipboardOf(page);
  await page.route('**/course', (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto(`${site.url}course`);
  expect(await page.locator('iframe').getAttribute('title')).toBe('"Week" <3>');
  await page.frameLocator('iframe').getByLabel('Your name').waitFor();
});
