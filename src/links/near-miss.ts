import { RULE_FIELDS } from '../game/fields.ts';

/** Insertions, deletions, changes and swaps of neighbours. */
function withinEdits(a: string, b: string, edits: number): boolean {
  if (a === b) return true;
  if (edits === 0 || Math.abs(a.length - b.length) > edits) return false;
  if (a[0] === b[0]) return withinEdits(a.slice(1), b.slice(1), edits);
  const swapped = a[0] === b[1] && a[1] === b[0];
  return (
    withinEdits(a.slice(1), b, edits - 1) ||
    withinEdits(a, b.slice(1), edits - 1) ||
    withinEdits(a.slice(1), b.slice(1), edits - 1) ||
    (swapped && withinEdits(a.slice(2), b.slice(2), edits - 1))
  );
}

const TYPED_FIELDS = [...RULE_FIELDS, 'seed', 'rounds', 'calls', 'daily'];

/** The field that an unknown name was probably meant to be. Short names need their first letter: `feed` is no seed. */
export function nearMiss(name: string): string | undefined {
  return TYPED_FIELDS.find((field) =>
    field.length > 6 ? withinEdits(name, field, 2) : name[0] === field[0] && withinEdits(name, field, 1),
  );
}
