import { describe, expect, test } from 'vitest';
import { documentsIn } from '../../src/classroom/reading/unpack.ts';
import { notesText } from '../../src/words/hand-ins.ts';
import { upTo } from '../helpers.ts';
import {
  classOf,
  docxOf,
  inXml,
  odsOf,
  openDocumentOf,
  paragraph,
  rowsIn,
  statusesOf,
  wordTable,
  zipOf,
} from './files.ts';
import { linkOf } from './small-class.ts';

const [ana, ben, cy] = ['Ana', 'Ben', 'Cy'].map((student) => linkOf(student));
const page = (link) => `<!DOCTYPE html><p>${inXml(link)}</p>`;
const whose = (rows) =>
  rows.map(({ sender, status }) => [sender.name, sender.courseId?.id, status].filter(Boolean).join(' '));

describe.each([
  ['zip', (files) => ({ 'all.zip': zipOf(files) })],
  ['folder', (files) => Object.fromEntries(Object.entries(files).map(([path, each]) => [`all/${path}`, each]))],
])('a %s', (_, pack) => {
  const rowsOf = async (files) => (await classOf(pack(files))).rows;

  test('from Moodle', async () => {
    const rows = await rowsOf({
      'Zoë 李_11_assignsubmission_onlinetext/onlinetext.html': page(ana),
      'Zoë 李_11_assignsubmission_file/photo.pdf': '%PDF-1.7',
      'Bo_Chen_12_assignsubmission_file_mine.docx': docxOf(paragraph(ben)),
      'Cy Diaz_13_assignsubmission_file/mine.zip': zipOf({ 'link.txt': cy }),
      'Di Eze_14_assignsubmission_onlinetext/onlinetext.html': page('I forgot'),
    });
    expect(whose(rows)).toEqual([
      'Zoë 李 11 ok',
      'Zoë 李 11 no link',
      'Bo_Chen 12 ok',
      'Cy Diaz 13 ok',
      'Di Eze 14 no link',
    ]);
    expect(notesText(rows[1])).toContain('Their result in');
  });

  test('from Canvas', async () => {
    const rows = await rowsOf({
      'leeann_101_text.html': page(ana),
      'chenbo_LATE_102_5550123_note.txt': `Hi, Prof\nhere it is, ${ben}\nThanks, Bo`,
      'diazcy_103_5550124_cover.docx': docxOf(
        wordTable([
          ['Name', 'Cy'],
          ['Link', cy],
        ]),
      ),
    });
    expect(whose(rows)).toEqual(['leeann 101 ok', 'chenbo 102 ok', 'diazcy 103 ok']);
  });

  test('from any other system', async () => {
    const rows = await rowsOf({
      'Week 3/Ann Lee/Version 1/answer.txt': `Hi, Prof\nhere it is, ${ana}\nThanks, Ann`,
      'Week 3/Di Eze/Version 1/answer.txt': 'Sorry, I forgot\nBye, Di',
    });
    expect(whose(rows)).toEqual(['Ann Lee ok', 'Di Eze no link']);
  });

  test('of lists keeps every row of each', async () => {
    const rows = await rowsOf({ 'a.csv': `Name,Link\nAna,${ana}\nDi,`, 'b.txt': `Name\tLink\nBen\t${ben}\nEd\t` });
    expect(statusesOf(rows)).toEqual(['Ana ok', 'Di no link', 'Ben ok', 'Ed no link']);
  });
});

test.each(['week_3_2027_links.txt', 'group_1_20270315_chat.txt'])("%s is no one student's upload", async (name) => {
  const { rows, list } = await classOf({ [name]: [linkOf('Ana', 'Sam'), linkOf('Ben', 'Sam')].join('\n') });
  expect([statusesOf(rows), list]).toEqual([['Sam ok', 'Sam ok'], undefined]);
});

