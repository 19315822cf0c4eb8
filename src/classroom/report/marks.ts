import { totalsOf } from '../../solver/score.ts';
import type { Row } from './grade.ts';

export interface Scheme {
  by: 'completion' | 'cost';
  outOf: number;
  /** By cost: full marks at no cost, falling in a straight line to none at this mean cost. */
  noneAt: number;
}

/** Null where there is nothing to mark, so that the teacher decides what that is worth. */
export function pointsFor(row: Row | undefined, { by, outOf, noneAt }: Scheme): number | null {
  if (row?.status !== 'ok') return null;
  const share = by === 'completion' ? 1 : Math.max(0, 1 - totalsOf(row.rounds).cost / noneAt);
  return Math.min(outOf, Number((outOf * share).toFixed(2)));
}
