import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { gradeEach } from '../../src/classroom/grade.ts';
import { challengeLink, peekResult, resultLink } from '../../src/links/link.ts';
import { challengeWith, upTo } from '../helpers.ts';
import { csvOf, rowsIn, xlsxOf } from './files.ts';
import { CHALLENGE, FIELDS, linkOf } from './small-class.ts';

const brief = (rows) => rows.map(({ name, status, game }) => [name, status, game?.moves.join()].join(' ').trim());
const [ANA, BEN] = ['Ana ok paph,ppph', 'Ben ok ph,h'];

describe('however a table was saved', () => {
  const table = [
    ['Zeitstempel', 'E-Mail-Adresse', 'Name', 'Dein Link'],
    ['15.03.2027 10:01', 'zoe@school.example', 'Zoë Štastná', linkOf('Ana')],
    ['15.03.2027 10:02', 'ben@school.example', 'O’Neill, Ben; Jr', linkOf('Ben')],
  ];
  const text = csvOf(table);
  const utf16 = Buffer.from(csvOf(table, '\t'), 'utf16le');
  test.each([
    ['commas', text],
    ['semicolons', csvOf(table, ';')],
    ['tabs', csvOf(table, '\t')],
    ["Excel's separator hint", `sep=;\r\n${csvOf(table, ';')}`],
    ['a byte-order mark', `\ufeff${text}`],
    ['UTF-16', Buffer.concat([Buffer.from([0xff, 0xfe]), utf16])],
    ['UTF-16 without a mark', utf16],
    ['big-endian UTF-16', Buffer.concat([Buffer.from([0xfe, 0xff]), Buffer.from(utf16).swap16()])],
    ['Windows-1252', Buffer.from(text.replace('’', '\x92').replace('Š', '\x8a'), 'latin1')],
    ['a stray zero byte', text.replace('10:02', '10:02\0')],
    ['old Mac line ends', text.replaceAll('\r\n', '\r')],
    ['a title and empty rows', csvOf([['Week 3'], [], table[0], ['', '', '', ''], table[1], [], table[2]])],
    ['a repeated header', csvOf([table[0], table[1], table[0], table[2]])],
    ['the link first', csvOf(table.map((row) => row.toReversed()))],
    ['.xlsx', xlsxOf(table)],
    ['.xlsx with a title', xlsxOf([['Week 3'], [], ...table])],
  ])('%s', async (_, content) => {
    const rows = await rowsIn(content, 'responses');
    expect(brief(rows)).toEqual([ANA, BEN]);
    expect(rows.map(({ sourceName, studentKey }) => [sourceName, studentKey])).toEqual([
      ['Zoë Štastná', 'zoe@school.example'],
      ['O’Neill, Ben; Jr', 'ben@school.example'],
    ]);
  });
});

const link = linkOf('Ben');
const escaped = link.replaceAll('&', '&amp;');
test.each([
  ['amid words', `Here is mine: ${link}. Thanks!`],
  ['in brackets', `(${link})`],
  ['in angle brackets', `<${link}>`],
  ['in HTML, twice', `<p>Done!<br><a href="${escaped}">${escaped}</a></p>`],
  ['in Markdown', `[my result](${link})`],
  ['with tags on the end', `${link}&utm_source=x#_=_`],
  ['in a Safe Link', `https://eur01.safelinks.protection.outlook.com/?url=${encodeURIComponent(link)}&data=05`],
  ['in a Google redirect', `https://www.google.com/url?q=${encodeURIComponent(link)}&sa=D`],
  ['after the challenge link', `${challengeLink(CHALLENGE)} ${link}`],
  ['wrapped by mail', `${link.slice(0, 76)}\n${link.slice(76)}`],
])('a link %s is found', async (_, cell) => {
  expect(
    brief(
      await rowsIn(
        csvOf([
          ['Name', 'Answer'],
          ['Ben', cell],
        ]),
      ),
    ),
  ).toEqual([BEN]);
});

test('a saved chat gives a hand-in for each link, and none for talk', async () => {
  const lines = ['Is it due today?', `mine ${linkOf('Ana')}`, 'see https://video.example/watch?v=abc', `${link}, phew`];
  const rows = await rowsIn(lines.map((line) => `15/03/2027, 10:15 - Someone: ${line}`).join('\n'), 'chat.txt');
  expect(brief(rows)).toEqual([ANA, BEN]);
  expect(rows.map((row) => row.place)).toEqual(['line 2', 'line 4']);
});

