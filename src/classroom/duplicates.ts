/** One student twice: the first counts, as in the daily, since by the second they had seen the deals. */
import { folded } from '../game/values.ts';
import type { Row } from './grade.ts';

const differ = (a = '', b = ''): boolean => a !== '' && b !== '' && folded(a) !== folded(b);

/** Whether two rows are known to be from two students. */
function areTwo(a: Row, b: Row): boolean {
  if (a.studentKey && b.studentKey) return a.studentKey !== b.studentKey;
  return !a.studentKey && !b.studentKey && differ(a.sourceName, b.sourceName);
}

/** The earlier rows that have the same address or ID, the same link, and the same name. */
type Matches = Partial<Record<'key' | 'link' | 'name', Row>>;

/** In doubt both count, with a note, since a mark that vanishes is worse than one to check. */
function verdictOn(row: Row, { key, link, name }: Matches): Partial<Row> {
  const where = (other: Row): string => (other.file === row.file ? other.place : `${other.file}, ${other.place}`);
  const duplicate = (what: string, other: Row): Partial<Row> => ({
    status: 'duplicate',
    note: `${what} as ${where(other)}, which is the one that counts.`,
  });
  if (key && differ(key.sourceName, row.sourceName) && differ(key.name, row.name)) {
    return { note: `The same address or ID as ${where(key)}, under another name. Both count.` };
  }
  if (key) return duplicate('The same student', key);
  if (link && !areTwo(row, link)) return duplicate('The very same link', link);
  if (link) return { note: `The very same link as ${where(link)}. Both count.` };
  if (name && !(row.studentKey && name.studentKey)) {
    return { note: `The same name as ${where(name)}. Both count, as two students.` };
  }
  return {};
}

export function settleDuplicates(rows: Row[]): Row[] {
  const first = new Map<string, Row>();
  const earlier = (row: Row, kind: string, value = ''): Row | undefined => {
    const found = first.get(`${kind} ${value}`);
    if (!found && value) first.set(`${kind} ${value}`, row);
    return found;
  };
  const files = new Map([...new Set(rows.map(({ file }) => file))].map((file, index) => [file, index]));
  const oldestFirst = rows
    .filter(({ status }) => status === 'ok')
    .sort((a, b) => Number(files.get(a.file)) - Number(files.get(b.file)) || (a.order ?? 0) - (b.order ?? 0));
  const verdicts = new Map<Row, Partial<Row>>();
  for (const row of oldestFirst) {
    const key = earlier(row, 'key', row.studentKey);
    const link = earlier(row, 'link', `${row.name}\n${row.game?.moves}`);
    verdicts.set(row, verdictOn(row, { key, link, name: earlier(row, 'name', folded(row.name)) }));
  }
  return rows.map((row) => ({ ...row, ...verdicts.get(row) }));
}
