/** Whose a result is, on a course's list. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toCsv } from '../../src/classroom/csv.ts';
import { canvasSheet, moodleSheet } from '../../src/classroom/report/course-files.ts';
import { keyOf } from '../../src/classroom/report/duplicates.ts';
import { studentKey } from '../../src/classroom/report/register.ts';
import { settle } from '../../src/classroom/report/settle.ts';
import { studentSheet } from '../../src/classroom/report/sheets.ts';
import { notesText, WORDING } from '../../src/words/hand-ins.ts';
import { classOf, csvOf, listIn, ownersOf, recordsIn, sample, statusesOf } from './files.ts';
import { CHALLENGE, linkOf, STUDENTS } from './small-class.ts';

const BY_SCORE = { by: 'score', outOf: 5, noneAt: 1 };
const withList = async (file, list) => classOf({ [file]: sample(file) }, { list: await listIn(sample(list)) });
const suggestedIn = (rows) => rows.map(({ suggested }) => suggested?.map(({ name }) => name));
const giving = (row, list, student) => ({
  verdicts: {},
  givenTo: { [keyOf(row)]: { key: studentKey(list, student), name: student.name } },
});

test.each([
  ['study-partner.csv', 'class-list.csv', ['1501', '1502']],
  ['mistyped-id.csv', 'class-list.csv', ['', '1502', '']],
  ['chat-sent-for-a-friend.txt', 'class-list.csv', ['', '', '1501']],
  ['shared-account.csv', 'class-list.csv', ['1501', '']],
  ['first-and-last.csv', 'class-list.csv', ['1514', '1515']],
  ['roster-links.txt', 'roster-gradebook.csv', ['100', '101', '102', '103', '104', '105', '106', '107', '108', '109']],
  ['brightspace.zip', 'canvas-gradebook.csv', ['', '101', '102']],
  ['blackboard-two-attempts.zip', 'canvas-gradebook.csv', ['101', '', '102']],
  ['canvas-quiz-files.zip', 'canvas-gradebook.csv', ['101', '102', '103']],
  ['form-id-section.csv', 'canvas-gradebook.csv', ['101', '102', '103']],
  ['moodle-groups.zip', 'moodle-groups-files.csv', ['11 12', '13']],
  ['moodle-blind.zip', 'moodle-blind-marker.csv', ['11', '12', '13']],
  ['moodle-blind.zip', 'moodle-blind-named.csv', ['11', '12', '13']],
  ['moodle-blind.zip', 'moodle-blind-overrides.csv', ['11', '12', '13']],
])('the rows of %s, beside %s, go to %j', async (file, list, expected) => {
  expect(ownersOf((await withList(file, list)).rows)).toEqual(expected);
});

test("a study partner's name swaps no marks in the file for Canvas", async () => {
  const { list, rows } = await withList('study-partner.csv', 'class-list.csv');
  const marks = canvasSheet(list, rows, BY_SCORE, 'Week 3 game (8801)').rows.slice(1);
  expect(marks.map((row) => [row[0], row.at(-1)])).toEqual([
    ['Lee, Ann', 3.2],
    ['Chen, Bo', 2.85],
  ]);
});

test("each member gets the group's mark", async () => {
  const { list, rows } = await withList('moodle-groups.zip', 'moodle-groups-files.csv');
  // Ana's play is perfect, and Cy's keeps 48% of the win chance: small-class.ts has the sums.
  expect(moodleSheet(list, rows, BY_SCORE).rows.map((row) => row.at(-1))).toEqual([100, 100, 48]);
});

test("a form with an ID and a section is no course's list", async () => {
  expect(await listIn(sample('form-id-section.csv'))).toBeUndefined();
});

test('a mistyped ID is asked about, and the answer shows in the CSV and the course file alike', async () => {
  const { list, rows, graded } = await withList('mistyped-id.csv', 'class-list.csv');
  expect(suggestedIn(rows)).toEqual([['Lee, Ann', 'Chen, Bo'], undefined, ['Ho, Gus', 'Ito, Hal']]);
  const answered = settle(graded, list, giving(rows[0], list, rows[0].suggested[0]));
  const sheet = studentSheet(answered, CHALLENGE, WORDING, { scheme: BY_SCORE, hasList: true });
  expect(recordsIn(toCsv(sheet)).map(({ list_id, points, note }) => [list_id, points, note])).toEqual([
    ['1501', '3.2', 'You said whose it is.'],
    ['1502', '2.85', ''],
    ['', '', expect.stringContaining('different students')],
  ]);
  expect(canvasSheet(list, answered, BY_SCORE, 'A').rows.map((row) => `${row[1]} ${row[5]}`)).toEqual([
    ' 5',
    '1501 3.2',
    '1502 2.85',
  ]);
});

test('any result can be given to another student, whose first then counts', async () => {
  const { list, rows, graded } = await withList('study-partner.csv', 'class-list.csv');
  const given = settle(graded, list, giving(rows[0], list, list.students[1]));
  expect([ownersOf(given), statusesOf(given)]).toEqual([
    ['1502', ''],
    ['Chen, Bo ok', 'Bo Chen duplicate'],
  ]);
});

test('without a list a result can be given to a name, which a later list looks up', async () => {
  const { list, graded } = await withList('shared-account.csv', 'class-list.csv');
  const rulings = { verdicts: {}, givenTo: { [keyOf(graded[1])]: { name: 'Di Eze' } } };
  expect(statusesOf(settle(graded, undefined, rulings))).toEqual(['Ann Lee ok', 'Di Eze ok']);
  expect(ownersOf(settle(graded, list, rulings))).toEqual(['1501', '1504']);
});

describe("a match that was made on one assignment's worksheet", () => {
  const named = `${sample('moodle-blind-named.csv')}`;
  const renumbered = named.replace('Participant 11', 'Participant 0').replace('Participant 12', 'Participant 11');
  const blind = sample('moodle-blind-marker.csv');
  test.each([
    ['holds when that is downloaded again', named, named, '11'],
    ["is asked again on another's", named, renumbered, ''],
    ["is asked again on another's under blind marking", blind, blind, ''],
  ])('%s', async (_, first, second, expected) => {
    const { graded, list } = await classOf({ pasted: linkOf('Ana', 'zed') }, { list: await listIn(first, 'a.csv') });
    const rows = settle(graded, await listIn(second, 'b.csv'), giving(graded[0], list, list.students[0]));
    expect([ownersOf(rows), notesText(rows[0]).includes('on another list')]).toEqual([[expected], !expected]);
  });
});

test.each([
  [
    `Silva, Ana: ${linkOf('Ana', 'u1')}\nOkoro, Ben Chidi: ${linkOf('Ben', 'bokoro')}`,
    ['Ana Silva ok', 'Ben Chidi Okoro ok'],
  ],
  [
    csvOf([
      ['Timestamp', 'Link'],
      ['2027-03-01 10:00', `Silva, Ana: ${linkOf('Ana', 'u1')}`],
    ]),
    ['Ana Silva ok'],
  ],
  [`Hi, Prof: ${linkOf('Ana')}`, ['Ana ok']],
])("a package's result goes by the name in front of it: %#", async (text, expected) => {
  expect(statusesOf((await classOf({ pasted: text })).rows)).toEqual(expected);
});

const gradebookOf = (students) =>
  listIn(
    csvOf([
      ['Student', 'ID', 'SIS User ID', 'SIS Login ID', 'Section'],
      ...students.map(({ listed, id, number = '', email = '' }) => [listed, id, number, email, 'A']),
    ]),
  );

test.each([
  ['Jose Garcia', ['García, José', 'Garcia, Jose'], ''],
  ['José García', ['García, José', 'Garcia, Jose'], '1'],
  ['Ana Ruiz', ['Ruiz, Ana', 'Ruiz Díaz, Ana'], ''],
  ['Ana Ruiz Diaz', ['Ruiz, Ana', 'Ruiz Díaz, Ana'], '2'],
  ['Kim Lee', ['Lee, Kim', 'Kim, Lee'], ''],
  ['小明 王', ['王小明', '王明小'], '1'],
  ['Lukasz Wojcik', ['Wójcik, Łukasz'], '1'],
  ['राम', ['राम', 'रमा'], '1'],
  ['Maria Jose', ['Lopez, Maria Jose'], ''],
])('%s, among %j, is student "%s"', async (name, names, expected) => {
  const list = await gradebookOf(names.map((listed, index) => ({ listed, id: index + 1 })));
  expect(ownersOf((await classOf({ pasted: linkOf('Ana', name) }, { list })).rows)).toEqual([expected]);
});

const PEOPLE = [
  'Ann Lee',
  'Bo Chen',
  'José García',
  'Ben Roy',
  'Benjamin Ito',
  'Sam Roe',
  'Sam Roe',
  'Kim Lee',
  'Ana Ruiz',
  'Ana Ruiz-Díaz',
  'Gus Ho',
  'Nia Obi',
].map((name, index) => {
  const [first, last] = name.split(' ');
  return {
    name,
    first,
    last,
    listed: `${last}, ${first}`,
    id: `${101 + index}`,
    number: `202600${10 + index}`,
    email: `s${index}@u.example`,
  };
});

test('"Ben" in a link does not speak against the ID of Benjamin, but "Gus" does', async () => {
  const form = csvOf([
    ['Student ID', 'Link'],
    ...['Ben', 'Gus'].map((name) => [PEOPLE[4].number, linkOf('Ana', name)]),
  ]);
  expect(ownersOf((await classOf({ 'form.csv': form }, { list: await gradebookOf(PEOPLE) })).rows)).toEqual([
    '105',
    '',
  ]);
});

test.each(['Name of your study partner', 'Kenen kanssa?'])('a lone column "%s" gives no mark', async (heading) => {
  const form = csvOf([
    ['Timestamp', heading, 'Link'],
    ['2027-03-01 10:00', 'Bo Chen', linkOf('Ana', 'xX_ace_Xx')],
  ]);
  expect(ownersOf((await classOf({ 'form.csv': form }, { list: await gradebookOf(PEOPLE) })).rows)).toEqual(['']);
});

describe('in any class', () => {
  const anyOf = fc.constantFrom;
  const SPELLINGS = {
    whole: ({ name }) => name,
    listed: ({ listed }) => listed,
    bare: ({ name }) => name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase(),
    first: ({ first }) => first,
    number: ({ number }) => number,
  };
  /** `who` played. `other` is the classmate whom a slip involves, or their study partner. */
  const anyHandIn = fc
    .record({
      who: anyOf(...PEOPLE),
      other: anyOf(...PEOPLE),
      slip: anyOf('none', 'none', 'none', 'mistyped ID', 'shared account', 'forwarded link'),
      spelling: anyOf(...Object.keys(SPELLINGS)),
      play: anyOf(...Object.keys(STUDENTS)),
    })
    // A link that says only "Sam" or "Ben", sent by another Sam or Benjamin, leaves no trace of who played.
    .filter(({ who, other }) => !other.first.startsWith(who.first) && !who.first.startsWith(other.first));
  const by = ({ who, other, slip }, ...slips) => (['forwarded link', ...slips].includes(slip) ? other : who);
  const COLUMNS = {
    name: [['Name', 'What is your full name?', 'Nimi'], (handIn) => by(handIn).name],
    first: [['First name'], (handIn) => by(handIn).first],
    last: [['Last name'], (handIn) => by(handIn).last],
    email: [['Email Address', 'Your university email', 'Sähköposti'], (handIn) => by(handIn, 'shared account').email],
    number: [['Student ID', 'Your student number', 'Tunnus'], (handIn) => by(handIn, 'mistyped ID').number],
    partner: [
      ['Name of your study partner', 'Who did you work with?', 'Name (Lernpartner)', 'Kaveri'],
      ({ other }) => other.name,
    ],
    partnersEmail: [["Partner's email", 'Kaverin osoite'], ({ other }) => other.email],
  } as const;
  const anyColumns = fc
    .shuffledSubarray(Object.keys(COLUMNS))
    .chain((kinds) =>
      fc.tuple(...kinds.map((kind) => anyOf(...COLUMNS[kind][0]).map((heading) => ({ kind, heading })))),
    );
  const linkIn = ({ who, spelling, play }) => linkOf(play, SPELLINGS[spelling](who));
  const formOf = (handIns, columns) =>
    csvOf([
      ['Timestamp', ...columns.map(({ heading }) => heading), 'Link'],
      ...handIns.map((handIn, at) => [
        `2027-03-15 10:${10 + at}`,
        ...columns.map(({ kind }) => COLUMNS[kind][1](handIn)),
        linkIn(handIn),
      ]),
    ]);
  const chatOf = (handIns) =>
    handIns
      .map((handIn, at) => `[15/03/2027, 10:${10 + at}:02] ${by(handIn, 'shared account').name}: ${linkIn(handIn)}`)
      .join('\n');
  const anyClass = fc.array(anyHandIn, { minLength: 1, maxLength: 10 });

  test('no mark ever reaches another student, and every export agrees', async () => {
    const list = await gradebookOf(PEOPLE);
    const counts = { given: 0, asked: 0 };
    const property = fc.asyncProperty(
      anyClass,
      anyColumns,
      anyOf('form.csv', 'form.csv', 'chat.txt'),
      async (handIns, columns, file) => {
        const { rows } = await classOf(
          { [file]: file === 'chat.txt' ? chatOf(handIns) : formOf(handIns, columns) },
          { list },
        );
        const records = recordsIn(toCsv(studentSheet(rows, CHALLENGE, WORDING, { scheme: BY_SCORE, hasList: true })));
        expect(records).toHaveLength(handIns.length);
        for (const [at, { list_id: id, points, note }] of records.entries()) {
          expect(['', handIns[at].who.id]).toContain(id);
          if (!id) expect([points, note.length > 0]).toEqual(['', true]);
        }
        const inFile = canvasSheet(list, rows, BY_SCORE, 'A')
          .rows.slice(1)
          .map((row) => `${row[1]} ${row[5]}`);
        expect(records.flatMap(({ list_id: id, points }) => (id ? `${id} ${points}` : [])).sort()).toEqual(inFile);
        counts.given += inFile.length;
        counts.asked += rows.filter(({ suggested }) => suggested).length;
      },
    );
    await fc.assert(property, { seed: 2027, numRuns: 1000 });
    expect(Math.min(counts.given, counts.asked)).toBeGreaterThan(1000);
  });

  test('with no slip, a known heading for the ID, and any partner, nothing is asked', async () => {
    const list = await gradebookOf(PEOPLE);
    const property = fc.asyncProperty(anyClass, anyColumns, async (given, others) => {
      const handIns = given.map((handIn) => ({ ...handIn, slip: 'none' }));
      const known = others.filter(({ heading }) => !/^Kaveri/.test(heading));
      const { rows } = await classOf(
        { 'form.csv': formOf(handIns, [{ kind: 'number', heading: 'Student ID' }, ...known]) },
        { list },
      );
      const isFirst = ({ who }, at) => handIns.findIndex((each) => each.who === who) === at;
      expect(ownersOf(rows)).toEqual(handIns.map((handIn, at) => (isFirst(handIn, at) ? handIn.who.id : '')));
    });
    await fc.assert(property, { seed: 2027, numRuns: 300 });
  });
});

