import { refuse } from '../../game/bad-input.ts';
import { parseWhole, plain } from '../../game/values.ts';
import { type Scored, scoreOf, totalsOf } from '../../solver/score.ts';
import type { Row } from './grade.ts';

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

/** The default, as a form would hold it. `noneAt` is in points here. */
export const USUAL_BASIS = { by: 'completion', noneAt: '50' };

/** `noneAtField` is what to call that field if it is wrong. */
export function parseBasis(typed: typeof USUAL_BASIS, noneAtField: string): Basis {
  const by =
    BASES.find((each) => each === plain(typed.by).toLowerCase()) ??
    refuse('mark', 'oneOf', typed.by, { choices: BASES.join(', ') });
  return { by, noneAt: by === 'cost' ? parseWhole(noneAtField, typed.noneAt, 1, 1000) / 100 : 1 };
}

/** The mark for a finished game. */
export function markOf(rounds: (Scored & { won: boolean })[], { by, outOf, noneAt }: Scheme): number {
  const shares = { completion: 1, score: scoreOf(rounds) / 100, cost: Math.max(0, 1 - totalsOf(rounds).cost / noneAt) };
  return Math.min(outOf, Number((outOf * shares[by]).toFixed(2)));
}

/** Null where there is nothing to mark, so that the teacher decides what that is worth. */
export const markFor = (row: Row | undefined, scheme: Scheme): number | null =>
  row?.status === 'ok' ? markOf(row.rounds, scheme) : null;
