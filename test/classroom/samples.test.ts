/** The files in test/hand-ins, each of which stands for a kind that once went wrong. */
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { toCsv } from '../../src/classroom/csv.ts';
import { canvasSheet, moodleSheet } from '../../src/classroom/report/course-files.ts';
import { studentSheet } from '../../src/classroom/report/sheets.ts';
import { resultLink } from '../../src/links/result-link.ts';
import { faultText, notesText, remarkText, WORDING } from '../../src/words/hand-ins.ts';
import { classOf, ownersOf, rowsIn, sample, statusesOf } from './files.ts';
import { CHALLENGE, linkOf } from './small-class.ts';

const read = (...names) => classOf(Object.fromEntries(names.map((name) => [name, sample(name)])));
const COMPLETION = { by: 'completion', outOf: 10, noneAt: 1 };

test.each([
  ['two-addresses.csv', 'Ann ok, Bob ok, Cy ok'],
  ['rounded-ids.csv', 'Ilse ok, Tomas ok, Una ok'],
  ['first-row-has-no-link.csv', 'Dee no link, Ann ok, Bob ok'],
  ['late.csv on-time.csv', 'Ann duplicate, Ann ok'],
  ['on-time.csv late.csv', 'Ann ok, Ann duplicate'],
  ['afternoon-es.csv', 'Ilse ok, Ilse duplicate'],
  ['afternoon-ja.csv', 'Ann Lee ok, Bo Chen ok, Ann Lee duplicate'],
  ['gbk.csv', 'Ilse ok, Tomas ok, Ilse duplicate, no link'],
  ['second-try-short-name.csv', 'Ana Ruiz ok, Ana Ruiz duplicate'],
  ['brightspace.zip', 'Ana Lee duplicate, Ana Lee ok, Ben Roy ok'],
  ['blackboard-two-attempts.zip', 'Ana Lee ok, Ana Lee duplicate, Ben Roy ok'],
  ['hyperlink-formula.xlsx', 'Ana Silva ok, Ben Okoro ok, Cara Lind ok'],
  ['stray-content-xml.zip', 'content no link, Jo ok, Bea ok'],
  ['chat-blank-line.txt', 'a ok, benji ok'],
  ['chat-es.txt', 'Ann Lee ok, Bo Chen ok, Cy Diaz ok, Ann Lee ok'],
  ['moodle-joined-lines.csv', 'Ann Lee ok, Bo Chen ok, Cy Diaz ok, Di Eze no link'],
  ['canvas-new-quizzes.csv', 'Ann Lee duplicate, Ann Lee ok, Bo Chen ok'],
  ['moodle-all.zip', 'Ann Lee ok, Bo Chen ok'],
  ['empty-last-row.xlsx', 'Ana Silva duplicate, Ben Okoro ok, Cara Lind ok, Ana Silva ok, Dev Rao no link'],
  ['proofpoint.csv', 'Noor Haddad ok, Tom ok, Omar Said ok, Zoë Marsh ok, Lina Aziz ok'],
])('%s', async (names, expected) => {
  expect(statusesOf((await read(...names.split(' '))).rows).join(', ')).toBe(expected);
});

test.each(['afternoon-es.csv', 'afternoon-ja.csv'])('the morning counts with %s upside down', async (name) => {
  const [header, ...lines] = readFileSync(`test/hand-ins/${name}`, 'utf8').trim().split(/\r?\n/);
  const rows = await rowsIn([header, ...lines.reverse()].join('\n'));
  expect([rows[0].status, rows.at(-1).status]).toEqual(['duplicate', 'ok']);
});

test('rounded IDs are said to be so', async () => {
  expect((await read('rounded-ids.csv')).rows.map(notesText)).toEqual(
    Array(3).fill(expect.stringContaining('rounded')),
  );
});

