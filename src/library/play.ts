import { BadInput, excerpt } from '../game/bad-input.ts';
import { isKnown } from '../game/expert.ts';
import { isForBest } from '../game/goal.ts';
import { lastRoundOf, rulesIn } from '../game/moves.ts';
import { afterOpening, movesInTurns, playRound, topAnswers } from '../game/round.ts';
import type { Game, Move, Moves, Position, Rules } from '../game/types.ts';
import { parseLabel } from '../game/values.ts';
import { dealOf } from '../solver/dealing.ts';
import { type ChallengeOptions, fieldsFromOptions, linkedBy, type WithPurse, withWordedErrors } from './options.ts';
import { CHALLENGE_OPTIONS, type FirmReview, type Review, reviewOf } from './review.ts';

/** All that a player knows about the move in hand. It holds no true rank and no unheard answer. */
export interface StrategyView {
  round: number;
  candidate: number;
  /** Among those seen so far. 1 is the best so far. */
  rank: number;
  /** Those heard about this candidate. With a yes/no expert, 0 is yes. */
  answers: number[];
  /** In a firm, this is what is left of the purse. */
  asksLeft: number;
  /** In a firm: how many more good hires open it. */
  goodHiresNeeded?: number;
  legalMoves: Move[];
  /** The rules of this round. */
  rules: Rules;
  /** With any goal but the best: the answers about each of the best so far, best first, down to the lowest rank that wins. */
  topAnswers?: number[][];
  /** With a stranger: the answers about those who can no longer win, so that each 0 was wrong. */
  tests?: number[];
}

export type Strategy = (view: StrategyView) => Move;

function movesBy(strategy: Strategy, game: Game, round: number): Moves {
  const rules = rulesIn(game, round);
  // The strategy gets copies, so that changing its view changes nothing else.
  const shownRules: Rules = JSON.parse(JSON.stringify(rules));
  function choose(position: Position): Move {
    const { candidate, rank, answers, asksLeft, legalMoves, tests } = position;
    const view: StrategyView = {
      round,
      candidate,
      rank,
      answers: [...answers],
      asksLeft,
      legalMoves: [...legalMoves],
      rules: shownRules,
    };
    if (rules.firm) view.goodHiresNeeded = rules.firm.needed;
    if (!isKnown(rules.expert)) view.tests = [...tests];
    if (!isForBest(rules)) view.topAnswers = topAnswers(rules, position).map((each) => [...each]);
    const move = strategy(view);
    if (legalMoves.includes(move)) return move;
    const facts = { round, candidate: `${candidate}`, moves: legalMoves.join(', '), returned: excerpt(String(move)) };
    throw new BadInput('moves', 'moves.notAMove', facts);
  }
  const deal = dealOf(game, round);
  return movesInTurns(playRound(rules, deal, afterOpening(deal, choose)).turns);
}

/** Plays every round of a challenge with moves from `strategy`, and reviews them. */
export function play(given: ChallengeOptions & WithPurse, strategy: Strategy): FirmReview;
export function play(given: string | ChallengeOptions, strategy: Strategy): Review;
export function play(given: string | ChallengeOptions, strategy: Strategy): FirmReview {
  return withWordedErrors(() => {
    const { name, why, ...fields } = fieldsFromOptions(
      typeof given === 'string' ? { link: given } : given,
      CHALLENGE_OPTIONS,
    );
    const { challenge } = linkedBy(fields);
    if (typeof strategy !== 'function') throw new BadInput('strategy', 'options.noStrategy');
    const game: Game = { challenge, name: parseLabel('name', name ?? ''), moves: [], coached: [] };
    for (let round = 1; round <= lastRoundOf(game); round++) game.moves.push(movesBy(strategy, game, round));
    return reviewOf(game, why);
  });
}
