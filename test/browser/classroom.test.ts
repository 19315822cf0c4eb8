import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dailyCalls } from '../../src/game/daily.ts';
import { resultLink } from '../../src/links/result-link.ts';
import { rulesText } from '../../src/words/rules-text.ts';
import { csvOf, recordsIn, xlsxOf } from '../classroom/files.ts';
import { FIELDS, linkOf, meanCost, STUDENTS } from '../classroom/small-class.ts';
import { run, scratchFolder } from '../command.ts';
import { challengeWith, gameBy } from '../helpers.ts';
import { openRoom } from '../server/client.ts';
import {
  button,
  clipboardOf,
  downloadBy,
  expectAccessible,
  link,
  open,
  openOn,
  PHONE,
  playRounds,
  sees,
  site,
  statusOf,
  upload,
} from './harness.ts';

async function handIn(assignment, name, moves) {
  const page = await open(assignment, PHONE);
  await page.getByLabel('Your name or student ID').fill(name);
  await button(page, 'Start').click();
  await playRounds(page, moves);
  expect(await statusOf(page)).toContain('You will see how it went after the last round');
  await button(page, 'Finish and hand in').click();
  await button(page, 'Copy my result link').click();
  await sees(page, 'Copied');
  const result = await clipboardOf(page);
  const later = await openOn(page.context(), assignment);
  await button(later, 'Go on as').last().click();
  expect(await later.getByLabel('Your result link').inputValue()).toBe(result);
  return result;
}

test('assign, play, collect a messy file, debrief and export', async () => {
  const teacher = await open('?page=class&for=pace&by=link&seed=hazel&candidates=9');
  for (const [label, value] of Object.entries({
    Candidates: '4',
    Asks: '1',
    Accuracy: '80%',
    Rounds: '2',
    Title: 'Week 3',
  })) {
    await teacher.getByRole('textbox', { name: label, exact: true }).fill(value);
  }
  await teacher.getByLabel('Hold the reviews').check();
  const assignment = await teacher.getByLabel('The link for students').inputValue();
  await button(teacher, 'Project the lesson').click();
  expect((await teacher.getByRole('dialog').getByRole('img').boundingBox()).height).toBeGreaterThan(400);
  await expectAccessible(teacher);
  await button(teacher, 'Close').click();
  await link(teacher, 'Class').click();
  await teacher.getByLabel('As homework').check();
  await link(teacher, 'Back to the one that you handed out: Week 3').click();
  expect(await teacher.getByLabel('The link for students').inputValue()).toBe(assignment);

  const ana = await handIn(assignment, 'Zoë 李', STUDENTS.Ana.moves);
  const ben = await handIn(assignment, '=1+1', STUDENTS.Ben.moves);
  const cy = await handIn(assignment, '<img src=x>', STUDENTS.Cy.moves);
  const table = [
    ['Semaine 3'],
    [],
    ['Horodateur', 'Adresse e-mail', 'Votre lien'],
    ['15/03/2027', 'a@school.example', `voilà : ${ana}.`],
    ['15/03/2027', 'b@school.example', `<a href="${ben.replaceAll('&', '&amp;')}">lien</a>`],
    [
      '15/03/2027',
      'c@school.example',
      `https://eur01.safelinks.protection.outlook.com/?url=${encodeURIComponent(cy)}&data=1`,
    ],
    ['15/03/2027', 'b@school.example', ben],
    ['15/03/2027', 'd@school.example', ana.slice(0, -3)],
    ['15/03/2027', 'e@school.example', assignment],
  ];
  const messy = Buffer.from(csvOf(table, ';'), 'latin1');
  await link(teacher, 'Collect hand-ins').click();
  await sees(teacher, 'No hand-ins yet');
  const requests = [];
  teacher.on('request', (request) => requests.push(`${request.method()} ${new URL(request.url()).pathname}`));
  await upload(teacher, ['réponses.csv', messy], ['scan.pdf', '%PDF-1.7']);
  await sees(teacher, /scan\.pdf\s+Remove\s+Not read\. This is neither text nor/);
  expect(requests.filter((request) => !/^GET \/(assets\/|icon\.svg$)/.test(request))).toEqual([]);
  await teacher.reload();
  await sees(teacher, '6 hand-ins: 3 graded. 3 to look at under Hand-ins. 1 file could not be read.');
  await sees(teacher, /duplicate.*row 7.*damaged.*row 8.*challenge link.*row 9/s);
  await expectAccessible(teacher);

  await button(teacher, 'Slides').click();
  await sees(teacher, 'Rounds won: 3 of 6.');
  expect(await teacher.locator('body').textContent()).not.toMatch(/Zoë|school\.example/);
  await button(teacher, 'Project the slides').click();
  const slide = teacher.getByRole('dialog');
  expect(await slide.innerText()).toMatch(
    /Candidate 1 of 4 is the best so far\. 1 ask left.*Pass\s+1\s+Ask\s+1\s+Hire\s+1/s,
  );
  await button(slide, 'Next').click();
  await expect.poll(() => slide.innerText()).toMatch(/Early on, save your asks.*Pass\s+wins 58%\u00a0★.*Hire\s+25%/s);
  await expectAccessible(teacher);
  await button(slide, 'Close').click();

  await button(teacher, 'Marks').click();
  const marks = recordsIn(await downloadBy(teacher, button(teacher, 'CSV by student')));
  expect(marks.map((row) => [row.name, row.wins, row.points, row['Adresse e-mail']].join())).toEqual([
    'Zoë 李,2,10,a@school.example',
    "'=1+1,0,10,b@school.example",
    '<img src=x>,1,10,c@school.example',
    "'=1+1,0,,b@school.example",
    'd@school.example,,,d@school.example',
    'e@school.example,,,e@school.example',
  ]);
  expect(Number(marks[2].cost)).toBeCloseTo(meanCost('Cy'), 12);
  const file = join(scratchFolder(), 'réponses.csv');
  writeFileSync(file, messy);
  expect(recordsIn(run('grade', file).stdout)).toEqual(marks.map(({ points: _, ...row }) => row));
  expect(recordsIn(await downloadBy(teacher, button(teacher, 'CSV by decision')))).toHaveLength(17);
  await expectAccessible(teacher);
});

