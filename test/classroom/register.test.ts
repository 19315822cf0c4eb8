import { expect, test } from 'vitest';
import {
  canvasSheet,
  isDroppedByCanvas,
  moodleSheet,
  newAssignmentTitle,
} from '../../src/classroom/report/course-files.ts';
import { keyOf } from '../../src/classroom/report/duplicates.ts';
import { studentKey } from '../../src/classroom/report/register.ts';
import { roomRows } from '../../src/classroom/report/room-rows.ts';
import { settle } from '../../src/classroom/report/settle.ts';
import { finish } from '../../src/game/work.ts';
import { notesText } from '../../src/words/hand-ins.ts';
import { classOf, csvOf, listIn, ownersOf, sample, zipOf } from './files.ts';
import { CHALLENGE, linkOf, STUDENTS } from './small-class.ts';

const BY_COST = { by: 'cost', outOf: 10, noneAt: 0.5 };
const GRADEBOOK = csvOf([
  ['Student', 'ID', 'SIS User ID', 'SIS Login ID', 'Section', 'Hiring (88)', 'Current Score'],
  ['    Points Possible', '', '', '', '', '20.00', '(read only)'],
  ['Lee, Ann', 101, 'S1', 'ann@u.example', 'A', '', ''],
  ['Roy, Sam', 102, 'S2', 'sam1@u.example', 'A', '', ''],
  ['Roy, Sam', 103, 'S3', 'sam2@u.example', 'B', '', ''],
]);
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
const marksIn = ({ list, rows }) => moodleSheet(list, rows, BY_COST).rows.map((row) => row.at(-1));

test.each([
  ['ann LEE', '101'],
  ['Sam2@u.example', '103'],
  ['s2', '102'],
  ['Sam Roy', undefined],
  ['Ann', undefined],
])('in a gradebook, the player %s is student %s', async (name, id) => {
  const [{ students, suggested }] = settle(seated(name), await listIn(GRADEBOOK));
  expect([students?.[0].id, suggested !== undefined]).toEqual([id, !id]);
});

test('the teacher says whose a result is, and Canvas gets no empty cell', async () => {
  const [list, rows] = [await listIn(GRADEBOOK), seated('Sam Roy', 'Ann Lee')];
  expect(list.assignments).toEqual([{ heading: 'Hiring (88)', outOf: 20 }]);
  const givenTo = {
    [keyOf(rows[0])]: { key: studentKey(list, list.students[2]), name: 'Roy, Sam' },
    [keyOf(rows[1])]: { name: '' },
  };
  expect(
    canvasSheet(list, settle(rows, list, { verdicts: {}, givenTo }), BY_COST, 'Hiring (88)').rows.slice(1),
  ).toEqual([['Roy, Sam', '103', 'S3', 'sam2@u.example', 'B', 10]]);
});

test("a room's results go into Moodle's worksheet", async () => {
  const list = await listIn(worksheet([11, 'Ann Lee'], [12, 'Bo Chen'], [13, 'Cy Diaz']));
  expect(marksIn({ list, rows: settle(seated('Ann Lee', '13@u.example'), list) })).toEqual([10, null, 10]);
});

test('of two names in one submission, the first gives the mark', async () => {
  const report = await classOf({ 'Grades.csv': worksheet([11, 'Ann Lee', `${linkOf('Dee')} ${linkOf('Ana')}`]) });
  expect(report.rows.map(({ status }) => status)).toEqual(['ok', 'duplicate']);
  expect(marksIn(report)).toEqual([4.5]);
});

test('a draft is marked, with a note', async () => {
  const { rows } = await classOf({ 'Grades.csv': worksheet([11, 'Ann Lee', linkOf('Ana'), 'Draft (not submitted)']) });
  expect([rows[0].status, notesText(rows[0])]).toEqual(['ok', expect.stringContaining('draft')]);
});

test("a group's number in a zip is not taken for a student's", async () => {
  const zip = zipOf({ 'Team Red_11_assignsubmission_onlinetext/onlinetext.html': linkOf('Ana') });
  const report = await classOf({ 'Grades.csv': worksheet([11, 'Ann Lee']), 'all.zip': zip });
  expect([marksIn(report), report.rows.filter(({ suggested }) => suggested).length]).toEqual([[null], 1]);
});

test('under blind marking, the worksheet has no names', async () => {
  const { list, rows } = await classOf({
    'Grades.csv': `Identifier,Status,Grade,Maximum grade,Online text,Last modified (grade)\nParticipant 7,Submitted,,5.00,${linkOf('Ana')},-`,
  });
  expect(moodleSheet(list, rows, BY_COST)).toEqual({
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
  async function sheetOf(files) {
    const { list, rows } = await classOf(files);
    return canvasSheet(list, rows, BY_COST, 'Hiring').rows.slice(1);
  }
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

test("each member's row of a group's worksheet counts, though the link has one member's name", async () => {
  const [header, ...rows] = `${sample('moodle-groups-files.csv')}`.trim().split(/\r?\n/);
  const links = [linkOf('Ana', 'Ana Lee'), linkOf('Ana', 'Ana Lee'), linkOf('Ana', 'Ana Lee')];
  const report = await classOf({ 'Grades.csv': [header, ...rows.map((row, at) => row + links[at])].join('\n') });
  // Cy is in another group, so that link is someone else's.
  expect(ownersOf(report.rows)).toEqual(['11', '12', '']);
});

test("a marker's name does not stand for the student whom they mark", async () => {
  const list = await listIn(
    'Identifier,Full name,Status,Marker,Group,Grade,Maximum grade,Last modified (grade)\nParticipant 1,Ann Lee,,Tom Tutor,Red,,5,-',
  );
  expect(ownersOf(settle(seated('Tom Tutor', 'Red', 'Ann Lee'), list))).toEqual(['', '', '1']);
});

test('a grade that Moodle has locked is said to be so', async () => {
  const { rows } = await classOf({ 'Grades.csv': sample('moodle-locked.csv') });
  expect(rows.map(notesText)).toEqual(['The grade is locked in Moodle for Ana Lee.', '']);
});

test.each([
  ['canvas-same-title.csv', 'Week 3, ECON 101', 'Week 3, ECON 101 2'],
  ['canvas-same-title.csv', 'essay', 'essay 2'],
  ['canvas-same-title.csv', 'Week 4', 'Week 4'],
  ['canvas-same-title.csv', 'Quiz (8802)', 'Quiz 8802'],
  ['canvas-same-title.csv', 'Final Grade practice', 'Final-Grade practice'],
  ['canvas-new-quizzes.csv', 'Class exercise', 'Class exercise hazel'],
])('beside %s, a new assignment for "%s" is "%s"', async (file, title, expected) => {
  expect(newAssignmentTitle(await listIn(sample(file)), title, 'hazel')).toBe(expected);
});

test('an assignment that Canvas would take for a total is known', async () => {
  const { assignments } = await listIn(sample('roster-gradebook.csv'));
  expect(assignments.map(({ heading }) => [heading, isDroppedByCanvas(heading)])).toEqual([
    ['Week 3 (501)', false],
    ['Final Grade practice (502)', true],
  ]);
});
