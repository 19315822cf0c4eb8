/** A game going on, wherever it is kept. */
import { dealOf } from './deal.ts';
import { finishedRounds, isFinished } from './moves.ts';
import { type Action, candidateAfter, movesFor } from './round.ts';
import type { Game, Moves } from './types.ts';

/** The moves after an action, which is lost on a round that is over. */
export function withAction(game: Game, action: Action): Moves[] {
  const { moves } = game;
  if (finishedRounds(game) === moves.length) return moves;
  const made = moves[moves.length - 1];
  return [...moves.slice(0, -1), made + movesFor(action, dealOf(game, moves.length), candidateAfter(made))];
}

/** The moves once the next round is begun, if this one is over. */
export const withNextRound = (game: Game): Moves[] =>
  finishedRounds(game) === game.moves.length && !isFinished(game) ? [...game.moves, ''] : game.moves;
