import { expect, test } from 'vitest';
import { toCsv } from '../../src/classroom/csv.ts';
import { canvasSheet, moodleSheet } from '../../src/classroom/report/course-files.ts';
import { parseFullMarks } from '../../src/classroom/report/marks.ts';
import { decisionCsv, studentSheet } from '../../src/classroom/report/sheets.ts';
import { finish } from '../../src/game/work.ts';
import { WORDING } from '../../src/words/hand-ins.ts';
import { complaintOf } from '../helpers.ts';
import { classOf, csvOf, recordsIn, rowsIn } from './files.ts';
import { CHALLENGE, linkOf, meanCost } from './small-class.ts';

const BY_COST = { by: 'cost', outOf: 10, noneAt: 0.5 };

test('the CSV by student carries the source columns, renamed where they clash', async () => {
  const rows = await rowsIn(
    csvOf([
      ['Name', 'Status', 'Email', 'Link'],
      ['Cyd', 'Late', 'c@school.example', linkOf('Cy')],
      ['Di', '', '', ''],
    ]),
  );
  const [cy, di] = recordsIn(toCsv(studentSheet(rows, CHALLENGE, WORDING, { scheme: BY_COST })));
  expect(cy).toMatchObject({ name: 'Cy', rounds: '2', wins: '1', solver_wins: '2', status: 'ok', points: '3.96' });
  expect(cy).toMatchObject({ source_Name: 'Cyd', source_Status: 'Late', Email: 'c@school.example', place: 'row 2' });
  expect(Number(cy.cost)).toBeCloseTo(meanCost('Cy'), 12);
  expect(di).toMatchObject({ name: 'Di', rounds: '', cost: '', status: 'no link', points: '' });
});

test("our score comes last, so no released column moves, and a quiz's own Score keeps its heading", async () => {
  const rows = await rowsIn(
    csvOf([
      ['Name', 'Score', 'Link'],
      ['Cyd', '7/10', linkOf('Cy')],
    ]),
  );
  const { columns, rows: cells } = studentSheet(rows, CHALLENGE, WORDING, { scheme: BY_COST });
  expect(columns.slice(-2)).toEqual(['Score', 'score']);
  expect(cells[0].slice(-2)).toEqual(['7/10', Math.round(100 * (1 - meanCost('Cy') / (7 / 12)))]);
});

test('the CSV by decision has a row for each move', async () => {
  const records = recordsIn(finish(decisionCsv(await rowsIn(linkOf('Cy')))).join(''));
  const columns =
    'round candidate asks_left answers_heard move answer best_move grade mistake true_rank round_won'.split(' ');
  expect(records.map((record) => columns.map((column) => record[column]).join())).toEqual([
    '1,1,1,,ask,1,pass,slip,asked-too-early,3,1',
    '1,1,0,1,pass,,pass,best,,3,1',
    '1,2,0,,pass,,hire,mistake,waited-too-long,2,1',
    '1,3,0,,hire,,hire,best,,1,1',
    '2,1,1,,ask,1,pass,slip,asked-too-early,2,0',
    '2,1,0,1,hire,,pass,blunder,ignored-no,2,0',
  ]);
  expect(Number(records[0].value_ask)).toBeCloseTo(17 / 30, 12);
});

test.each(['=1+1', '+1', '-1+1', '@SUM(1)', '＝1+1'])('%s stays text in every export', async (text) => {
  const { list, rows } = await classOf({
    [text]: csvOf([
      ['name', 'id', 'section', text, 'Link'],
      [text, 71, text, text, linkOf('Ben', text)],
    ]),
  });
  for (const csv of [
    toCsv(studentSheet(rows, CHALLENGE, WORDING)),
    finish(decisionCsv(rows)).join(''),
    toCsv(canvasSheet(list, rows, BY_COST, text)),
  ]) {
    const cells = recordsIn(csv).flatMap((record) => Object.entries(record).flat());
    expect(cells).toContain(`'${text}`);
    expect(cells).not.toContain(text);
  }
});

