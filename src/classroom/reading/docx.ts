/** A .docx file: its tables as rows, and the rest as text with a line for each paragraph. */
import { mentionsLink } from '../../links/find.ts';
import type { Content } from './document.ts';
import { type OfficeParts, targetsOf, visit } from './xml.ts';

const BODY = 'word/document.xml';
const SPACES: Record<string, string> = { br: '\n', cr: '\n', tab: '\t', noBreakHyphen: '-', fldChar: ' ' };

export function readDocx(parts: OfficeParts): Content[] {
  const targets = targetsOf(parts, BODY);
  const tables: string[][][] = [];
  let [prose, cell, address, inside, depth] = ['', '', '', '', 0];
  const write = (text: string): void => {
    if (depth > 0) cell += text;
    else prose += text;
  };
  visit(parts[BODY], {
    open(tag, attribute) {
      inside = tag;
      write(SPACES[tag] ?? '');
      // Word keeps what follows an address's # apart, as its anchor.
      if (tag === 'hyperlink') address = `${targets.get(attribute('id')) ?? ''} ${attribute('anchor')}`.trim();
      if (tag === 'fldSimple') address = attribute('instr');
      // A table inside a table is part of its cell.
      if (tag === 'tbl' && ++depth === 1) tables.push([]);
      if (tag === 'tr' && depth === 1) tables.at(-1)?.push([]);
    },
    // Word cuts a link into runs wherever its spelling check pleases, so runs are joined with nothing between.
    text: (text) => ['t', 'instrText'].includes(inside) && write(text),
    close(tag) {
      inside = '';
      if (['hyperlink', 'fldSimple'].includes(tag) && mentionsLink(address)) write(` ${address} `);
      if (tag === 'p') write('\n');
      if (tag === 'tbl') depth--;
      if (tag !== 'tc' || depth !== 1) return;
      tables.at(-1)?.at(-1)?.push(cell.trim());
      cell = '';
    },
  });
  return [{ text: prose }, ...tables.map((rows, index) => ({ sheet: `#${index + 1}`, rows }))];
}
