/** The links behind a workbook's cells, which its reader leaves out. A pasted link often shows only its page's title. */
import { mentionsLink } from '../links/find.ts';

type Parts = Record<string, Uint8Array>;

export const columnNumber = (letters: string): number =>
  [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0);

/** The attributes of each tag of one name, without their prefixes. */
function tagsIn(part: Uint8Array | undefined, name: string): Record<string, string>[] {
  const tags = new TextDecoder().decode(part).match(new RegExp(`<(?:\\w{1,9}:)?${name} [^<>]*`, 'g')) ?? [];
  return tags.map((tag) =>
    Object.fromEntries([...tag.matchAll(/[ :](\w+)="([^"]*)"/g)].map(([, key, value]) => [key, value])),
  );
}

function targetsOf(parts: Parts, path: string): Map<string, string> {
  const relations = tagsIn(parts[path.replace(/[^/]+$/, '_rels/$&.rels')], 'Relationship');
  return new Map(relations.map(({ Id, Target }) => [Id, Target]));
}

/** Adds each link of the game to the text of its cell. `sheets` are in the workbook's order. */
export function addHyperlinks(parts: Parts, sheets: { rows: string[][] }[]): void {
  const paths = targetsOf(parts, 'xl/workbook.xml');
  for (const [index, sheet] of tagsIn(parts['xl/workbook.xml'], 'sheet').entries()) {
    const path = `xl/${paths.get(sheet.id)?.replace(/^\/xl\//, '')}`;
    const targets = targetsOf(parts, path);
    for (const { ref, id } of targets.size > 0 ? tagsIn(parts[path], 'hyperlink') : []) {
      const [, letters = '', row] = /^([A-Z]+)(\d+)/.exec(ref) ?? [];
      const [cells, column] = [sheets[index]?.rows[Number(row) - 1] ?? [], columnNumber(letters) - 1];
      const target = targets.get(id) ?? '';
      if (column in cells && mentionsLink(target)) cells[column] += ` ${target}`;
    }
  }
}