describe("an archive's limits", () => {
  /** Rewrites a field of the first `count` entries in a zip's list of files. */
  function claiming(zip, offset, value, count = 1) {
    const bytes = Buffer.from(zip);
    let at = -1;
    for (const _ of upTo(count)) {
      at = bytes.indexOf('PK\x01\x02', at + 1);
      bytes.writeUInt32LE(value, at + offset);
    }
    return bytes;
  }
  const [FLAGS, CHECKSUM, SIZE] = [8, 16, 24];
  const withFirst = (content) => zipOf({ bad: content, 'good.txt': ana });
  const manyFiles = (count) => zipOf(Object.fromEntries(upTo(count).map((number) => [`${number}.txt`, 'x'])));

  test.each([
    [
      'damaged',
      'swells past the size that it claims',
      () => claiming(withFirst(new Uint8Array(2 ** 24)), SIZE, 20_000),
    ],
    ['damaged', 'has a wrong checksum', () => claiming(withFirst(ben), CHECKSUM, 1)],
    ['tooManyRows', 'has too many results', () => withFirst(`${ben}\n`.repeat(50_001))],
    ['tooLarge', 'claims 3 GB', () => claiming(withFirst('x'), SIZE, 3 * 2 ** 30)],
    ['password', 'is locked', () => claiming(withFirst('x'), FLAGS, 1)],
    ['damaged', 'is a zip cut short', () => withFirst(manyFiles(3).slice(0, 60))],
    ['tooDeep', 'is a zip in a zip', () => withFirst(zipOf({ 'inner.zip': manyFiles(1) }))],
    ['archiveTooLarge', 'is a zip of 250 MB', () => withFirst(claiming(manyFiles(5), SIZE, 50 * 2 ** 20, 5))],
    ['tooManyFiles', 'is a zip that brings the count over 20,000', () => withFirst(manyFiles(19_999))],
  ])('%s: an entry that %s stops no other', async (fault, _, zip) => {
    const { readings, rows } = await classOf({ 'all.zip': zip() });
    expect([readings.map((reading) => reading.fault), statusesOf(rows)]).toEqual([[fault, undefined], ['Ana ok']]);
  });

  test('the limit on rows is for all of its tables together', async () => {
    const table = 'a,b\n'.repeat(25_001);
    const documents = [];
    for await (const { content } of documentsIn({ name: 'all.zip', bytes: zipOf({ 'a.csv': table, 'b.csv': table }) }))
      documents.push(content.fault ?? content.rows.length);
    expect(documents).toEqual([25_002, 'tooManyRows']);
  });

  test('what a system leaves in a folder is no hand-in', async () => {
    const zip = zipOf({ '__MACOSX/._a.txt': 'x', '.DS_Store': 'x', '~$a.docx': 'x', 'a.txt': ana });
    expect((await classOf({ 'all.zip': zip })).readings).toHaveLength(1);
  });
});

describe('office files', () => {
  const relations = {
    'word/_rels/document.xml.rels': `<Relationships><Relationship Id="r1" Target="${inXml(ana)}"/></Relationships>`,
  };

  test.each([
    ['cut into runs', docxOf(paragraph('Mine: ', ana.slice(0, 50), ana.slice(50)) + paragraph('1st try'))],
    ['behind text', docxOf(`<w:hyperlink r:id="r1">${paragraph('my result')}</w:hyperlink>`, relations)],
    ['in a field', docxOf(`<w:p><w:instrText>HYPERLINK "${inXml(ana)}"</w:instrText></w:p>`)],
    ['in an .odt', openDocumentOf(`<text:p><text:a xlink:href="${inXml(ana)}">my result</text:a></text:p>`)],
  ])('a link %s is found', async (_, file) => expect(statusesOf(await rowsIn(file, 'mine'))).toEqual(['Ana ok']));

  const repeated = (text) =>
    `<table:table-row table:number-rows-repeated="1048000"><table:table-cell table:number-columns-repeated="1024"><text:p>${text}</text:p></table:table-cell></table:table-row>`;
  const table = [
    ['Name', 'Link'],
    ['Ana', ana],
  ];

  test("an .ods sheet's million empty rows cost nothing, and full ones are refused", async () => {
    const { readings, rows } = await classOf({
      'a.ods': odsOf(table, repeated('')),
      'b.ods': odsOf(table, repeated('x')),
    });
    expect([statusesOf(rows), readings[1].fault]).toEqual([['Ana ok'], 'tooManyCells']);
  });

  test('a table with no link beside one with links is named, and left out', async () => {
    const { readings, rows } = await classOf({ 'a.docx': docxOf(wordTable([['Room', '4']]) + wordTable(table)) });
    expect(statusesOf(rows)).toEqual(['Ana ok']);
    expect(readings[0].remarks).toContainEqual({ code: 'sheetLeftOut', sheet: '#1' });
  });
});
