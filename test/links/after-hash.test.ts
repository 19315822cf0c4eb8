/** A result as the page writes it, after a `#` that no host sees. */
import { expect, test } from 'vitest';
import { parseLink, resultLink } from '../../src/links/result-link.ts';
import { csvOf, docxOf, inXml, paragraph, rowsIn, statusesOf, xlsxOf } from '../classroom/files.ts';
import { CHALLENGE, STUDENTS } from '../classroom/small-class.ts';

const game = { challenge: CHALLENGE, name: 'Zoë Li', moves: STUDENTS.Ana.moves, coached: [] };
const [site, query] = ['https://school.example/game/', resultLink(game)];
const link = `${site}#${query}`;
const escaped = encodeURIComponent;

const CHANGED = [
  ['as it is', link],
  ["with a tracker's tag before the #", `${site}?utm_source=x&fbclid=1#${query}`],
  ["with a tracker's tag at the end", `${link}&utm_source=x`],
  ["with a tracker's query at the end", `${link}?utm_source=x`],
  ["with a site's own # after it", `${link}#_=_`],
  ['at the end of a sentence', `${link}.`],
  ['with HTML entities', link.replaceAll('&', '&amp;')],
  ['with its # escaped', `${site}%23${query}`],
  ['with its query escaped', `${site}#${escaped(query)}`],
  ['with all after the site escaped', site + escaped(`#${query}`)],
  ['escaped as a whole', escaped(link)],
  ['escaped three times', escaped(escaped(escaped(link)))],
  ['in a Safe Link', `https://eur01.safelinks.protection.outlook.com/?url=${escaped(link)}&data=05`],
  ['in a redirect that leaves the # outside', `https://www.google.com/url?q=${escaped(site)}&sa=D#${query}`],
  ['in a redirect, after a tag', `https://l.facebook.com/l.php?u=${escaped(`${site}?fbclid=1#${query}`)}&h=A`],
  ['escaped as a whole, after a tag', escaped(`${site}?utm_source=x#${query}`)],
];

test.each(CHANGED)('it opens %s', (_, text) => expect(parseLink(text).result).toEqual(game));

const hyperlink = {
  'word/_rels/document.xml.rels': `<Relationships><Relationship Id="r1" Target="${site}"/></Relationships>`,
};
const location = `<worksheet><sheetData><row r="1"><c r="A1" t="inlineStr"><is><t>mine</t></is></c></row></sheetData><hyperlinks><hyperlink ref="A1" location="${inXml(query)}"/></hyperlinks></worksheet>`;

test.each([
  ...CHANGED.map(([how, text]) => [
    how,
    csvOf([
      ['Name', 'Link'],
      ['Zoë', text],
    ]),
  ]),
  ['behind Proofpoint 3', `https://urldefense.com/v3/__${link.replace(/[#%]/g, '*')}__;IyU!!MadeUp!madeup$`],
  ['behind Proofpoint 2', `https://urldefense.proofpoint.com/v2/url?u=${escaped(link).replaceAll('%', '-')}&d=A`],
  ['wrapped at its #', link.replace('#', '#\n')],
  [
    "as Word's anchor",
    docxOf(`<w:hyperlink r:id="r1" w:anchor="${inXml(query)}">${paragraph('mine')}</w:hyperlink>`, hyperlink),
  ],
  [
    'as the anchor of a field in Word',
    docxOf(`<w:p><w:instrText>HYPERLINK "${site}" \\l "${inXml(query)}"</w:instrText></w:p>`),
  ],
  ["as Excel's location", xlsxOf([], { 'xl/worksheets/sheet1.xml': location })],
])('it is graded %s', async (_, file) => expect(statusesOf(await rowsIn(file, 'mine'))).toEqual(['Zoë Li ok']));

test('a replay says so before its check value, which stays what it was', () => {
  const replayed = resultLink({ ...game, replayed: [1, 2] });
  expect(replayed).toBe(query.replace('&check', '&replay=1-2&check'));
  expect(parseLink(replayed).result.replayed).toEqual([1, 2]);
});