test.each(['20260014', '020260014', '20260014.0', '20,260,014', '２０２６００１４'])(
  'the ID %s is known',
  async (id) => {
    const form = csvOf([
      ['Student ID', 'Link'],
      [id, linkOf('Ana', 'xX_ace_Xx')],
    ]);
    expect(ownersOf((await classOf({ 'form.csv': form }, { list: await gradebookOf(PEOPLE) })).rows)).toEqual(['105']);
  },
);

test.each([
  [
    'form.csv',
    `Name,Student ID,Link\nLiz,${PEOPLE[0].number},${linkOf('Ben', 'Liz')}\nAnn Lee,${PEOPLE[0].number},${linkOf('Ana', 'Ann Lee')}`,
  ],
  ['chat.txt', `[10:15] Ann Lee: for Liz ${linkOf('Ben', 'Liz')}\n[10:16] Ann Lee: mine ${linkOf('Ana', 'Ann Lee')}`],
])("in %s, a result under a nickname does not push out a classmate's own", async (file, text) => {
  const { rows } = await classOf({ [file]: text }, { list: await gradebookOf(PEOPLE) });
  expect([ownersOf(rows), suggestedIn(rows)]).toEqual([
    ['', '101'],
    [['Lee, Ann'], undefined],
  ]);
});

