/** Lists of moves. Whether one is legal or finished never depends on the deal, so nothing here deals. */

import { BadInput, refuse } from './bad-input.ts';
import { PLAYABLE_CANDIDATES } from './fields.ts';
import { type Action, candidateAfter, movesFor, movesSoFar, playRound, replaying } from './round.ts';
import { rulesOf } from './schedule.ts';
import type { Challenge, Deal, Game, Moves, Rules } from './types.ts';

/** Everyone after the first ranks last, which is the quickest deal to play through. */
const ANY_DEAL: Deal = { trueRanks: [], ranks: Array(PLAYABLE_CANDIDATES.max).fill(Infinity), answer: () => 0 };

export function isOver(rules: Rules, moves: Moves): boolean {
  return moves.endsWith('h') || moves.replaceAll('a', '').length === rules.candidates;
}

export function finishedRounds({ challenge, moves }: Pick<Game, 'challenge' | 'moves'>): number {
  if (moves.length === 0) return 0;
  return moves.length - (isOver(rulesOf(challenge, moves.length), moves[moves.length - 1]) ? 0 : 1);
}

export const isFinished = (game: Pick<Game, 'challenge' | 'moves'>): boolean =>
  finishedRounds(game) === game.challenge.rounds.length;

/** Throws unless `moves` is a legal game. With `whole`, it must also be a finished one. */
export function checkMoves(challenge: Challenge, moves: Moves[], { whole }: { whole: boolean }): void {
  if (moves.length > challenge.rounds.length || (whole && moves.length < challenge.rounds.length)) {
    throw new BadInput('moves', 'moves.rounds', { rounds: challenge.rounds.length, given: `${moves.length}` });
  }
  for (const [index, letters] of moves.entries()) {
    const round = index + 1;
    if (/[^pah]/.test(letters)) refuse('moves', 'letters', letters);
    const { turns, next } = playRound(rulesOf(challenge, round), ANY_DEAL, replaying(letters));
    if (turns.length < letters.length) throw new BadInput('moves', 'moves.pastEnd', { round, move: `${turns.length}` });
    if (next && (whole || round < moves.length)) {
      throw new BadInput('moves', 'moves.unfinished', { round, candidate: `${next.candidate}` });
    }
  }
}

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
