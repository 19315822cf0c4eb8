/** Cost and luck: result = win chance − cost + luck, for the player and for the solver on the same deal. */

import { allowsTests } from '../game/expert.ts';
import { isWinner } from '../game/goal.ts';
import { isOwnMove, MOVED_BY } from '../game/moved-by.ts';
import { finishedRounds } from '../game/moves.ts';
import {
  afterOpening,
  hireInTurns,
  LETTER,
  type Player,
  playRound,
  replaying,
  type Turn,
  viewAt,
} from '../game/round.ts';
import { rulesOf } from '../game/schedule.ts';
import type { Deal, Game, Moves, Rules, View } from '../game/types.ts';
import type { Work } from '../game/work.ts';
import { dealing } from './dealing.ts';
import { solving } from './solver.ts';
import { bestValue, costOf, type Solver, solverMove, type Values } from './values.ts';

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

const winChanceIn = (solver: Solver, { opening }: Deal, [first]: Decision[]): number =>
  opening ? bestValue(first.values) : solver.winChance;

/** `player` must finish the round, and its turns include the opening. Those are left out of the decisions. */
export function reviewPlay(solver: Solver, deal: Deal, player: Player): Play {
  const { turns } = playRound(solver.rules, deal, player);
  // Moves that leave the opening, as in a forged result, are the player's own from there on.
  const first = turns.findIndex(({ move }, turn) => LETTER[move] !== deal.opening?.[turn]);
  const decisions = turns.slice(first).map(({ position, move, answer }): Decision => {
    const values = solver.valuesAt(position);
    return { position, move, answer, values, cost: costOf(values, move) };
  });
  const hired = hireInTurns(decisions);
  const won = isWinner({ rules: solver.rules, trueRanks: deal.trueRanks }, hired);
  const cost = decisions.reduce((sum, decision) => sum + decision.cost, 0);
  return { hired, won, cost, luck: Number(won) - winChanceIn(solver, deal, decisions) + cost, decisions };
}

export const solverPlay = (solver: Solver, deal: Deal): Play =>
  reviewPlay(
    solver,
    deal,
    afterOpening(deal, (position) => solverMove(solver, position)),
  );

/** Plain data, so that a room can send it to a player who must not have the seed. */
export interface RoundReview {
  rules: Rules;
  /** Of perfect play, from where the player took over. */
  winChance: number;
  /** The colleague's moves, if the player took over from one. */
  opening?: Turn[];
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

/** Without `moves`, the player's lane is the solver's. */
export function reviewRound(
  solver: Solver,
  deal: Deal,
  moves?: Moves,
  solverPlayed = solverPlay(solver, deal),
): RoundReview {
  const { rules } = solver;
  const { trueRanks, ranks, accuracy, opening } = deal;
  const player = moves === undefined ? solverPlayed : reviewPlay(solver, deal, replaying(moves));
  return {
    rules,
    winChance: winChanceIn(solver, deal, player.decisions),
    ...(opening && { opening: playRound(rules, deal, replaying(opening)).turns }),
    ...{ trueRanks, ranks, accuracy, player, solver: solverPlayed },
  };
}

/** The opening, and then the play's own moves, or as many as `count` of them. */
export const turnsIn = ({ opening = [] }: RoundReview, { decisions }: Play, count?: number): Turn[] => [
  ...opening,
  ...decisions.slice(0, count),
];

/** What the player could see at one of their decisions. */
export function viewBefore(review: RoundReview, decision: Decision): View {
  const { player, ranks } = review;
  return viewAt(decision.position, turnsIn(review, player, player.decisions.indexOf(decision)), ranks);
}

export const isIdle = ({ decisions }: Play): boolean => decisions.every(({ isPassedFor }) => isPassedFor);

/**
 * A pass that was made for a player is not their mistake, and must not help them either. So it gives away what their
 * own pass would have, and a round with no move of their own gives away at least its whole win chance.
 */
export function withPassesMadeFor(review: RoundReview, passedFor = ''): RoundReview {
  if (passedFor === '') return review;
  const { player, winChance } = review;
  const decisions = player.decisions.map((decision, index): Decision => {
    const turn = index + (review.opening?.length ?? 0);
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
  if (isIdle({ ...player, decisions })) {
    // The first pass carries the rest, so that the CSV by decision adds up to the round's cost.
    decisions[0].forfeit = (decisions[0].forfeit ?? 0) + Math.max(0, winChance - sumOf('forfeit'));
  }
  const forfeit = sumOf('forfeit');
  const cost = sumOf('cost') + forfeit;
  return { ...review, player: { ...player, decisions, cost, forfeit, luck: Number(player.won) - winChance + cost } };
}

/** It pauses while the rules are solved. */
export function* reviewing(game: Game, round: number): Work<RoundReview> {
  const solver = yield* solving(rulesOf(game.challenge, round));
  const review = reviewRound(solver, yield* dealing(game, round), game.moves[round - 1]);
  return withPassesMadeFor(review, game.passedFor?.[round - 1]);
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
