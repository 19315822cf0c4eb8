import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { keyOf } from '../../src/classroom/report/duplicates.ts';
import { gradeAll } from '../../src/classroom/report/grade.ts';
import { finish } from '../../src/game/work.ts';
import { peekResult } from '../../src/links/career-link.ts';
import { challengeLink, NEWEST_FORMAT } from '../../src/links/link.ts';
import { resultLink } from '../../src/links/result-link.ts';
import { solverFor, solving } from '../../src/solver/solver.ts';
import { faultText, notesText, remarkText, WORDING } from '../../src/words/hand-ins.ts';
import { challengeWith, upTo } from '../helpers.ts';
import { classOf, csvOf, docxOf, odsOf, rowsIn, statusesOf, wordTable, xlsxOf, zipOf } from './files.ts';
import { CHALLENGE, FIELDS, linkOf } from './small-class.ts';

vi.mock('../../src/solver/solver.ts', { spy: true });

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
    ['bars', csvOf(table, '|')],
    ["Excel's separator hint", `sep=;\r\n${csvOf(table, ';')}`],
    ['a byte-order mark', `\ufeff${text}`],
    ['UTF-16', Buffer.concat([Buffer.from([0xff, 0xfe]), utf16])],
    ['UTF-16 without a mark', utf16, 'utf-16le'],
    ['big-endian UTF-16', Buffer.concat([Buffer.from([0xfe, 0xff]), Buffer.from(utf16).swap16()])],
    ['Windows-1252', Buffer.from(text.replace('’', '\x92').replace('Š', '\x8a'), 'latin1'), 'windows-1252'],
    ['a stray zero byte', text.replace('10:02', '10:02\0')],
    ['a code fence', `\`\`\`csv\n${text}\`\`\``],
    ['old Mac line ends', text.replaceAll('\r\n', '\r')],
    ['a title and empty rows', csvOf([['Week 3'], [], table[0], ['', '', '', ''], table[1], [], table[2]])],
    ['a repeated header', csvOf([table[0], table[1], table[0], table[2]])],
    ['the link first', csvOf(table.map((row) => row.toReversed()))],
    ['.xlsx', xlsxOf(table)],
    ['.xlsx with a title', xlsxOf([['Week 3'], [], ...table])],
    ['.ods', odsOf(table)],
    ['a table in a .docx', docxOf(wordTable(table))],
    ['zipped', zipOf({ 'responses.csv': text })],
  ])('%s', async (_, content, encoding = undefined) => {
    const { rows } = await classOf({ responses: content }, { encoding });
    expect(brief(rows)).toEqual([ANA, BEN]);
    expect(rows.map(({ sender }) => [sender.name, sender.id.value])).toEqual([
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
  ['behind Proofpoint', `https://urldefense.com/v3/__${link}__;!!MadeUp!madeup$`],
  [
    'behind Proofpoint and a Safe Link',
    `https://eur01.safelinks.protection.outlook.com/?url=${encodeURIComponent(`https://urldefense.com/v3/__${link.replace('=Ben', '=*42en')}__;JQ!!MadeUp!madeup$`)}&data=05`,
  ],
  ['wrapped just after its version', link.replace('&check', '\n&check')],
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
      `Later,${link.replace('v=1', `v=${NEWEST_FORMAT + 1}`)}`,
      `Ben,${link}`,
    ].join('\n'),
  );
  expect(rows.map(({ place, name, status }) => `${WORDING.placeText(place)}: ${name}, ${status}`)).toEqual([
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
    (await rowsIn(csvOf(table))).map((row) => `${row.status}. ${notesText(row)}`.trim());
  const [first, second] = [linkOf('Ben', 'Sam'), linkOf('Ana', 'Sam')];

  test('two students with one name are two rows', async () => {
    expect(await statuses(['Email', 'Link'], ['a@school.example', first], ['b@school.example', second])).toEqual([
      'ok.',
      'ok.',
    ]);
    expect(await statuses(['Name', 'Link'], ['Sam', first], ['Sam', second])).toEqual([
      'ok. The same name as row 3. Both count, as two students.',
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
    ['2026. 12. 14 오후 1:05:02', '2026. 12. 14 오전 11:50:02'],
    ['2026/12/14 下午1:05:02', '2026/12/14 上午11:50:02'],
    ['2026年12月14日 13時5分', '2026年12月14日 11時50分'],
    ['14/12/2026 1:05:02 μ.μ.', '14/12/2026 11:50:02 π.μ.'],
    ['١٤/١٢/٢٠٢٦ ١:٠٥ م', '١٤/١٢/٢٠٢٦ ١١:٥٠ ص'],
    ['14 déc. 2026 à 13 h 05', '14 déc. 2026 à 11 h 50'],
    ['14.12.2026 klo 13.05', '14.12.2026 klo 11.50'],
    ['2-Jan-27 1:05 PM', '30-Dec-26 11:50 AM'],
    ['2026-12-14 1:05:02 nachm. MEZ', '2026-12-14 11:50:02 vorm. MEZ'],
    ['2026-12-14T13:05:00.123Z', '2026-12-14T13:50:00.000+02:00'],
    ['Mon Dec 14 2026 13:05:00 GMT+0000 (GMT)', 'Mon Dec 14 2026 13:50:00 GMT+0100 (Central European Time)'],
  ])('in a sheet sorted newest first, %s comes after %s', async (later, earlier) => {
    const rows = await statuses(
      ['Time', 'Email', 'Link'],
      [later, 'a@school.example', second],
      [earlier, 'a@school.example', first],
    );
    expect(rows).toEqual([expect.stringMatching(/^duplicate/), 'ok.']);
  });

  test.each(['14/12/2026 1:05 PTG', '14/12/2026 1:05 a la tarde'])('%s is said to be unreadable', async (time) => {
    const rows = await statuses(
      ['Time', 'Email', 'Link'],
      ['14/12/2026 11:50', 'a@school.example', first],
      [time, 'a@school.example', second],
    );
    expect(rows).toEqual(['ok.', expect.stringContaining(`The time “${time}” cannot be read`)]);
  });

  const sharedWith = (row) =>
    `ok. The same address or ID as row ${row}, but the name or other details differ. Both count.`;
  test.each([
    ['Student ID', 'n/a', ['ok.', 'ok.']],
    ['Tutor email', 't@school.example', [sharedWith(3), sharedWith(2)]],
    ['Betreuer', 't@school.example', [sharedWith(3), sharedWith(2)]],
    ['Email', 't@school.example', [sharedWith(3), sharedWith(2)]],
  ])('two students who share a %s both count', async (heading, value, expected) => {
    const rows = await statuses(['Name', heading, 'Link'], ['Ana', value, linkOf('Ana')], ['Ben', value, link]);
    expect(rows).toEqual(expected);
  });

  describe("the teacher's word", () => {
    const form = (...links) => ({
      'form.csv': csvOf([['Email', 'Link'], ...links.map((each) => ['a@school.example', each])]),
    });
    async function statusesGiven(files, ...counts) {
      const { rows } = await classOf(files);
      expect(rows.map(({ hasRival }) => hasRival)).toEqual([true, true]);
      const verdicts = Object.fromEntries(rows.map((row, index) => [keyOf(row), counts[index]]));
      return (await classOf(files, { verdicts })).rows.map(({ status }) => status).join();
    }

    test.each([
      [undefined, true, 'duplicate,ok'],
      [false, undefined, 'duplicate,ok'],
      [true, true, 'ok,ok'],
      [false, false, 'duplicate,duplicate'],
    ])('on two attempts, %s and %s', async (one, other, expected) => {
      expect(await statusesGiven(form(first, second), one, other)).toBe(expected);
    });

    test('sets aside one of two that both count', async () => {
      expect(await statusesGiven(form(first, link), undefined, false)).toBe('ok,duplicate');
    });

    test('makes rows that share the chosen ID one student, whatever their links say', async () => {
      const { rows } = await classOf(form(first, link), { choices: { id: 'email' } });
      expect(statusesOf(rows)).toEqual(['Sam ok', 'Ben duplicate']);
    });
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

describe('a student with no link, in the first rows', () => {
  const results = [`Ana,${linkOf('Ana')}`, `Ben,${link}`];

  test('stays a student under headings that are unknown', async () => {
    const rows = await rowsIn(['Kuka,Mitä', 'Dee,Link', ...results].join('\n'));
    expect(statusesOf(rows)).toEqual(['Kuka no link', 'Dee no link', 'Ana ok', 'Ben ok']);
    expect(notesText(rows[0])).toContain('may be headings');
  });

  test('is named, if one word made headings of their row', async () => {
    const [{ table, remarks }] = (await classOf({ 'form.csv': ['Dee,link', ...results].join('\n') })).readings;
    expect(table.header.certainty).toBe('likely');
    expect(remarks.map(remarkText)).toEqual(['Row 1 was taken for the headings: Dee | link']);
  });
});

test.each([
  ['is empty', () => ' \n'],
  ['neither text nor an .xlsx', () => '%PDF-1.7'],
  ['neither text nor an .xlsx workbook', () => readFileSync('assets/public/icon-192.png')],
  ['old Office file', () => [0xd0, 0xcf, 0x11, 0xe0, 0, 0]],
  ['is empty', () => zipOf({ 'a.txt': new Uint8Array(3) })],
  ['file is damaged', () => xlsxOf([['Name']]).slice(0, 200)],
  ['over 50 MB:', () => Buffer.alloc(50 * 2 ** 20 + 1, 'a')],
  ['over 50 MB unpacked', () => xlsxOf([['Name']], { 'xl/padding.xml': ' '.repeat(50 * 2 ** 20) })],
  [
    'over 10 million cells',
    () => xlsxOf([], { 'xl/worksheets/sheet1.xml': '<row r="900000"><c r="XFD900000"><v>1</v></c></row>' }),
  ],
  ['over 10 million cells', () => `Name,Link\n${`${','.repeat(999)}\n`.repeat(49_000)}`],
  ['is empty', () => `${','.repeat(6999)}\n`.repeat(7000)],
  ['is empty', () => ';;;\n"";""'],
  ['over 10 million cells', () => `${`${','.repeat(999)}\n`.repeat(49_000)}Ana,Silva`],
  ['over 50,000 rows', () => `Name,Link\n${'Ana Silva,not yet handed in\n'.repeat(199_999)}`],
  ['over a million cells', () => `${'a,'.repeat(100)}\n`.repeat(10_001)],
  ['over 50,000 rows', () => 'a,b\n'.repeat(50_001)],
  ['over 200,000 lines', () => `a,b${'\n'.repeat(200_001)}`],
])('a file that cannot be read says why, and stops no other: %s', async (reason, content) => {
  const { readings, rows } = await classOf({ 'bad.csv': content(), 'good.txt': link });
  expect(faultText(readings[0].fault)).toContain(reason);
  expect(brief(rows)).toEqual([BEN]);
});

test('a file of odd links has one set of rules solved, and no more', async () => {
  const odd = upTo(300).map((count) =>
    resultLink({
      challenge: challengeWith({ candidates: 100 + count, asks: 60, repeats: 1 }),
      name: '',
      moves: ['h'],
      coached: [],
    }),
  );
  vi.clearAllMocks();
  const rows = await rowsIn([...odd, link, linkOf('Ana')].join('\n'), 'odd.txt');
  const solved = [solving, solverFor].flatMap((spy) =>
    vi.mocked(spy).mock.calls.map(([rules]) => JSON.stringify(rules)),
  );
  expect(new Set(solved)).toEqual(new Set([JSON.stringify(CHALLENGE.rounds[0].rules)]));
  expect(rows.map((row) => row.status)).toEqual([...odd.map(() => 'different challenge'), 'ok', 'ok']);
});

test('past the bound on replaying, nothing is replayed, and every row says so', () => {
  const challenge = challengeWith({ candidates: 1000, asks: 0, rounds: 100 });
  const sealed = peekResult(resultLink({ challenge, name: '', moves: upTo(100).map(() => 'h'), coached: [] }));
  const result = { ...sealed, open: vi.fn(sealed.open) };
  const statusesAmong = (count) => {
    const handIns = upTo(count).map(() => ({ result, sender: { name: '' }, notes: [] }));
    return new Set(finish(gradeAll(handIns, challenge)).map((row) => row.status));
  };
  expect(statusesAmong(321)).toEqual(new Set(['too large']));
  expect(result.open).not.toHaveBeenCalled();
  expect(statusesAmong(320)).toEqual(new Set(['ok']));
});