test.each([
  ['Neighbour email', 'email', ''],
  ['Email of the reviewer', 'email', ''],
  ['Student ID of the person next to you', 'number', ''],
  ['What is your university email?', 'email', '102'],
  ['Your student number (8 digits)', 'number', '102'],
])(
  'under a nickname, the column "%s" alone gives a mark only if it is the student\'s own',
  async (heading, part, expected) => {
    const form = csvOf([
      ['Name', heading, 'Link'],
      ['Liz', PEOPLE[1][part], linkOf('Ana', 'Liz')],
    ]);
    expect(ownersOf((await classOf({ 'form.csv': form }, { list: await gradebookOf(PEOPLE) })).rows)).toEqual([
      expected,
    ]);
  },
);

test.each(['Nombre,Apellidos', 'Prénom,Nom'])('the columns %s are one name', async (headings) => {
  const form = `${headings},Link\nGus,Ho,${linkOf('Ana', 'ace')}`;
  expect(ownersOf((await classOf({ 'form.csv': form }, { list: await gradebookOf(PEOPLE) })).rows)).toEqual(['111']);
});

test("a choice is asked again where Canvas's number is someone else's", async () => {
  const { graded, list } = await classOf({ pasted: linkOf('Ana', 'zed') }, { list: await gradebookOf([PEOPLE[0]]) });
  const ownerOn = async (listed) =>
    ownersOf(
      settle(graded, await gradebookOf([{ listed, id: PEOPLE[0].id }]), giving(graded[0], list, list.students[0])),
    );
  expect([await ownerOn('Ann Lee'), await ownerOn('Chen, Bo')]).toEqual([['101'], ['']]);
});

