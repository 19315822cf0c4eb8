import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { csvOf, recordsIn, xlsxOf } from '../classroom/files.ts';
import { FIELDS, linkOf, meanCost, STUDENTS } from '../classroom/small-class.ts';
import { run, scratchFolder } from '../command.ts';
import { challengeWith } from '../helpers.ts';
import { openRoom } from '../server/client.ts';
import {
  button,
  clipboardOf,
  downloadBy,
  expectSound,
  link,
  open,
  openOn,
  PHONE,
  playRounds,
  sees,
  site,
  statusOf,
  tableOf,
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
  expect(await later.getByLabel('Your result link').inputValue()).toBe(result);
  return result;
}

test('assign, play, collect a messy file, debrief and export', async () => {
  const teacher = await open('?page=class&seed=hazel&candidates=9');
  for (const [label, value] of Object.entries({
    Candidates: '4',
    Asks: '1',
    Accuracy: '80%',
    Rounds: '2',
    Title: 'Week 3',
  })) {
    await teacher.getByRole('textbox', { name: label, exact: true }).fill(value);
  }
  await teacher.getByLabel('Only at the end').check();
  const assignment = await teacher.getByLabel('The link for students').inputValue();
  await button(teacher, 'Show the slide').click();
  expect((await teacher.getByRole('dialog').getByRole('img').boundingBox()).height).toBeGreaterThan(400);
  await expectSound(teacher);
  await button(teacher, 'Close').click();
  await link(teacher, 'Class').click();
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
  await sees(teacher, /row 7\s+duplicate.*row 8\s+damaged.*row 9\s+challenge link/s);
  await expectSound(teacher);

  await button(teacher, 'Debrief').click();
  await sees(teacher, 'The class won 3 of 6 rounds. Its choices cost 19.5 points a round.');
  await sees(teacher, '95% interval is 19% to 81%');
  expect(await tableOf(teacher, 'Hiring after each answer')).toEqual([['No, early ×3', '12%', '33%', '0%']]);
  expect(await teacher.locator('body').textContent()).not.toMatch(/Zoë|school\.example/);
  await teacher.getByLabel('Show names').check();
  expect(await tableOf(teacher, 'Ranking')).toEqual([
    ['Zoë 李', '1st 100', '1st 2/2', '+41.7'],
    ['=1+1', '2nd 51', '3rd 0/2', '−30.0'],
    ['<img src=x>', '3rd 48', '2nd 1/2', '+21.9'],
  ]);
  await button(teacher.getByRole('listitem').filter({ hasText: /Round 2\. Candidate 1 of 4/ }), 'Ask the room').click();
  const question = teacher.getByRole('dialog');
  expect(await question.innerText()).toMatch(/^(?!.*Win chance).*Candidate 1 of 4 is the best so far\. 1 ask left/s);
  await button(question, 'Hire').click();
  await sees(teacher, /Pass 58%\u00a0★.*Hire 25%.*1 hired, which cost 33\.3 points/s);
  await expectSound(teacher);
  await button(question, 'Close').click();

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
  await expectSound(teacher);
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
  await button(page, 'Debrief').click();
  await sees(page, /1 ask.*The class won 3 of 4 rounds.*no expert\s+The class won 0 of 2 rounds/s);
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
  const later = await openOn(page.context(), '?page=collect');
  await link(later, 'Saved hand-ins').click();
  await sees(later, /1 hand-in: 1 graded.*chat\.txt/s);
});

test('the sample class is one click away, says that it is simulated, and prints in full', async () => {
  const page = await open('?page=class');
  await link(page, 'See a sample class').click();
  await sees(page, /This class is simulated.*who was lucky/s);
  await page.emulateMedia({ media: 'print' });
  expect(await page.getByRole('button').count()).toBe(0);
  expect(await page.locator('.scroll').evaluate((all) => all.scrollHeight - all.clientHeight)).toBe(0);
});

test("next week's files make a new class, and last week's can be reopened, compared and deleted", async () => {
  const page = await open('?page=collect');
  await upload(page, ['week-1.txt', `${linkOf('Ana')}\n${linkOf('Ben')}`]);
  await sees(page, /2 hand-ins: 2 graded.*Your classes/s);
  await link(page, 'Class').click();
  await link(page, 'Collect hand-ins').click();
  await sees(page, /No hand-ins yet.*Your classes/s);
  await upload(page, ['week-2.txt', linkOf('Cy')]);
  await sees(page, '1 hand-in: 1 graded');
  await page.getByLabel('Compare').click();
  await sees(page, /The class won 1 of 2 rounds.*The class won 2 of 4 rounds/s);

  await button(page, 'Hand-ins').click();
  const classes = page.getByRole('region', { name: 'Classes saved' });
  await classes.getByRole('link').click();
  await sees(page, /2 hand-ins: 2 graded.*week-1\.txt/s);
  await button(classes.getByRole('row').filter({ hasText: 'Open now' }), 'Delete').click();
  await button(page, 'Yes, delete').click();
  await sees(page, 'No hand-ins yet');
  await expect.poll(() => tableOf(page, 'Classes saved')).toHaveLength(1);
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
  await expectSound(page);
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