test.each([
  ['windows-1251', 'd4c8ce', 'c8e2e0edeee2e0', 'Иванова'],
  ['shift_jis', '8e8196bc', '8e529363', '山田'],
  ['euc-kr', 'c0ccb8a7', 'b1e8b9cebcf6', '김민수'],
  ['windows-1250', '4e616d65', 'a3756b61737a', 'Łukasz'],
  ['windows-1252', '4e616d65', '8a74e9704f924e65696c6c', 'ŠtépO’Neill'],
])(
  'a name in %s is read once that is named, and until then the link gives it',
  async (encoding, heading, name, expected) => {
    const bytes = (text) => Buffer.from(text, 'hex').toString('latin1');
    const files = { 'form.csv': Buffer.from(`${bytes(heading)};Link\n${bytes(name)};${linkOf('Ana')}`, 'latin1') };
    const [unnamed, named] = [await classOf(files), await classOf(files, { encoding })];
    expect(unnamed.rows.at(-1)).toMatchObject({ name: 'Ana', status: 'ok', sender: { name: '' } });
    expect(remarkText(unnamed.readings[0].remarks[0])).toMatch(/another encoding.*the link's name is used/);
    expect(named.rows.map(({ sender }) => sender.name)).toEqual([expected]);
    expect(named.readings[0].remarks).not.toContainEqual({ code: 'garbled' });
  },
);

test('a byte-order mark overrules the encoding that was named', async () => {
  const { rows } = await classOf({ 'form.csv': `\ufeffName,Link\nZoë,${linkOf('Ana')}` }, { encoding: 'gbk' });
  expect(rows[0].sender.name).toBe('Zoë');
});

test('UTF-16 with no byte-order mark gives its links, and its names once it is named', async () => {
  const files = { 'form.csv': Buffer.from(`Name,Link\nŠárka,${linkOf('Ana')}`, 'utf16le') };
  const { rows, readings } = await classOf(files);
  expect([statusesOf(rows), readings[0].remarks[0]]).toEqual([['Ana ok'], { code: 'garbled' }]);
  expect((await classOf(files, { encoding: 'utf-16le' })).rows[0].sender.name).toBe('Šárka');
});

test('an encoded mail is said to be one, also where another part of it has a result', async () => {
  const { rows, readings } = await read('mail-base64.eml');
  expect([rows, faultText(readings[0].fault)]).toEqual([[], expect.stringContaining('kind of file cannot be read')]);
  const mixed = await classOf({ 'all.mbox': `${sample('mail-base64.eml')}\n${linkOf('Ana')}` });
  expect([statusesOf(mixed.rows), mixed.readings[0].remarks]).toEqual([['Ana ok'], [{ code: 'encodedMail' }]]);
});

test("a chat's links have their senders, and two from one name each have a note", async () => {
  const { rows } = await read('chat-es.txt');
  expect(rows.map(({ sender }) => sender.name)).toEqual(['Ann Lee', 'Bo Chen', 'Cy Diaz', 'Ann Lee']);
  expect(rows.map((row) => notesText(row).includes('same name'))).toEqual([true, false, false, true]);
});

test.each([
  ['chat-unknown-header.txt', ['Ana Silva', 'Ben Okoro']],
  ['chat-no-seconds.txt', ['Ana Silva', 'Ben Okoro']],
  ['chat-with-commas.txt', ['Ana Silva', 'Ben Okoro']],
  ['chat-capital-to.txt', ['Ana Silva', 'Ben Okoro']],
  ['chat-name-particles.txt', ['Van Nguyen', 'Da Silva Ben', 'De Shawn Lee']],
  ['chat-other-links.txt', ['Ana Silva']],
  ['unicode-path.zip', ['José García', '王伟', '李娜']],
  // The zip format's own alphabet has no ã.
  ['windows-names.zip', ['José García', 'Jürgen Müller', 'Jo╞o Conceiç╞o']],
  ['chat-blank-line.txt', ['', '']],
  ['one-damaged-letter.csv', ['José García', '']],
])('%s has a result from each of %j, and nothing else', async (name, senders) => {
  const { rows } = await read(name);
  expect(rows.map(({ sender, status }) => [sender.name, status])).toEqual(senders.map((sender) => [sender, 'ok']));
});

test.each([
  ['windows-names.zip', [{ code: 'guessedName' }]],
  ['unicode-path.zip', []],
])('the names in %s are called a guess only if they are one', async (name, remarks) => {
  expect((await read(name)).readings.map((reading) => reading.remarks)).toEqual([remarks, remarks, remarks]);
});

test("a workbook's times are exact to the second", async () => {
  expect((await read('a-second-early.xlsx')).rows.map(({ columns }) => columns[0][1])).toEqual([
    '2027-03-14 10:15:02',
    '2027-03-14 10:17:40',
    '2027-03-14 13:05:11',
    '2027-03-13 09:02:00',
    '2027-03-15 08:00:09',
  ]);
});

test.each([',', ';', '\t'])('an export opened with %j between its cells holds no formula', async (delimiter) => {
  const { rows } = await read('formula-after-semicolon.csv');
  rows[1].name = 'a\t=1;"+2\n@3';
  const cells = Papa.parse(toCsv(studentSheet(rows, undefined, WORDING)), { delimiter }).data.flat();
  expect(cells.join()).toContain("a;'=1+1;");
  expect(cells.filter((cell) => /^[\s"]*[=+@-]/.test(cell))).toEqual([]);
});

test('a link that has lost its address says so', async () => {
  expect(notesText((await read('moodle-joined-lines.csv')).rows[3])).toContain('lost its address');
});

test.each([
  ['moodle-de.csv', 4, 'Montag, 14. Dezember 2026, 10:15'],
  ['moodle-de-no-decimals.csv', 2, '-'],
])('%s goes back with marks out of 100, and no feedback', async (name, students, modified) => {
  const report = await read(name);
  const { columns, rows } = moodleSheet(report.list, report.rows, COMPLETION);
  expect(columns).toEqual(['ID', 'Vollständiger Name', 'Zuletzt geändert (Bewertung)', 'Bewertung']);
  expect(rows[0]).toEqual(['Teilnehmer/in11', 'Ann Lee', modified, 100]);
  expect(rows.map((row) => row[3])).toEqual(Array(students).fill(100));
});

test('a worksheet with a scale is known, and takes no points', async () => {
  const { list, rows } = await read('moodle-scale.csv');
  expect([list.system, list.grade, moodleSheet(list, rows, COMPLETION)]).toEqual(['moodle', undefined, null]);
});

test('New Quizzes gives a file for Canvas', async () => {
  const { list, rows } = await read('canvas-new-quizzes.csv');
  expect(canvasSheet(list, rows, COMPLETION, 'Hiring').rows).toEqual([
    ['Points Possible', '', '', '', '', 10],
    ['Ann Lee', '101', 'S101', '', 'Sec A', 10],
    ['Bo Chen', '102', 'S102', '', 'Sec A', 10],
  ]);
});

test("Moodle's zip names each student, and joins up with the worksheet", async () => {
  expect((await read('moodle-all.zip')).rows.map(({ sender }) => sender)).toMatchObject([
    { name: 'Ann Lee', courseId: { system: 'moodle', id: '11' } },
    { name: 'Bo Chen', courseId: { system: 'moodle', id: '12' } },
  ]);
  const { rows } = await read('moodle-de.csv', 'moodle-all.zip');
  expect(ownersOf(rows)).toEqual(['11', '12', '13', '14', '', '']);
});

test('a coached result counts, with a note', async () => {
  const [row] = await rowsIn(resultLink({ challenge: CHALLENGE, name: 'Ben', moves: ['ph', 'h'], coached: [1, 2] }));
  expect([row.status, notesText(row)]).toEqual(['ok', 'The coach was on in rounds 1 and 2.']);
});