test("the teacher's choices hold for a later export of the form, beside the first or in its place", async () => {
  const form = sample('mistyped-id.csv');
  const { list, rows } = await withList('mistyped-id.csv', 'class-list.csv');
  const { givenTo } = giving(rows[0], list, list.students[0]);
  expect(ownersOf((await classOf({ 'b.csv': form }, { list, givenTo })).rows)).toEqual(['1501', '1502', '']);
  const both = await classOf({ 'a.csv': form, 'b.csv': form }, { list, givenTo });
  expect(ownersOf(both.rows)).toEqual(['1501', '1502', '', '', '', '']);

  const tries = sample('second-try-short-name.csv');
  const verdicts = { [keyOf((await classOf({ 'a.csv': tries })).rows[1])]: true };
  const again = await classOf({ 'b.csv': tries, 'c.csv': tries }, { verdicts });
  expect(again.rows.map(({ status }) => status)).toEqual(['duplicate', 'ok', 'duplicate', 'duplicate']);
});

test('a gradebook among the hand-ins is their list, and holds none itself', async () => {
  const { rows } = await classOf({ 'form.csv': sample('study-partner.csv'), 'list.csv': sample('class-list.csv') });
  expect(ownersOf(rows)).toEqual(['1501', '1502']);
});

test.each([
  ['mistyped-id.csv', 'class-list.csv', { '2 1mhb10ig': { key: 'canvas 1501 aeelnn', name: 'Lee, Ann' } }, '1501'],
  [
    'study-partner.csv',
    'moodle-blind-named.csv',
    { '2 1mhb10ig': { key: 'moodle 12 Ben@u.example', name: 'Ben Roy' } },
    '12',
  ],
  [
    'study-partner.csv',
    'moodle-blind-marker.csv',
    { '2 1mhb10ig': { key: 'moodle 13 list.csv', name: 'Participant 13' } },
    '13',
  ],
])('a choice for %s beside %s is still read as it is stored', async (file, list, givenTo, id) => {
  const { rows } = await classOf({ [file]: sample(file) }, { list: await listIn(sample(list)), givenTo });
  expect(ownersOf(rows)[0]).toBe(id);
});
