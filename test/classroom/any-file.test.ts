/** What holds for every file, whatever is guessed about its columns. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { headingKind } from '../../src/classroom/reading/headings.ts';
import { canvasSheet, moodleSheet } from '../../src/classroom/report/course-files.ts';
import { challengeLink } from '../../src/links/link.ts';
import { classOf, csvOf, docxOf, odsOf, wordTable, xlsxOf, zipOf } from './files.ts';
import { CHALLENGE, linkOf, STUDENTS } from './small-class.ts';

const SEEDED = { seed: 2027, numRuns: 400 };
const NAMES = ['Ann Lee', 'Bo Chen', 'Zoë', '李', 'O’Neill, Jr', 'Иван', 'Sam', 'Student', 'Nom'];
const anyOf = fc.constantFrom;

/** `who` is a place in NAMES, so some students hand in twice. */
const anyHandIn = fc.record({
  who: fc.nat(NAMES.length - 1),
  play: anyOf(...Object.keys(STUDENTS)),
  kind: anyOf('whole', 'whole', 'whole', 'amid words', 'two', 'cut', 'challenge', 'missing'),
  excuse: anyOf('', 'forgot', 'link', 'Link', 'URL', 'see "mail"; sorry'),
  day: fc.integer({ min: 1, max: 28 }),
});
const anyClass = fc.array(anyHandIn, { minLength: 1, maxLength: 8 });

/** A cell, and what the report must say of it: a status, or the name in a result. */
function answerOf({ who, play, kind, excuse }) {
  const link = linkOf(play, NAMES[who]);
  return {
    whole: [link, [NAMES[who]]],
    'amid words': [`Mine, at last: (${link}).`, [NAMES[who]]],
    two: [`${link} ${linkOf(play, 'Friend')}`, [NAMES[who], 'Friend']],
    cut: [link.slice(0, -3), ['damaged']],
    challenge: [`https://school.example/${challengeLink(CHALLENGE)}`, ['challenge link']],
    missing: [excuse, ['no link']],
  }[kind];
}

const COLUMNS = {
  name: [['Name', 'Nombre', '姓名', 'Kuka', ''], ({ who }) => NAMES[who]],
  email: [['Email', 'E-Mail-Adresse', 'Sähköposti'], ({ who }) => `s${who}@u.example`],
  tutor: [['Email', 'Tutor email', 'Betreuer'], () => 'tutor@u.example'],
  id: [['Student ID', '学号', 'Tunnus'], ({ who }) => `2026000${who}`],
  rounded: [['ID', 'Matrikelnummer'], () => '2.02611E+11'],
  group: [['ID', 'Username', 'Ryhmä'], ({ who }) => `G${who % 2}`],
  role: [['Role', 'Rolle'], () => 'Student'],
  time: [['Timestamp', 'Aika', 'タイムスタンプ'], ({ day }) => `${day}/03/2027 1:05:00 p. m.`],
  answer: [['Link', 'Paste your result', 'الرابط', 'Vastaus'], (handIn) => answerOf(handIn)[0]],
} as const;

const anyColumns = fc
  .subarray(Object.keys(COLUMNS).slice(0, -1), { minLength: 1, maxLength: 5 })
  .chain((kinds) => fc.shuffledSubarray([...kinds, 'answer'], { minLength: kinds.length + 1 }))
  .chain((kinds) => fc.tuple(...kinds.map((kind) => anyOf(...COLUMNS[kind][0]).map((heading) => ({ kind, heading })))));

