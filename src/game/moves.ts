/** Lists of moves. Whether one is legal or finished depends on the deal only in a firm, whose good hires end it. */

import { BadInput, refuse } from './bad-input.ts';
import { dealLine, seedOf } from './deal.ts';
import { PLAYABLE_CANDIDATES } from './fields.ts';
import { firmOf, jobAfter } from './firm.ts';
import { isWinner } from './goal.ts';
import { type Action, candidateAfter, hireIn, movesFor, movesSoFar, playRound, replaying } from './round.ts';
import { rulesOf } from './schedule.ts';
import type { Deal, Game, Moves, Rules } from './types.ts';

export type Played = Pick<Game, 'challenge' | 'name' | 'moves'>;

/** Everyone after the first ranks last, which is the quickest deal to play through. */
const ANY_DEAL: Deal = { trueRanks: [], ranks: Array(PLAYABLE_CANDIDATES.max).fill(Infinity), answer: () => 0 };

export function isOver(rules: Rules, moves: Moves): boolean {
  return (
    moves.endsWith('h') || (moves.length >= rules.candidates && moves.replaceAll('a', '').length === rules.candidates)
  );
}

export function finishedRounds({ challenge, moves }: Pick<Game, 'challenge' | 'moves'>): number {
  if (moves.length === 0) return 0;
  return moves.length - (isOver(rulesOf(challenge, moves.length), moves[moves.length - 1]) ? 0 : 1);
}

/** A finished job of a firm. `next` is undefined if the firm has opened or folded. */
export interface FilledJob {
  hired: number | null;
  isGood: boolean;
  asksLeft: number;
  next?: Rules;
}

/** The list is empty for a game that is no firm. */
export function filledJobs(game: Played): FilledJob[] {
  const filled: FilledJob[] = [];
  let rules = firmOf(game.challenge) && rulesOf(game.challenge, 1);
  for (const moves of game.moves) {
    if (!rules || !isOver(rules, moves)) break;
    const [hired, asksLeft] = [hireIn(moves), rules.asks - moves.replace(/[ph]/g, '').length];
    const isGood = isWinner({ rules, trueRanks: dealLine(rules, seedOf(game), filled.length + 1) }, hired);
    rules = jobAfter(rules, asksLeft, isGood);
    filled.push({ hired, isGood, asksLeft, next: rules });
  }
  return filled;
}

/** A round's rules as this player meets them. */
export const rulesIn = (game: Played, round: number): Rules =>
  filledJobs(game)[round - 2]?.next ?? rulesOf(game.challenge, round);

/** It is sooner than the challenge's last once a firm has opened or folded. */
export const lastRoundOf = (game: Played): number =>
  filledJobs(game).findIndex(({ next }) => !next) + 1 || game.challenge.rounds.length;

export const isFinished = (game: Played): boolean => finishedRounds(game) === lastRoundOf(game);

/** Throws unless the moves are a legal game. With `whole`, it must also be a finished one. */
export function checkMoves(game: Played, { whole }: { whole: boolean }): void {
  const { challenge, moves } = game;
  const refuseLength = (code: 'rounds' | 'firmEnded' | 'firmGoesOn', rounds: number): never => {
    throw new BadInput('moves', `moves.${code}`, { rounds, given: `${moves.length}` });
  };
  const last = lastRoundOf(game);
  if (!firmOf(challenge) && (moves.length > last || (whole && moves.length < last))) refuseLength('rounds', last);
  for (const [index, letters] of moves.entries()) {
    const round = index + 1;
    if (round > last) refuseLength('firmEnded', last);
    if (/[^pah]/.test(letters)) refuse('moves', 'letters', letters);
    const { turns, next } = playRound(rulesIn(game, round), ANY_DEAL, replaying(letters));
    if (turns.length < letters.length) throw new BadInput('moves', 'moves.pastEnd', { round, move: `${turns.length}` });
    if (next && (whole || round < moves.length)) {
      throw new BadInput('moves', 'moves.unfinished', { round, candidate: `${next.candidate}` });
    }
  }
  if (whole && moves.length < last) refuseLength('firmGoesOn', moves.length);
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
