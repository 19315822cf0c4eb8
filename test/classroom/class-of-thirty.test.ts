/** A class with every kind of slip, from its files to Canvas's gradebook. The marks are checked by arithmetic on paper. */
import { expect, test } from 'vitest';
import { toCsv } from '../../src/classroom/csv.ts';
import { canvasSheet, newAssignmentTitle } from '../../src/classroom/report/course-files.ts';
import { keyOf } from '../../src/classroom/report/duplicates.ts';
import { studentKey } from '../../src/classroom/report/register.ts';
import { settle } from '../../src/classroom/report/settle.ts';
import { classOf, csvOf, listIn, recordsIn, xlsxOf, zipOf } from './files.ts';
import { linkOf, meanCost } from './small-class.ts';

const LISTED =
  `Lee, Ann|Chen, Bo|Ho, Gus|Ito, Hal|Eze, Di|Fox, Ed|Gill, Fay|Jones, Ida|Kim, Jo|Obi, Nia|Roe, Sam|Roe, Sam|García, José|
D'Arcy, Tom|王, 小明|Okoro, Ben Chidi|Silva, Ana|Lind, Cara|Ng, Mo|Quinn, Pat|Rao, Dev|Diaz, Cy|Haddad, Noor|Said, Omar|Marsh-Hill, Zoe|
Aziz, Lina|Müller, Jürgen|Park, Uma|Vega, Luz|Wolf, Max`.split(/\|\s*/);
const PLAYS = ['Ana', 'Ben', 'Cy', 'Dee'];
const CLASS = LISTED.map((listed, at) => ({
  listed,
  name: listed.split(', ').reverse().join(' '),
  id: `${101 + at}`,
  number: `${20260100 + at}`,
  email: `s${at}@u.example`,
  play: PLAYS[at % 4],
  secondTry: PLAYS[(at + 1) % 4],
}));
const [ann, bo, gus, hal, di, ed, fay, ida, jo, nia, sam, otherSam, jose, tom, wang, ben, ...rest] = CLASS;
const [ana, cara, mo, pat, dev, cy, noor, omar, zoe, lina, jurgen, uma, luz, max] = rest;

const own = (student, name = student.name) => linkOf(student.play, name);
const again = (student, name = student.name) => linkOf(student.secondTry, name);
const formRow = (student, { email, name, number } = student, partner = '', link = own(student)) => [
  email,
  name,
  number,
  partner,
  link,
];

const FILES = {
  'form.csv': csvOf([
    ['Timestamp', 'Email Address', 'What is your full name?', 'Student ID', 'Name of your study partner', 'Link'],
    ...[
      formRow(ann, ann, bo.name),
      formRow(bo, bo, ann.name),
      formRow(gus, { ...gus, number: hal.number }),
      formRow(di),
      formRow(ed, { ...ed, email: di.email }),
      formRow(fay),
      formRow(fay, { ...fay, name: 'Fay' }, '', again(fay)),
      formRow(sam),
      formRow(max, max, '', own(ann)),
      formRow(luz, luz, '', own(luz).slice(0, -2)),
    ].map((row, at) => [`2027-03-15 10:${10 + at}`, ...row]),
  ]),
  'chat.txt': [`${ida.name}: for Jo ${own(jo)}`, `${ida.name}: ${own(ida)}`, `Sam Roe: ${own(otherSam)}`]
    .map((message) => `[15/03/2027, 18:01:02] ${message}`)
    .join('\n'),
  'names.csv': `First name,Last name,Link\nNia,Obi,${own(nia, '7')}`,
  'links.txt': [
    own(jose, 'jose garcia'),
    own(tom, 'Tom DArcy'),
    own(wang, '王小明'),
    own(ben, 'Ben Okoro'),
    own(zoe, 'Zoe Marsh Hill'),
  ].join('\n'),
  'kept.txt': `Silva, Ana: ${own(ana, 'u1')}`,
  'brightspace.zip': zipOf({
    '1-9 - Cara Lind - Dec 10, 2026 905 AM/a.txt': again(cara),
    '1-9 - Cara Lind - Dec 9, 2026 105 PM/a.txt': own(cara),
    'index.html': '<p>Lind, Cara</p>',
  }),
  'blackboard.zip': zipOf({
    'HW_mng_attempt_2026-12-15-09-00-02.txt': again(mo),
    'HW_mng_attempt_2026-12-14-13-00-02.txt': own(mo),
  }),
  'quiz.zip': zipOf({
    [`quinn_pat${pat.id}_question_${dev.id}_7001_a.txt`]: own(pat, 'pq'),
    [`rao_dev${dev.id}_question_${dev.id}_7002_a.txt`]: own(dev, 'dr'),
  }),
  'sections.csv': `Timestamp,Name,ID,Section,Link\n2027-03-15 10:00,Cy,${cy.number},A,${own(cy, 'Cy')}`,
  'formula.xlsx': xlsxOf([], {
    'xl/worksheets/sheet1.xml': `<worksheet><sheetData><row r="1"><c r="A1" t="str"><f>HYPERLINK("${own(noor).replaceAll('&', '&amp;')}","mine")</f><v>mine</v></c></row></sheetData></worksheet>`,
  }),
  'stray.zip': zipOf({
    'content.xml': '<notes/>',
    'week3.csv': `Name,Link\nOmar Said,${own(omar)}\nLina Aziz,${own(lina)}`,
  }),
  'excel.csv': Buffer.from(`Name;Link\nJürgen Müller;${own(jurgen)}`, 'latin1'),
  'uma.eml': `Content-Transfer-Encoding: base64\n\n${Buffer.from(own(uma)).toString('base64')}`,
};