test('a workbook and pasted text of two exercises are set side by side, and never pooled', async () => {
  const page = await open('?page=collect');
  await upload(page, [
    'form.xlsx',
    xlsxOf([
      ['Name', 'Link'],
      ['Ana', linkOf('Ana')],
      ['Cy', linkOf('Cy')],
    ]),
  ]);
  await page.getByLabel('Paste links').fill(linkOf('Ben', 'Ben', challengeWith({ ...FIELDS, asks: 0 })));
  await button(page, 'Add the text').click();
  await sees(page, '3 hand-ins: 2 graded');
  await page.getByLabel('Beside it').selectOption({ index: 1 });
  await button(page, 'Slides').click();
  await sees(page, /Judge the choice.*1 ask.*Rounds won: 3 of 4.*no expert.*Rounds won: 0 of 2/s);
});

test('several files can be dropped anywhere on the page', async () => {
  const page = await open('?page=collect');
  await sees(page, 'No hand-ins yet');
  await page.evaluate(
    (texts) => {
      const dataTransfer = new DataTransfer();
      for (const [index, text] of texts.entries()) dataTransfer.items.add(new File([text], `${index}.txt`));
      document.querySelector('h1').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    },
    [linkOf('Ana'), linkOf('Ben')],
  );
  await sees(page, '2 hand-ins: 2 graded');
});

test('hand-ins stored before there were classes open as the first class', async () => {
  const page = await open('?page=daily');
  await page.evaluate(async (text) => {
    const opening = indexedDB.open('best-so-far');
    opening.onupgradeneeded = () =>
      opening.result
        .createObjectStore('hand-ins')
        .put({ v: 1, name: 'chat.txt', bytes: new TextEncoder().encode(text) }, '1797865647939');
    await new Promise((resolve) => opening.addEventListener('success', resolve));
  }, linkOf('Ana'));
  const later = await openOn(page.context(), '?page=class');
  await link(later, 'Untitled class').click();
  await sees(later, /1 hand-in: 1 graded.*chat\.txt/s);
});

test("the sample class's address opens a rehearsal, which says that it is simulated, and prints in full", async () => {
  const page = await open('?page=collect&sample=1');
  await sees(page, /30 simulated students.*Judge the choice/s);
  await page.emulateMedia({ media: 'print' });
  expect(await page.getByRole('button').count()).toBe(0);
  expect(await page.locator('.scroll').evaluate((all) => all.scrollHeight - all.clientHeight)).toBe(0);
});

test('rooms and hand-ins are in one list, to rename, compare and delete, and a closed room outlives its server', async () => {
  const page = await open('?page=collect');
  await upload(page, ['week-1.txt', `${linkOf('Ana')}\n${linkOf('Ben')}`]);
  await sees(page, '2 hand-ins: 2 graded');
  const room = await openRoom(site, { rounds: 3, exercise: 'Week 2' });
  await (await room.join('Cy')).play('hhh');
  await page.goto(`${site.url}?page=teach&room=${room.code}&key=${room.teacherKey}`);
  await button(page, 'Close the room').click();
  await button(page, 'Yes, close').click();
  await sees(page, 'The room is closed');
  await link(page, 'Class').click();
  await button(page, 'Rename week-1.txt').click();
  await page.getByLabel("The class's name").waitFor();
  await page.keyboard.type('<b>Monday\n');
  // A late hand-in is led to its class.
  await link(page, 'Collect hand-ins').click();
  await sees(page, /For a late hand-in, open its class:\s+<b>Monday/);
  await link(page, '<b>Monday').click();
  await button(page, 'Slides').click();
  await page.getByLabel('Compare with').selectOption(`room-${room.code}`);
  await sees(page, /<b>Monday.*Rounds won: 2 of 4.*Week 2.*Rounds won: \d of 3/s);

  await page.route('**/api/**', (route) => route.abort());
  await link(page, 'Class').click();
  await link(page, 'Week 2').click();
  await sees(page, 'the copy that your browser kept');
  await page.getByLabel('Compare with').selectOption({ index: 1 });
  await sees(page, /Rounds won: \d of 3.*Rounds won: 2 of 4/s);
  await button(page, 'Marks').click();
  expect(recordsIn(await downloadBy(page, button(page, 'CSV by student')))).toMatchObject([
    { name: 'Cy', points: '10' },
  ]);

  await link(page, 'Class').click();
  for (const name of ['Week 2', 'Monday']) {
    await button(page.getByRole('row').filter({ hasText: name }), 'Delete').click();
    await button(page, 'Yes, delete').click();
  }
  await sees(page, 'will be listed here');
});