const ENCODINGS = {
  utf8: (text) => text,
  marked: (text) => `\ufeff${text}`,
  utf16: (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  // As Excel saves what the code page lacks.
  western: (text) => Buffer.from(text.replace(/[\u0100-\uffff]/g, '?'), 'latin1'),
};
const OFFICE = { xlsx: xlsxOf, ods: odsOf, docx: (rows) => docxOf(wordTable(rows)) };
const anyFormat = fc.record({
  ending: anyOf('csv', 'csv', 'csv', 'zip', ...Object.keys(OFFICE)),
  delimiter: anyOf(',', ';', '\t'),
  encoding: anyOf(...Object.keys(ENCODINGS)),
});

function saved(rows, { ending, delimiter, encoding }) {
  const text = ENCODINGS[encoding](csvOf(rows, delimiter));
  const content = OFFICE[ending]?.(rows) ?? (ending === 'zip' ? zipOf({ 'form.csv': text }) : text);
  return { [`form.${ending}`]: content };
}

const anyFile = fc.record({
  handIns: anyClass,
  columns: anyColumns,
  titles: anyOf([], [], [['Week 3']], [['Hiring', 'March'], []]),
  hasHeader: fc.boolean(),
  format: anyFormat,
});

/** Runs `check` on the reports of many files. `first` is the number of the first student's row. */
const forAnyFile = (check) =>
  fc.assert(
    fc.asyncProperty(anyFile, async ({ handIns, columns, titles, hasHeader, format }) => {
      const above = [...titles, ...(hasHeader ? [columns.map(({ heading }) => heading)] : [])];
      const table = [...above, ...handIns.map((handIn) => columns.map(({ kind }) => COLUMNS[kind][1](handIn)))];
      // A single line in an archive is one student's own file, and no table.
      fc.pre(table.length > 1 || format.ending !== 'zip');
      const { readings, rows } = await classOf(saved(table, format));
      const [{ remarks, table: read }] = readings;
      const rowsAt = (number) => rows.filter(({ place }) => place.number === number);
      const asideAt = (number) => remarks.filter(({ row }) => row === number);
      check({ handIns, table, hasHeader, first: above.length + 1, rows, header: read.header, rowsAt, asideAt });
    }),
    SEEDED,
  );

test('every row is listed or named as set aside, and every link is listed in its row', () =>
  forAnyFile(({ handIns, table, first, rowsAt, asideAt }) => {
    for (const [index, cells] of table.entries())
      expect(Math.sign(rowsAt(index + 1).length) + asideAt(index + 1).length).toBe(Number(cells.some(Boolean)));
    for (const [index, handIn] of handIns.entries()) {
      const listed = rowsAt(first + index).map(({ link, status }) => link?.name ?? status);
      if (listed.length > 0 || !['missing', 'challenge'].includes(handIn.kind))
        expect(listed).toEqual(answerOf(handIn)[1]);
    }
  }));

test('a header is never a student, or a student a header, in silence', () =>
  forAnyFile(({ table, hasHeader, first, header, rowsAt }) => {
    // Headings that are `known` are the one thing that the command does not mention.
    // Nothing could tell them from a student called Student who wrote "link".
    if (header?.certainty === 'known' && header.index + 1 >= first)
      expect(table[header.index].filter(headingKind).length).toBeGreaterThan(1);
    for (const { notes } of hasHeader ? rowsAt(first - 1) : []) expect(notes).toContainEqual({ code: 'mayBeHeadings' });
  }));

test('each name in a link counts, and a duplicate points to a result in its own name', () =>
  forAnyFile(({ rows }) => {
    const namesIn = (some) => new Set(some.flatMap(({ link }) => link?.name ?? []));
    expect(namesIn(rows.filter(({ status }) => status === 'ok'))).toEqual(namesIn(rows));
    for (const { link, notes } of rows.filter(({ status }) => status === 'duplicate'))
      expect(notes.find(({ other }) => other).other.link.name).toBe(link.name);
  }));

const BY_COST = { by: 'cost', outOf: 10, noneAt: 1 };
const SYSTEMS = {
  moodle: {
    header: 'ID,Vollständiger Name,Status,Bewertung,Bestwertung,Texteingabe,Zuletzt geändert (Bewertung)',
    rowOf: (id, answer) => [`Teilnehmer/in${id}`, 'Sam', 'Abgegeben', '', '10,00', answer, '-'],
    marked: ({ list, rows }) =>
      moodleSheet(list, rows, BY_COST).rows.flatMap((row) => (row[3] === null ? [] : row[0].replace(/\D+/, ''))),
  },
  canvas: {
    header: 'name,id,section,1: Link',
    rowOf: (id, answer) => ['Sam', id, 'A', answer],
    marked: ({ list, rows }) =>
      canvasSheet(list, rows, BY_COST, 'Hiring')
        .rows.slice(1)
        .map((row) => row[1]),
  },
};

test.each(Object.entries(SYSTEMS))('a file for %s has one mark for each student with a result', (_, system) =>
  fc.assert(
    fc.asyncProperty(anyClass, fc.infiniteStream(fc.nat(3)), anyFormat, async (handIns, numbers, format) => {
      // Accounts are dealt apart from names: one may hand in several names, and several the very same link.
      const ids = handIns.map(() => `${100 + numbers.next().value}`);
      const body = handIns.map((handIn, index) => system.rowOf(ids[index], answerOf(handIn)[0]));
      const withResult = ids.filter((_, index) => ['whole', 'amid words', 'two'].includes(handIns[index].kind));
      const report = await classOf(saved([system.header.split(','), ...body], format));
      expect(system.marked(report).sort()).toEqual([...new Set(withResult)].sort());
    }),
    { ...SEEDED, numRuns: 150 },
  ),
);