test.each([
  ['WhatsApp', (who, text) => `[15/03/2027, 10:15:02] ${who}: ${text}`],
  ['Zoom', (who, text) => `10:15:02 From ${who} to Everyone:\n\t${text}`],
  ['older Zoom', (who, text) => `10:15:02\t From  ${who} : ${text}`],
])('a cut link in a %s chat names its sender', async (_, message) => {
  const chat = [message('Ana A', linkOf('Ana')), message('Di', 'one moment'), message('Ben B', link.slice(0, -1))];
  expect(brief(await rowsIn(chat.join('\n'), 'chat.txt'))).toEqual([ANA, 'Ben B damaged']);
});

test('a link behind the text of a cell is found', async () => {
  const workbook = xlsxOf(
    [
      ['Name', 'Link'],
      ['Ben', 'Best So Far'],
    ],
    {},
    { B2: escaped },
  );
  expect(brief(await rowsIn(workbook))).toEqual([BEN]);
});

test('a bad row is listed with its place and cause, and stops nothing', async () => {
  const rows = await rowsIn(
    [
      'Name,Link',
      `Ana,${linkOf('Ana')}`,
      'Empty,',
      'Unsure,"I could not find it',
      `Cut,${link.slice(0, -2)}`,
      `Mixed up,${challengeLink(CHALLENGE)}`,
      `Other,${linkOf('Cy', 'Other', challengeWith({ ...FIELDS, seed: 'elm' }))}`,
      `Later,${link.replace('v=1', 'v=2')}`,
      `Ben,${link}`,
    ].join('\n'),
  );
  expect(rows.map(({ place, name, status }) => `${place}: ${name}, ${status}`)).toEqual([
    'row 2: Ana, ok',
    'row 3: Empty, no link',
    'row 4: Unsure, no link',
    'row 5: Cut, damaged',
    'row 6: Mixed up, challenge link',
    'row 7: Other, different challenge',
    'row 8: Later, newer version',
    'row 9: Ben, ok',
  ]);
});

test('a result whose check holds is still replayed, and illegal moves are damage', async () => {
  const forged = resultLink({ challenge: CHALLENGE, name: 'Eve', moves: ['apaph', 'h'], coached: [] });
  expect(brief(await rowsIn(`Name,Link\nEve,${forged}`))).toEqual(['Eve damaged']);
});

