/** A game going on, wherever it is kept. */

import { rulesOf } from './challenge.ts';
import { finishedRounds, isFinished } from './moves.ts';
import { type Action, candidateAfter, movesFor, movesSoFar } from './round.ts';
import type { Deal, Game, Moves } from './types.ts';

/** The game's moves after an action. An action on a round that is over changes nothing. */
export function withAction(game: Game, deal: Deal, action: Action): Moves[] {
  const { challenge, moves } = game;
  if (finishedRounds(game) === moves.length) return moves;
  const made = movesSoFar(deal, moves.at(-1));
  return [...moves.slice(0, -1), made + movesFor(rulesOf(challenge, moves.length), action, deal, candidateAfter(made))];
}

/** The moves once the next round is begun, if this one is over. */
export const withNextRound = (game: Game): Moves[] =>
  finishedRounds(game) === game.moves.length && !isFinished(game) ? [...game.moves, ''] : game.moves;
