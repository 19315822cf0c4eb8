/** Cost and luck: result = win chance − cost + luck, for the player and for the solver on the same deal. */

import { rulesOf } from '../game/challenge.ts';
import { dealOf } from '../game/deal.ts';
import { allowsTests } from '../game/expert.ts';
import { isWinner } from '../game/goal.ts';
import { finishedRounds, isOwnMove } from '../game/moves.ts';
import { hireInTurns, MOVED_BY, type Player, playRound, replaying, type Turn } from '../game/round.ts';
import type { Deal, Game, Moves, Rules } from '../game/types.ts';
import type { Work } from '../game/work.ts';
import { solverFor, solving } from './solver.ts';
import type { Solver, Values } from './values.ts';
import { costOf, solverMove } from './values.ts';

export interface Decision extends Turn {
  values: Values;
  cost: number;
  /** A room made this pass for the player. Whatever it gave away is then in `forfeit`, and not in `cost`. */
  isPassedFor?: boolean;
  forfeit?: number;
}

/** One finished round, as one player played it. */
export interface Play {
  hired: number | null;
  won: boolean;
  /** It can exceed 1: a player can throw away one good chance, be dealt another, and throw that away too. */
  cost: number;
  /** The part of `cost` that no move of the player's own gave away. */
  forfeit?: number;
  luck: number;
  decisions: Decision[];
}

/** `player` must finish the round. */
export function reviewPlay(solver: Solver, deal: Deal, player: Player): Play {
  const decisions = playRound(solver.rules, deal, player).turns.map(({ position, move, answer }): Decision => {
    const values = solver.valuesAt(position);
    return { position, move, answer, values, cost: costOf(values, move) };
  });
  const hired = hireInTurns(decisions);
  const won = isWinner({ rules: solver.rules, trueRanks: deal.trueRanks }, hired);
  const cost = decisions.reduce((sum, decision) => sum + decision.cost, 0);
  return { hired, won, cost, luck: Number(won) - solver.winChance + cost, decisions };
}

export const solverPlay = (solver: Solver, deal: Deal): Play =>
  reviewPlay(solver, deal, (position) => solverMove(solver, position));

/** Plain data, so that a room can send it to a player who must not have the seed. */
export interface RoundReview {
  rules: Rules;
  winChance: number;
  trueRanks: number[];
  ranks: number[];
  /** The one that a stranger turned out to have. */
  accuracy?: number;
  player: Play;
  solver: Play;
}

/** The accuracy that a stranger turned out to have, if the player could have asked them anything. */
export const unmaskedAccuracy = ({ rules, accuracy }: RoundReview): number | undefined =>
  allowsTests(rules) ? accuracy : undefined;

export function reviewRound(
  solver: Solver,
  deal: Deal,
  moves: Moves,
  solverPlayed = solverPlay(solver, deal),
): RoundReview {
  return {
    rules: solver.rules,
    winChance: solver.winChance,
    trueRanks: deal.trueRanks,
    ranks: deal.ranks,
    accuracy: deal.accuracy,
    player: reviewPlay(solver, deal, replaying(moves)),
    solver: solverPlayed,
  };
}

export const isIdle = ({ decisions }: Play): boolean => decisions.every(({ isPassedFor }) => isPassedFor);

/**
 * A pass that was made for a player is not their mistake, and must not help them either. So it gives away what their
 * own pass would have, and a round with no move of their own gives away at least its whole win chance.
 */
export function withPassesMadeFor(review: RoundReview, passedFor = ''): RoundReview {
  if (passedFor === '') return review;
  const { player, winChance } = review;
  const decisions = player.decisions.map((decision, turn): Decision => {
    if (isOwnMove(passedFor, turn)) return decision;
    return {
      ...decision,
      cost: 0,
      isPassedFor: true,
      forfeit: passedFor[turn] === MOVED_BY.unchosen ? decision.cost : 0,
    };
  });
  const sumOf = (part: 'cost' | 'forfeit'): number =>
    decisions.reduce((sum, decision) => sum + (decision[part] ?? 0), 0);
  const forfeit = Math.max(sumOf('forfeit'), isIdle({ ...player, decisions }) ? winChance : 0);
  const cost = sumOf('cost') + forfeit;
  return { ...review, player: { ...player, decisions, cost, forfeit, luck: Number(player.won) - winChance + cost } };
}

export function reviewRoundOf(game: Game, round: number): RoundReview {
  const review = reviewRound(solverFor(rulesOf(game.challenge, round)), dealOf(game, round), game.moves[round - 1]);
  return withPassesMadeFor(review, game.passedFor?.[round - 1]);
}

/** The same, with pauses while the rules are solved. */
export function* reviewing(game: Game, round: number): Work<RoundReview> {
  yield* solving(rulesOf(game.challenge, round));
  return reviewRoundOf(game, round);
}

/** A review of each finished round. */
export function* reviewGame(game: Game): Work<RoundReview[]> {
  const reviews: RoundReview[] = [];
  for (let round = 1; round <= finishedRounds(game); round++) {
    reviews.push(yield* reviewing(game, round));
    yield;
  }
  return reviews;
}
