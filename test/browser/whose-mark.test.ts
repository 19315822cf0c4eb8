/** The teacher's page, where the evidence on a result disagrees or a file cannot be read. */
import { expect, test } from 'vitest';
import { recordsIn, sample } from '../classroom/files.ts';
import { FIELDS, linkOf } from '../classroom/small-class.ts';
import { challengeWith } from '../helpers.ts';
import { button, downloadBy, expectAccessible, open, PHONE, sees, tableOf, upload } from './harness.ts';

const add = (page, name) => upload(page, [name, sample(name)]);

async function marksWith(file, list, options = {}) {
  const page = await open('?page=collect', options);
  await add(page, file);
  await sees(page, 'graded');
  await button(page, 'Marks').click();
  if (list) await add(page, list);
  return page;
}

test('one press settles a mistyped ID, and the table, the CSV and the file for Canvas agree', async () => {
  const page = await marksWith('mistyped-id.csv', 'class-list.csv', PHONE);
  await page.getByRole('radio', { name: /^The score/ }).check();
  await page.getByLabel('Full marks', { exact: true }).fill('5');
  await sees(page, /1 of 17 students.*2 results/s);
  await expectAccessible(page);
  await button(page, 'Give to Lee, Ann').click();
  await button(page, 'Gus Ho').click();
  await page.getByLabel('Student', { exact: true }).selectOption({ label: 'Eze, Di (20260504)' });
  await expectAccessible(page);
  await button(page, 'Give it to them').click();
  await page.reload();
  await sees(page, '3 of 17 students');

  const table = (await tableOf(page, 'Marks by student')).map((row) => [/^\w+, \w+/.exec(row[0])[0], row.at(-1)]);
  const csv = recordsIn(await downloadBy(page, button(page, 'CSV by student'))).map((row) => [
    row.list_name,
    row.points,
  ]);
  const canvas = recordsIn(await downloadBy(page, button(page, 'For Canvas')))
    .slice(1)
    .map((row) => [row.Student, row['Week 3, ECON 101']]);
  expect(canvas).toEqual([
    ['Lee, Ann', '3.2'],
    ['Chen, Bo', '2.85'],
    ['Eze, Di', expect.stringMatching(/^\d/)],
  ]);
  expect([table.sort(), csv.sort()]).toEqual([canvas.toSorted(), canvas.toSorted()]);
});

test("another exercise is settled by the added list too, and has none of this one's questions", async () => {
  const page = await marksWith('mistyped-id.csv', 'class-list.csv');
  await sees(page, 'Give to Lee, Ann');
  await button(page, 'Hand-ins').click();
  const other = challengeWith({ ...FIELDS, asks: 0 });
  await page
    .getByLabel('Paste links')
    .fill(['Bo Chen', 'Chen Bo'].map((name) => linkOf('Ben', name, other)).join('\n'));
  await button(page, 'Add the text').click();
  await page.getByLabel('Beside it').selectOption({ index: 1 });
  await button(page, 'Slides').click();
  await sees(page, /no expert.*Rounds won: 0 of 2/s);

  await button(page, 'Marks').click();
  await sees(page, 'Give to Lee, Ann');
  await page.getByLabel('Grade', { exact: true }).selectOption({ index: 1 });
  await page.getByText('Give to Lee, Ann').waitFor({ state: 'detached' });
});

test('of two results of a listed student, ticking either makes it the one that counts', async () => {
  const page = await marksWith('brightspace.zip', 'canvas-gradebook.csv');
  await sees(page, '2 of 4 students');
  const ticks = page.getByLabel('Counts');
  for (const which of [0, 1, 0]) {
    await ticks.nth(which).check();
    expect(await ticks.nth(1 - which).isChecked()).toBe(false);
  }
});

test('the page says what Moodle has locked, and what Canvas would drop', async () => {
  await sees(await marksWith('moodle-locked.csv'), /1 of 2 students.*Locked in Moodle.*Ana Lee/s);
  const page = await marksWith('roster-links.txt', 'roster-gradebook.csv');
  await sees(page, '10 of 11 students');
  await page.getByLabel('Canvas assignment').selectOption('Final Grade practice (502)');
  await sees(page, 'Canvas would drop this column');
  expect(await button(page, 'For Canvas').isDisabled()).toBe(true);
});

test("a file's encoding is chosen beside its columns, and is kept", async () => {
  const page = await open('?page=collect');
  await add(page, 'gbk.csv');
  await sees(page, 'Some letters cannot be read');
  await page.getByLabel('Encoding').selectOption('gbk');
  await sees(page, '林青');
  await page.reload();
  await sees(page, '林青');
});

test("a course's list in another encoding gives a file for Moodle once that is chosen", async () => {
  const page = await marksWith('moodle-all.zip');
  await upload(page, ['list.csv', Buffer.from(`${sample('moodle-de.csv')}`.replace('\ufeff', ''), 'latin1')]);
  await sees(page, /Some letters cannot be read.*2 of 4 students/s);
  expect(await button(page, 'For Moodle').isDisabled()).toBe(true);
  await page.getByLabel('Encoding').selectOption('windows-1252');
  expect(await downloadBy(page, button(page, 'For Moodle'))).toContain('Zuletzt geändert (Bewertung)');
  // The same list, saved again as UTF-8, is not read in the encoding that was chosen for the last one.
  await upload(page, ['list.csv', `${sample('moodle-de.csv')}`.replace('\ufeff', '')]);
  await page.getByLabel('Encoding').waitFor({ state: 'detached' });
  expect(await downloadBy(page, button(page, 'For Moodle'))).toContain('Zuletzt geändert (Bewertung)');
});

test('pasted text that was removed can be brought back', async () => {
  const page = await open('?page=collect');
  await page.getByLabel('Paste links').fill(linkOf('Ana'));
  await button(page, 'Add the text').click();
  await button(page, 'Remove').click();
  await sees(page, 'No hand-ins yet');
  await button(page, 'Undo').click();
  await sees(page, '1 hand-in: 1 graded');
  await page.reload();
  await sees(page, '1 hand-in: 1 graded');
});
