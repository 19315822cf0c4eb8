/** What the projector counts in a hall, which is a class that plays together. */

import { MOVED_BY } from '../../game/moved-by.ts';
import { hireIn, LETTER } from '../../game/round.ts';
import type { Move, Moves } from '../../game/types.ts';
import { missedRounds, type Pace } from '../pace.ts';
import type { RoomPlayer } from '../room.ts';

export interface HallCount {
  /** Those who are in this round. */
  playing: number;
  /** How many hired each earlier candidate, in the order of the line. */
  hires: [candidate: number, count: number][];
  /** Those who had not hired when this candidate came, whether or not they have chosen since, and what they have done. */
  searching: number;
  pass: number;
  hire: number;
  ask: number;
  /** Those among them who have let an earlier choice of this round go by, and have yet to make this one. */
  idle: number;
  /** With a hard call: each student's own first move after the opening. */
  calls: Record<Move, number>;
}

export function hallCount(players: RoomPlayer[], { round, candidate }: Pace, opening = ''): HallCount {
  const asksIn = (moves: Moves): number =>
    moves.split(LETTER.pass)[candidate - 1]?.replace(LETTER.hire, '').length ?? 0;
  const present = players.filter(({ moves }) => missedRounds(moves) < round);
  const rounds = present.map(({ moves }) => moves[round - 1] ?? '');
  // For each player, the letters that say who made each of their passes.
  const passers = present.map(({ moves, passedFor }) =>
    [...(moves[round - 1] ?? '')].flatMap((letter, turn) =>
      letter === LETTER.pass ? (passedFor[round - 1]?.[turn] ?? MOVED_BY.own) : [],
    ),
  );
  const hires = new Map<number, number>();
  const searching = rounds.filter((moves) => {
    const hired = hireIn(moves) ?? candidate;
    if (hired < candidate) hires.set(hired, (hires.get(hired) ?? 0) + 1);
    return hired >= candidate;
  });
  const calls = players.map(({ moves, passedFor }) =>
    passedFor[round - 1]?.[opening.length] === MOVED_BY.unchosen ? '' : moves[round - 1]?.[opening.length],
  );
  const called = (move: Move): number => calls.filter((letter) => letter === LETTER[move]).length;
  return {
    calls: { pass: called('pass'), ask: called('ask'), hire: called('hire') },
    playing: rounds.length,
    hires: [...hires].sort(([a], [b]) => a - b),
    searching: searching.length,
    pass: passers.filter((by) => by[candidate - 1] === MOVED_BY.own).length,
    idle: passers.filter(
      (by, index) => by.length < candidate && by.includes(MOVED_BY.unchosen) && !hireIn(rounds[index]),
    ).length,
    hire: searching.filter((moves) => hireIn(moves) === candidate).length,
    ask: searching.filter((moves) => asksIn(moves) > asksIn(opening)).length,
  };
}