const GRADEBOOK = csvOf([
  ['Student', 'ID', 'SIS User ID', 'SIS Login ID', 'Section', 'Week 3 (88)'],
  ['Points Possible', '', '', '', '', '20'],
  ...CLASS.map(({ listed, id, number, email }) => [listed, id, number, email, 'A', '']),
]);

/** A stand-in for Canvas's import. It finds an assignment by its title, drops a total, and finds a student by ID. */
function imported(csv) {
  const [, ...records] = recordsIn(csv.slice(1));
  const heading = Object.keys(records[0]).at(-1);
  const column = /Final Grade|Current Score/.test(heading)
    ? 'dropped'
    : /^Week 3$|\(88\)$/.test(heading)
      ? 'overwritten'
      : 'new';
  return { column, marks: Object.fromEntries(records.map((record) => [record.ID, Number(record[heading])])) };
}

/** Perfect play wins 7/12, the score is the share of that which was kept, and the mark is out of 2.5. */
const marksOf = (students) =>
  Object.fromEntries(
    students.map(({ id, play }) => [
      id,
      expect.closeTo(0.025 * Math.round(100 * (1 - meanCost(play) / (7 / 12))), 1.9),
    ]),
  );

test('every mark reaches its own student, once the teacher has answered five questions', async () => {
  const list = await listIn(GRADEBOOK);
  const { graded, rows, readings } = await classOf(FILES, { list });
  const title = newAssignmentTitle(list, 'Week 3', 'hazel');
  const inCanvas = (settled) =>
    imported(toCsv(canvasSheet(list, settled, { by: 'score', outOf: 2.5, noneAt: 1 }, title)));
  const allBut = (...missing) => CLASS.filter((student) => !missing.includes(student));
  expect(readings.flatMap(({ fault }) => fault ?? [])).toEqual(['encodedMail']);
  expect(inCanvas(rows)).toEqual({ column: 'new', marks: marksOf(allBut(hal, max, luz, uma, gus, ed, jo, otherSam)) });

  const asked = rows.filter(({ suggested }) => suggested);
  expect(asked.map(({ name }) => name)).toEqual(['Gus Ho', 'Ed Fox', 'Ann Lee', 'Jo Kim', 'Sam Roe']);
  const answers = [gus, ed, ann, jo, otherSam].map(({ id }, at) => {
    const student = asked[at].suggested.find((each) => each.id === id);
    return [keyOf(asked[at]), { key: studentKey(list, student), name: student.name }];
  });
  const answered = settle(graded, list, { verdicts: {}, givenTo: Object.fromEntries(answers) });
  expect(inCanvas(answered).marks).toEqual(marksOf(allBut(hal, max, luz, uma)));
});