describe('who is who', () => {
  const statuses = async (...table) =>
    (await rowsIn(csvOf(table))).map(({ status, note }) => `${status}. ${note}`.trim());
  const [first, second] = [linkOf('Ben', 'Sam'), linkOf('Ana', 'Sam')];

  test('two students with one name are two rows', async () => {
    expect(await statuses(['Email', 'Link'], ['a@school.example', first], ['b@school.example', second])).toEqual([
      'ok.',
      'ok.',
    ]);
    expect(await statuses(['Name', 'Link'], ['Sam', first], ['Sam', second])).toEqual([
      'ok.',
      'ok. The same name as row 2. Both count, as two students.',
    ]);
  });

  test('of one student twice, the first counts', async () => {
    expect(await statuses(['Email', 'Link'], ['a@school.example', first], ['A@School.example', second])).toEqual([
      'ok.',
      'duplicate. The same student as row 2, which is the one that counts.',
    ]);
  });

  test('an ID in any script tells students apart', async () => {
    const rows = await statuses(['Username', 'Link'], ['иванов', first], ['иванов', second]);
    expect(rows).toEqual(['ok.', expect.stringMatching(/^duplicate/)]);
  });

  test('a damaged first try does not displace the good one', async () => {
    const rows = await statuses(
      ['Email', 'Link'],
      ['a@school.example', first.slice(0, -1)],
      ['a@school.example', first],
    );
    expect(rows).toEqual([expect.stringMatching(/^damaged/), 'ok.']);
  });

  test.each([
    ['12/21/2026 1:30:00 PM', '12/21/2026 11:00:00 AM'],
    ['01.04.2027 09:00', '31.03.2027 10:00'],
    ['4/1/2027 9:00:00', '3/31/2027 10:00:00'],
    ['2027-04-01 09:00:00', '2027-03-31 10:00:00'],
  ])('in a sheet sorted newest first, %s comes after %s', async (later, earlier) => {
    const rows = await statuses(
      ['Time', 'Email', 'Link'],
      [later, 'a@school.example', second],
      [earlier, 'a@school.example', first],
    );
    expect(rows).toEqual([expect.stringMatching(/^duplicate/), 'ok.']);
  });

  test.each([
    ['Tutor email', 't@school.example', 'ok.'],
    ['Student ID', 'n/a', 'ok.'],
    ['Betreuer', 't@school.example', 'ok. The same address or ID as row 2, under another name. Both count.'],
  ])('two students who share a %s both count', async (heading, value, status) => {
    const rows = await statuses(['Name', heading, 'Link'], ['Ana', value, linkOf('Ana')], ['Ben', value, link]);
    expect(rows).toEqual(['ok.', status]);
  });

  test('the same link twice counts once, unless it is known to be from two students', async () => {
    const from = async (email) => (await statuses(['Email', 'Link'], ['a@school.example', first], [email, first]))[1];
    expect(await from('')).toBe('duplicate. The very same link as row 2, which is the one that counts.');
    expect(await from('b@school.example')).toBe('ok. The very same link as row 2. Both count.');
  });

  test('Canvas lists the newest attempt first', async () => {
    const rows = await statuses(
      ['name', 'id', 'section', 'attempt', '1: Link'],
      ['Sam', 71, 'A', 2, second],
      ['Sam', 71, 'A', 1, first],
    );
    expect(rows).toEqual(['duplicate. The same student as row 3, which is the one that counts.', 'ok.']);
  });

  test('anonymous Microsoft Forms responses are told apart by their links', async () => {
    const header = ['ID', 'Start time', 'Completion time', 'Email', 'Name', 'Your link'];
    const response = (id, student) => [id, 46461.4, 46461.5, 'anonymous', 'anonymous', linkOf(student)];
    expect(brief(await rowsIn(xlsxOf([header, response(1, 'Ana'), response(2, 'Ben'), response(3, 'Ben')])))).toEqual([
      ANA,
      BEN,
      'Ben duplicate ph,h',
    ]);
  });
});

test.each([
  ['is empty', () => ' \n'],
  ['neither text nor an .xlsx', () => '%PDF-1.7'],
  ['neither text nor an .xlsx workbook', () => readFileSync('assets/public/icon-192.png')],
  ['old Office file', () => [0xd0, 0xcf, 0x11, 0xe0, 0, 0]],
  ['not an .xlsx workbook', () => zipSync({ 'a.txt': new Uint8Array(3) })],
  ['.xlsx file is damaged', () => xlsxOf([['Name']]).slice(0, 200)],
  ['over 50 MB:', () => Buffer.alloc(50 * 2 ** 20 + 1, 'a')],
  ['over 50 MB unpacked', () => xlsxOf([['Name']], { 'xl/padding.xml': ' '.repeat(50 * 2 ** 20) })],
  [
    'over 10 million cells',
    () => xlsxOf([], { 'xl/worksheets/sheet1.xml': '<row r="900000"><c r="XFD900000"/></row>' }),
  ],
  ['over 200,000 rows', () => 'a,b\n'.repeat(200_001)],
])('a file that cannot be read says why: %s', (reason, content) => expect(rowsIn(content())).rejects.toThrow(reason));

test('a file of odd links has one set of rules solved, and no more', async () => {
  const odd = upTo(300).map((count) =>
    resultLink({
      challenge: challengeWith({ candidates: 100 + count, asks: 60, repeats: 1 }),
      name: '',
      moves: ['h'],
      coached: [],
    }),
  );
  const rows = await rowsIn([link, linkOf('Ana'), ...odd].join('\n'), 'odd.txt');
  expect(rows.map((row) => row.status)).toEqual(['ok', 'ok', ...odd.map(() => 'different challenge')]);
});

test('replaying is bounded, and the rows past the bound say so', () => {
  const challenge = challengeWith({ candidates: 1000, asks: 0, rounds: 100 });
  const result = peekResult(resultLink({ challenge, name: '', moves: upTo(100).map(() => 'h'), coached: [] }));
  const rows = [
    ...gradeEach(
      upTo(322).map(() => ({ result })),
      challenge,
    ),
  ];
  expect(rows.slice(319).map((row) => row.status)).toEqual(['ok', 'too large', 'too large']);
});
