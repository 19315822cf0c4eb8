/** Where along the line the best move changes, for a position that is the same in every other way. */

import { topAnswers } from '../game/round.ts';
import type { Move, Position } from '../game/types.ts';
import type { Work } from '../game/work.ts';
import { bestMove, costOf, type Solver } from './values.ts';

/** A run of candidates at which one move is best. */
export interface Band {
  move: Move;
  from: number;
  to: number;
}

/** In the order of the line. The position's own band has `best`, and a band goes on for as long as its move is among the best. */
export function* bandsAround(solver: Solver, position: Position, best: Move): Work<Band[]> {
  const { rules } = solver;
  // Nobody can rank third, or have been asked about as the third, before three have come.
  const first = Math.max(position.rank, 1 + topAnswers(rules, position).findLastIndex((heard) => heard.length > 0));
  const moves = new Map([[position.candidate, best]]);
  for (const step of [-1, 1]) {
    let move = best;
    for (
      let candidate = position.candidate + step;
      candidate >= first && candidate <= rules.candidates;
      candidate += step
    ) {
      const values = solver.valuesAt({ ...position, candidate });
      if (costOf(values, move) > 0) move = bestMove(values);
      moves.set(candidate, move);
      yield;
    }
  }
  const bands: Band[] = [];
  for (const [candidate, move] of [...moves].sort(([one], [other]) => one - other)) {
    const last = bands.at(-1);
    if (last?.move === move) last.to = candidate;
    else bands.push({ move, from: candidate, to: candidate });
  }
  return bands;
}

export const placeAmong = (bands: Band[], { candidate }: Position): number =>
  bands.findIndex(({ to }) => to >= candidate);
