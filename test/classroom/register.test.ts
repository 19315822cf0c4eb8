import { expect, test } from 'vitest';
import { canvasSheet, moodleSheet } from '../../src/classroom/report/course-files.ts';
import { keyOf } from '../../src/classroom/report/duplicates.ts';
import { registerOf } from '../../src/classroom/report/register.ts';
import { roomRows } from '../../src/classroom/report/room-rows.ts';
import { finish } from '../../src/game/work.ts';
import { notesText } from '../../src/words/hand-ins.ts';
import { classOf, csvOf, zipOf } from './files.ts';
import { CHALLENGE, linkOf, STUDENTS } from './small-class.ts';

const BY_COST = { by: 'cost', outOf: 10, noneAt: 0.5 };
const GRADEBOOK = csvOf([
  ['Student', 'ID', 'SIS User ID', 'SIS Login ID', 'Section', 'Hiring (88)', 'Current Score'],
  ['    Points Possible', '', '', '', '', '20.00', '(read only)'],
  ['Lee, Ann', 101, 'S1', 'ann@u.example', 'A', '', ''],
  ['Roy, Sam', 102, 'S2', 'sam1@u.example', 'A', '', ''],
  ['Roy, Sam', 103, 'S3', 'sam2@u.example', 'B', '', ''],
]);
const listIn = async (content) => (await classOf({ 'list.csv': content })).list;
const seated = (...names) =>
  finish(
    roomRows(
      { code: 'ABCDEF', challenge: CHALLENGE, state: 'open' },
      names.map((name, number) => ({ number, name, seed: 'hazel', moves: STUDENTS.Ana.moves })),
    ),
  );

const worksheet = (...students) =>
  csvOf([
    'Identifier,Full name,Email address,Status,Grade,Maximum grade,Online text,Last modified (grade)'.split(','),
    ...students.map(([id, name, text = '', status = 'Submitted']) => [
      `Participant ${id}`,
      name,
      `${id}@u.example`,
      status,
      '',
      '10.00',
      text,
      '-',
    ]),
  ]);
const marksIn = ({ list, register }) => moodleSheet(list, register, BY_COST).rows.map((row) => row.at(-1));

test.each([
  ['ann LEE', '101'],
  ['Sam2@u.example', '103'],
  ['s2', '102'],
  ['Sam Roy', undefined],
  ['Ann', undefined],
])('in a gradebook, the player %s is student %s', async (name, id) => {
  const { entries, unmatched } = registerOf(await listIn(GRADEBOOK), seated(name));
  expect(entries.find(({ results }) => results.length > 0)?.student.id).toBe(id);
  expect(unmatched).toHaveLength(id ? 0 : 1);
});

test('the teacher says whose a result is, and Canvas gets no empty cell', async () => {
  const [list, rows] = [await listIn(GRADEBOOK), seated('Sam Roy', 'Ann Lee')];
  expect(list.assignments).toEqual([{ heading: 'Hiring (88)', outOf: 20 }]);
  const register = registerOf(list, rows, { [keyOf(rows[0])]: '103', [keyOf(rows[1])]: '' });
  expect(register.unmatched).toEqual([rows[1]]);
  expect(canvasSheet(register, BY_COST, 'Hiring (88)').rows.slice(1)).toEqual([
    ['Roy, Sam', '103', 'S3', 'sam2@u.example', 'B', 10],
  ]);
});

test("a room's results go into Moodle's worksheet", async () => {
  const list = await listIn(worksheet([11, 'Ann Lee'], [12, 'Bo Chen'], [13, 'Cy Diaz']));
  expect(marksIn({ list, register: registerOf(list, seated('Ann Lee', '13@u.example')) })).toEqual([10, null, 10]);
});

test('two names in one submission both count, and the student gets one mark', async () => {
  const report = await classOf({ 'Grades.csv': worksheet([11, 'Ann Lee', `${linkOf('Dee')} ${linkOf('Ana')}`]) });
  expect(report.rows.map(({ status }) => status)).toEqual(['ok', 'ok']);
  expect(marksIn(report)).toEqual([4.5]);
});

test('a draft is marked, with a note', async () => {
  const { rows } = await classOf({ 'Grades.csv': worksheet([11, 'Ann Lee', linkOf('Ana'), 'Draft (not submitted)']) });
  expect([rows[0].status, notesText(rows[0])]).toEqual(['ok', expect.stringContaining('draft')]);
});

test("a group's number in a zip is not taken for a student's", async () => {
  const zip = zipOf({ 'Team Red_11_assignsubmission_onlinetext/onlinetext.html': linkOf('Ana') });
  const report = await classOf({ 'Grades.csv': worksheet([11, 'Ann Lee']), 'all.zip': zip });
  expect([marksIn(report), report.register.unmatched.length]).toEqual([[null], 1]);
});

test('under blind marking, the worksheet has no names', async () => {
  const { list, register } = await classOf({
    'Grades.csv': `Identifier,Status,Grade,Maximum grade,Online text,Last modified (grade)\nParticipant 7,Submitted,,5.00,${linkOf('Ana')},-`,
  });
  expect(moodleSheet(list, register, BY_COST)).toEqual({
    columns: ['Identifier', 'Last modified (grade)', 'Grade'],
    rows: [['Participant 7', '-', 5]],
  });
});

test('a classic quiz in another language, and a zip alone, each give a file for Canvas', async () => {
  const quiz = csvOf([
    [
      'nombre',
      'identificación',
      'sis_id',
      'sección',
      'section_id',
      'section_sis_id',
      'entregado',
      'intento',
      '12: Enlace',
    ],
    ['Ann Lee', 101, 'S1', 'A', 5, '', '2027-03-15 10:00:00 UTC', 1, linkOf('Ana')],
  ]);
  const sheetOf = async (files) => canvasSheet((await classOf(files)).register, BY_COST, 'Hiring').rows.slice(1);
  expect(await sheetOf({ 'quiz.csv': quiz })).toEqual([['Ann Lee', '101', 'S1', '', 'A', 10]]);
  const zip = zipOf({ 'leeann_101_5550123_a.txt': linkOf('Ana'), 'leeann_101_5550124_b.txt': linkOf('Ben') });
  expect(await sheetOf({ 'all.zip': zip })).toEqual([['leeann', '101', '', '', '', 10]]);
});

test('a worksheet is known by times that have a dot in them', async () => {
  const list = await listIn(
    `Tunniste,Koko nimi,Tila,Arvosana,Maksimi,Teksti,Muokattu (arvosana)\nOsallistuja 11,Ann,,,"20,00",${linkOf('Ana')},"maanantaina 14. joulukuuta 2026, 10.15"`,
  );
  expect(list.grade).toEqual({ heading: 'Arvosana', outOf: 20 });
});

test.each([
  ['Login,Name,Email,Group,Submitted (UTC),Link', 'student1,Ann,a@u.example,A'],
  ['Login,Name,Score,Out of,Submitted,Link', 's1001,Ann,,10'],
])('a form with %s is no worksheet', async (header, cells) => {
  expect(await listIn(`${header}\n${cells},2027-03-15 10:00,${linkOf('Ana')}`)).toBeUndefined();
});
