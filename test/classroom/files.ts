/** Makes hand-in files, and reads them as the product does. */
import { strToU8, zipSync } from 'fflate';
import Papa from 'papaparse';
import { settleDuplicates } from '../../src/classroom/duplicates.ts';
import { exercisesIn, gradeEach } from '../../src/classroom/grade.ts';
import { readSource } from '../../src/classroom/hand-ins.ts';

export const csvOf = (rows, delimiter = ',') => `${Papa.unparse(rows, { delimiter })}\r\n`;
export const recordsIn = (csv) => Papa.parse(csv, { header: true, skipEmptyLines: true }).data;

export async function rowsIn(content, name = 'hand-ins.csv') {
  const handIns = [...(await readSource({ name, bytes: new Uint8Array(Buffer.from(content)) }))];
  return settleDuplicates([...gradeEach(handIns, exercisesIn(handIns)[0]?.challenge)]);
}

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** Text goes in the shared strings, as Excel saves it. `more` adds or replaces parts, and `links` go behind cells. */
export function xlsxOf(rows, more = {}, links = {}) {
  const eachLink = (tag) => Object.entries(links).map(tag).join('');
  const strings = [];
  const cell = (value, place) =>
    typeof value === 'number'
      ? `<c r="${place}"><v>${value}</v></c>`
      : `<c r="${place}" t="s"><v>${strings.push(value.replaceAll('&', '&amp;').replaceAll('<', '&lt;')) - 1}</v></c>`;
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
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), { level: 1 });
}
