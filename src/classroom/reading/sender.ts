/** What a table's row says of who sent it. */
import { nameKey, plain } from '../../game/values.ts';
import { type Column, holdsEmails, holdsLongNumbers, holdsTimes, shareOf } from './columns.ts';
import { isGarbled } from './decode.ts';
import type { Sender } from './document.ts';
import { type HeadingKind, isAboutAnother } from './headings.ts';
import type { StudentTable } from './table.ts';

const NO_ID = /^(?:[^\p{L}\p{N}]*|n\W?a|none|no|unknown|anonymous|0+)$/u;

/** Excel saves a long number as it shows it, "2.02611E+11", which makes many IDs one. */
export const isRounded = (id: string): boolean => /^\d(?:[.,]\d+)?e\+\d+$/i.test(id);

/** Returns a function that reads one row's sender. A column that the teacher chose takes the place of all of its kind. */
export function senderReader(file: string, table: StudentTable): (cellOf: (column?: Column) => string) => Sender {
  const { columns, roles, chosen } = table;
  const { name, id } = roles;
  const ofKind = (...kinds: HeadingKind[]): Column[] => columns.filter(({ kind }) => kind && kinds.includes(kind));
  const trust = chosen.includes('id') ? 'certain' : id?.kind ? 'headed' : 'guessed';
  const mayCountRows = (column?: Column): boolean =>
    trust !== 'certain' && column?.index === 0 && shareOf(column, (value) => /^\d{1,4}$/.test(value)) === 1;
  const scope = mayCountRows(id) ? file : undefined;

  const isOfPerson = (column: Column): boolean =>
    column === name || ofKind('name', 'partOfName').includes(column) || holdsEmails(column) || holdsLongNumbers(column);
  const isOfAttempt = (column: Column): boolean =>
    holdsTimes(column) || column.kind === 'attempt' || (column.kind === 'id' && column.index === 0);
  // Without an ID to trust, any column might be the one that tells students apart.
  const traits = columns.filter((column) => isOfPerson(column) || (trust === 'guessed' && !isOfAttempt(column)));

  // A first name and a last name are one clue.
  const parts = chosen.includes('name') && name?.kind !== 'partOfName' ? [] : ofKind('partOfName');
  const isChosen = (column: Column): boolean => chosen.some((role) => roles[role] === column);
  const names = chosen.includes('name') ? [] : ofKind('name');
  const ids = chosen.includes('id') ? [] : ofKind('id', 'email');
  const isBesideThePoint = (column: Column): boolean =>
    isAboutAnother(column.heading) || (mayCountRows(column) && /^id$/i.test(column.heading));
  const telling = columns
    .filter((column) => [name, id, ...names, ...ids].includes(column) && !parts.includes(column))
    .filter((column) => isChosen(column) || !isBesideThePoint(column));

  return (cellOf) => {
    const readable = (column?: Column): string => (isGarbled(cellOf(column)) ? '' : cellOf(column));
    // Beside a lone column of surnames, "Nombre" or "Nom" is the other part of the name.
    const wholeName = [...new Set(parts.length === 1 ? [name, ...parts] : parts)].map(readable).join(' ').trim();
    const value = nameKey(plain(readable(id)));
    const clues = telling.map((column) => ({
      text: readable(column),
      isGuess: !column.kind && !column.isLikeLinks && !isChosen(column),
    }));
    return {
      name: name?.kind === 'partOfName' ? wholeName : readable(name),
      ...(!NO_ID.test(value) && !isRounded(value) && { id: { value, trust, scope } }),
      traits: traits.map((column) => [column.heading, cellOf(column)]),
      clues: [...clues, { text: wholeName }],
    };
  };
}
