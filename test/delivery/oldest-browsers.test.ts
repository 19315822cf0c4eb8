/** Chromium, less every API that one of the oldest browsers lacks, in the page and in its workers. */
import { expect, test } from 'vitest';
import { poseAsGraphicsCard } from '../../scripts/browser.js';
import { button, newDevice, openOn, playRounds, sees, site, upload } from '../browser/harness.ts';
import { xlsxOf } from '../classroom/files.ts';
import { linkOf } from '../classroom/small-class.ts';
import { TOO_NEW } from '../site/too-new.ts';

/** Runs in a page or a worker. */
function remove(features) {
  const find = (path) => path.split('.').reduce((parent, name) => parent?.[name], globalThis);
  // All are found first, since some owners are themselves removed.
  const members = features.flatMap(({ owner, name, isStatic }) =>
    (owner === 'Window' ? ['globalThis'] : [owner, ...(isStatic ? [] : [`${owner}.prototype`])]).map((path) => [
      find(path),
      name,
    ]),
  );
  for (const [holder, name] of members) if (holder) Reflect.deleteProperty(holder, name);
}
const REMOVAL = `(${remove})(${JSON.stringify(TOO_NEW)});`;

async function oldDevice(options) {
  const device = await newDevice(options);
  await device.addInitScript(REMOVAL);
  await device.route(/-worker-[\w-]+\.js$/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: REMOVAL + (await response.text()) });
  });
  return device;
}

test('what is too new is gone', async () => {
  const page = await openOn(await oldDevice(), '?seed=maple');
  const types = await page.evaluate(() =>
    [[].toSorted, [].values().map, AbortSignal.timeout, window.OffscreenCanvas, window.requestIdleCallback].map(
      (each) => typeof each,
    ),
  );
  expect(new Set(types)).toEqual(new Set(['undefined']));
});

test.each(['canvas', 'webgl'])('a round is played and drawn under %s', async (renderer) => {
  const device = await oldDevice({ stage: true });
  if (renderer === 'webgl') await device.addInitScript(poseAsGraphicsCard);
  const page = await openOn(device, '?seed=maple');
  const stageAtRest = page.locator(`canvas[data-renderer=${renderer}][data-moving=false]`);
  await stageAtRest.waitFor();
  await playRounds(page, ['pppappppppppah']);
  await stageAtRest.waitFor();
  await button(page, 'Details').click();
  await button(page, 'Step through').click();
  await sees(page, /Move \d+ of/);
  await page.goto(`${site.url}?page=history`);
  await sees(page, 'score over 1 round');
});

test.each([
  ['?page=daily', 'Another day'],
  ['?page=career&level=fallible&try=maple', 'Round 1 of 6'],
  ['?page=puzzles&streak=maple', 'Which is best'],
  ['?page=lab&paper=1', 'Figure 1: win chance'],
  ['?page=collect&sample=1', 'Judge the choice'],
])('%s opens', async (query, text) => {
  await sees(await openOn(await oldDevice(), query), text);
});

test('the lab draws a chart, and races in a worker', async () => {
  const page = await openOn(await oldDevice(), '?page=lab&race=100');
  await page.locator('figure svg').first().waitFor();
  await button(page, 'Start the race').click();
  await sees(page, '100 rounds played');
});

test('a workbook is graded', async () => {
  const page = await openOn(await oldDevice(), '?page=collect');
  const rows = [['Name', 'Link'], ...['Ana', 'Cy'].map((name) => [name, linkOf(name)])];
  await upload(page, ['form.xlsx', xlsxOf(rows)]);
  await sees(page, '2 hand-ins: 2 graded');
});

test('a room is opened, joined and played in', async () => {
  const teacher = await openOn(await oldDevice(), '?page=class&for=pace&own=1');
  await button(teacher, 'Open a room').click();
  const student = await openOn(await oldDevice(), '?room');
  await student.getByLabel('Room code').fill(await teacher.locator('.room-code').innerText());
  await student.getByLabel('Your name').fill('Sam');
  await button(student, 'Join').click();
  await button(student, 'Pass').click();
  await sees(student, 'Candidate 2 of');
  await sees(teacher, '1 joined');
});