test('the teacher sees what was taken for each column, changes it, and chooses which attempt counts', async () => {
  const page = await open('?page=collect');
  const rows = [
    ['Email', 'Desk', 'Link'],
    ['family@school.example', 'one', linkOf('Ana')],
    ['family@school.example', 'two', linkOf('Ben')],
  ];
  await upload(page, ['form.csv', csvOf(rows)]);
  await sees(page, '2 hand-ins: 2 graded');
  expect(await page.getByLabel('ID column').locator('option:checked').innerText()).toBe('Guess: Email');
  await page.getByLabel('ID column').selectOption('Email');
  await sees(page, '2 hand-ins: 1 graded');
  const counts = (name) => page.getByRole('row', { name: new RegExp(`^${name}`) }).getByLabel('Counts');
  await counts('Ben').check();
  await page.reload();
  await sees(page, '2 hand-ins: 1 graded');
  expect([await counts('Ana').isChecked(), await counts('Ben').isChecked()]).toEqual([false, true]);
  await expectAccessible(page);
});

test("a room's marks go back to the course, by the list that the teacher adds", async () => {
  const room = await openRoom(site, { rounds: 1 });
  const student = await open(`?room=${room.code}`);
  await student.getByLabel('Your name').fill('ana lopez');
  await button(student, 'Join').click();
  await playRounds(student, ['h']);
  const teacher = await open(`?page=teach&room=${room.code}&key=${room.teacherKey}`);
  await room.join('Ana Lopez');
  await button(teacher, 'Players').click();
  await sees(teacher, /ana lopez #1 Same name as #2.*Ana Lopez #2 Same name as #1/s);
  await button(teacher, 'Marks').click();
  const worksheet = [
    ['Identifier', 'Full name', 'Grade', 'Maximum Grade', 'Last modified (grade)'],
    ['Participant 7', 'Ana Lopez', '', '20.00', '-'],
    ['Participant 8', 'Ben Okoro', '', '20.00', '-'],
  ];
  await upload(teacher, ['worksheet.csv', csvOf(worksheet)]);
  await sees(teacher, '1 of 2 students on the list get a mark, out of 20');
  const marks = recordsIn(await downloadBy(teacher, button(teacher, 'For Moodle')));
  expect(marks.filter((row) => row.Grade).map((row) => [row.Identifier, Number(row.Grade)])).toEqual([
    ['Participant 7', 20],
  ]);
  await teacher.getByLabel('Full marks', { exact: true }).fill('5');
  await teacher.reload();
  await button(teacher, 'Marks').click();
  await sees(
    teacher,
    "1 of 2 students on the list get a mark, out of 20. The file scales the table's marks from 5 to 20.",
  );

  await teacher.goto(new URL('?page=collect&sample=1', site.url).href);
  await button(teacher, 'Marks').click();
  expect(await teacher.getByLabel('Full marks', { exact: true }).inputValue()).toBe('10');
  await sees(teacher, "needs the course's own list");
});

test("a daily's hard calls are named as such, and on the slides its many parts share a column", async () => {
  const [daily, halves] = [dailyCalls('2026-12-01'), challengeWith({ rounds: 2, 'then-asks': 1 })];
  const linksTo = (challenge, names) => names.map((name) => resultLink(gameBy(challenge, () => 'hire', name)));
  const links = [...linksTo(daily, ['Ana', 'Ben', 'Cy', 'Dee']), ...linksTo(halves, ['Eve', 'Fay', 'Gus'])];
  const teacher = await open('?page=collect');
  await upload(teacher, ['chat.txt', links.join('\n')]);
  await sees(teacher, '4 hand-ins: 5 hard calls');
  await button(teacher, 'Slides').click();
  const columns = () => teacher.locator('.bar-table thead th').allInnerTexts();
  await expect.poll(columns).toEqual(['Made when it was right']);
  await teacher.getByLabel('Beside it on the slides').selectOption({ index: 1 });
  await expect.poll(columns).toEqual(['Daily, 1 Dec 2026', 'maple · Round 1', 'maple · Round 2']);
  await sees(teacher, `between Daily, 1 Dec 2026 and maple · ${rulesText(halves.rounds[0].rules)}?`);
});
