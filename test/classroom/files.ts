/** Makes hand-in files, and reads them as the product does. */
import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import Papa from 'papaparse';
import { readingOf } from '../../src/classroom/reading/hand-ins.ts';
import { withOwners } from '../../src/classroom/reading/paths.ts';
import { documentsIn } from '../../src/classroom/reading/unpack.ts';
import { exercisesIn, gradeAll } from '../../src/classroom/report/grade.ts';
import { registerIn } from '../../src/classroom/report/register.ts';
import { settle } from '../../src/classroom/report/settle.ts';
import { finish } from '../../src/game/work.ts';

export const csvOf = (rows, delimiter = ',') => `${Papa.unparse(rows, { delimiter })}\r\n`;
export const recordsIn = (csv) => Papa.parse(csv, { header: true, skipEmptyLines: true }).data;

async function readingsOf(files, choices = {}, encoding = undefined) {
  const documents = [];
  for (const [name, content] of Object.entries<never>(files)) {
    for await (const document of documentsIn({ name, bytes: new Uint8Array(Buffer.from(content)) }, () => encoding))
      documents.push(document);
  }
  return withOwners(documents).map((document) => finish(readingOf(document, choices)));
}

export const listIn = async (content, name = 'list.csv') => registerIn(await readingsOf({ [name]: content }));

/** `files` are contents by name. `list` is one that the teacher added. */
export async function classOf(
  files,
  { choices = {}, verdicts = {}, givenTo = {}, list = undefined, encoding = undefined } = {},
) {
  const readings = await readingsOf(files, choices, encoding);
  const handIns = readings.flatMap((reading) => reading.handIns);
  const graded = finish(gradeAll(handIns, exercisesIn(handIns)[0]?.challenge));
  const register = list ?? registerIn(readings);
  return { readings, graded, rows: settle(graded, register, { verdicts, givenTo }), list: register };
}

export const sample = (name) => readFileSync(`test/hand-ins/${name}`);

/** The IDs of those who get each row's mark. */
export const ownersOf = (rows) => rows.map(({ students = [] }) => students.map(({ id }) => id).join(' '));

export const rowsIn = async (content, name = 'hand-ins.csv') => (await classOf({ [name]: content })).rows;

export const statusesOf = (rows) => rows.map(({ name, status }) => `${name} ${status}`.trim());

export const zipOf = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, content]) => [name, typeof content === 'string' ? strToU8(content) : content]),
    ),
    { level: 1 },
  );

export const inXml = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

const tagged = (tag, contents) => contents.map((content) => `<${tag}>${content}</${tag}>`).join('');

export const openDocumentOf = (body) =>
  zipOf({
    mimetype: 'application/vnd.oasis.opendocument.text',
    'content.xml': `<office:document-content><office:body>${body}</office:body></office:document-content>`,
  });

/** `more` is XML to go after the rows. */
export function odsOf(rows, more = '') {
  const cells = (row) =>
    tagged(
      'table:table-cell',
      row.map((cell) => tagged('text:p', [inXml(cell)])),
    );
  const table = `<table:table table:name="Form">${tagged('table:table-row', rows.map(cells))}${more}</table:table>`;
  return openDocumentOf(tagged('office:spreadsheet', [table]));
}

export const paragraph = (...runs) =>
  tagged('w:p', [
    tagged(
      'w:r',
      runs.map((run) => tagged('w:t', [inXml(run)])),
    ),
  ]);

export const wordTable = (rows) =>
  tagged('w:tbl', [
    tagged(
      'w:tr',
      rows.map((row) =>
        tagged(
          'w:tc',
          row.map((cell) => paragraph(cell)),
        ),
      ),
    ),
  ]);

export const docxOf = (body, more = {}) =>
  zipOf({ 'word/document.xml': tagged('w:document', [tagged('w:body', [body])]), ...more });

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** Text goes in the shared strings, as Excel saves it. `more` adds or replaces parts, and `links` go behind cells. */
export function xlsxOf(rows, more = {}, links = {}) {
  const eachLink = (tag) => Object.entries(links).map(tag).join('');
  const strings = [];
  const cell = (value, place) =>
    typeof value === 'number'
      ? `<c r="${place}"><v>${value}</v></c>`
      : `<c r="${place}" t="s"><v>${strings.push(inXml(value)) - 1}</v></c>`;
  const data = rows.map(
    (row, y) =>
      `<row r="${y + 1}">${row.map((value, x) => cell(value, `${'ABCDEFGHIJKLMN'[x]}${y + 1}`)).join('')}</row>`,
  );
  const parts = {
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><sheets><sheet name="Form1" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="rId1" Type="${RELATIONS}/worksheet" Target="worksheets/sheet1.xml"/><Relationship Id="rId2" Type="${RELATIONS}/sharedStrings" Target="sharedStrings.xml"/></Relationships>`,
    'xl/worksheets/sheet1.xml': `<worksheet xmlns="${MAIN}" xmlns:r="${RELATIONS}"><sheetData>${data.join('')}</sheetData><hyperlinks>${eachLink(([place]) => `<hyperlink ref="${place}" r:id="${place}"/>`)}</hyperlinks></worksheet>`,
    'xl/worksheets/_rels/sheet1.xml.rels': `<Relationships>${eachLink(([place, target]) => `<Relationship Id="${place}" Target="${target}"/>`)}</Relationships>`,
    'xl/sharedStrings.xml': `<sst xmlns="${MAIN}">${strings.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
    ...more,
  };
  return zipOf(parts);
}