test('Excel gets a byte-order mark, and names as they were typed', async () => {
  const rows = await rowsIn([linkOf('Ana', 'Zoë'), linkOf('Ben', '李')].join('\n'));
  expect(toCsv(studentSheet(rows, CHALLENGE, WORDING))).toMatch(/^\ufeffname,.*\r\nZoë,.*\r\n李,/);
});

test.each([
  [
    'English',
    'Identifier,Full name,Email address,Status,Grade,Maximum Grade,Online text,Last modified (grade),Feedback comments',
    'Participant',
    '5.00',
  ],
  [
    'Japanese',
    'ID,フルネーム,メールアドレス,ステータス,評点,最大評点,オンラインテキスト,最終更新日時 (評定),フィードバックコメント',
    '参加者',
    '5.00',
  ],
  [
    'French',
    'Identifiant,Nom complet,Adresse de courriel,Statut,Note,Note maximale,Texte en ligne,Dernière modification (note),Feedback par commentaires',
    'Participant',
    '5',
  ],
  [
    'German',
    'ID,Vollständiger Name,E-Mail-Adresse,Status,Bewertung,Bestwertung,Texteingabe online,Zuletzt geändert (Bewertung),Feedback als Kommentar',
    'Teilnehmer/in',
    '5,00',
  ],
])('marks go back to Moodle by its own identifiers and maximum, in %s', async (_, header, participant, maximum) => {
  const columns = header.split(',');
  const student = (id, name, text) => [
    `${participant} ${id}`,
    name,
    `${id}@school.example`,
    'Submitted',
    '',
    maximum,
    text,
    '-',
    '',
  ];
  const { list, rows } = await classOf({
    'Grades.csv': csvOf([
      columns,
      student(31, 'Ben B', `<p>${linkOf('Ben').replaceAll('&', '&amp;')}</p>`),
      student(32, 'Di D', ''),
    ]),
  });
  const back = recordsIn(toCsv(moodleSheet(list, rows, { ...BY_COST, by: 'completion' })));
  expect(back.map((record) => [0, 4, 7].map((column) => record[columns[column]]))).toEqual([
    [`${participant} 31`, '5', '-'],
    [`${participant} 32`, '', '-'],
  ]);
  expect(list.system).toBe('moodle');
});

test('marks go back to Canvas, one row for each student', async () => {
  const attempt = (number, student) => [
    'Sam S',
    71,
    's71',
    'A',
    '2027-03-15 10:00:00 UTC',
    number,
    linkOf(student, 'Sam'),
    '1.0',
  ];
  const header = ['name', 'id', 'sis_id', 'section', 'submitted', 'attempt', '12: Your link', '1.0'];
  const { list, rows } = await classOf({ 'quiz.csv': csvOf([header, attempt(2, 'Ana'), attempt(1, 'Dee')]) });
  expect(
    toCsv(canvasSheet(list, rows, BY_COST, 'Hiring'))
      .slice(1)
      .split('\r\n'),
  ).toEqual([
    'Student,ID,SIS User ID,SIS Login ID,Section,Hiring',
    'Points Possible,,,,,10',
    'Sam S,71,s71,,A,4.5',
    '',
  ]);
  expect(list.system).toBe('canvas');
});

test.each([
  ['2.5', 2.5],
  ['2,5', 2.5],
  ['٢٫٥', 2.5],
  ['0.25', 0.25],
  ['1,000', 1000],
  ['10', 10],
])('full marks of %s are %d', (typed, expected) => expect(parseFullMarks('Full marks', typed)).toBe(expected));

test.each(['0', '0.0', '2.555.', '10000.5', 'ten', ''])('full marks of "%s" are refused', (typed) => {
  expect(complaintOf(() => parseFullMarks('Full marks', typed))).toMatch(/Full marks.*above 0 and up to 10,000/);
});
