import { orBadInput, refuse } from '../../game/bad-input.ts';
import { parseWhole, plain } from '../../game/values.ts';
import { type Scored, scoreOf, totalsOf } from '../../solver/score.ts';
import { canBeMarked, type Row } from './grade.ts';

export const BASES = ['completion', 'score', 'cost'] as const;

/** What marks are given for. */
export interface Basis {
  by: (typeof BASES)[number];
  /** By cost: full marks at no cost, falling in a straight line to none at this mean cost. */
  noneAt: number;
}

export interface Scheme extends Basis {
  outOf: number;
}

const MOST_MARKS = 10_000;

/** The default, as a form would hold it. `noneAt` is in points here. */
export const USUAL_BASIS = { by: 'completion', noneAt: '50' };

export const USUAL_MARKING = { ...USUAL_BASIS, outOf: '10' };

/** A scheme as it was typed. */
export type Marking = typeof USUAL_MARKING;

/** `noneAtField` is what to call that field if it is wrong. */
export function parseBasis(typed: typeof USUAL_BASIS, noneAtField: string): Basis {
  const by =
    BASES.find((each) => each === plain(typed.by).toLowerCase()) ??
    refuse('mark', 'oneOf', typed.by, { choices: BASES.join(', ') });
  return { by, noneAt: by === 'cost' ? parseWhole(noneAtField, typed.noneAt, 1, 1000) / 100 : 1 };
}

/** Full marks are a whole number, or have one or two decimals, as marks do. */
export function parseFullMarks(field: string, typed: string): number {
  const text = plain(typed);
  const value = /^\d*[.,]\d\d?$/.test(text)
    ? Number(text.replace(',', '.'))
    : orBadInput(() => parseWhole(field, text, 1, MOST_MARKS));
  return typeof value === 'number' && value > 0 && value <= MOST_MARKS
    ? value
    : refuse(field, 'marks', typed, { max: MOST_MARKS });
}

/** The mark for a game, of which `share` was finished. */
export function markOf(rounds: (Scored & { won: boolean })[], { by, outOf, noneAt }: Scheme, share = 1): number {
  const shares = { completion: 1, score: scoreOf(rounds) / 100, cost: Math.max(0, 1 - totalsOf(rounds).cost / noneAt) };
  return Math.min(outOf, Number((outOf * share * shares[by]).toFixed(2)));
}

/** Null where there is nothing to mark, so that the teacher decides what that is worth. */
export function markFor(row: Row | undefined, scheme: Scheme): number | null {
  if (!row || !canBeMarked(row) || row.isWithheld) return null;
  return markOf(row.rounds, scheme, row.share);
}
