import { BadInput } from '../game/bad-input.ts';
import { type Fields, RULE_FIELDS } from '../game/fields.ts';
import { checkMoves } from '../game/moves.ts';
import type { Turn } from '../game/round.ts';
import type { Game, Move } from '../game/types.ts';
import { parseLabel, parseSwitch } from '../game/values.ts';
import { finish } from '../game/work.ts';
import { linkToPlay } from '../links/career-link.ts';
import { resultLink } from '../links/result-link.ts';
import { starsFor } from '../practice/stars.ts';
import { dealOf } from '../solver/dealing.ts';
import { branchesAt } from '../solver/odds.ts';
import { reasonFor } from '../solver/reason.ts';
import { type Decision, type Play, type RoundReview, reviewing } from '../solver/review.ts';
import { shareOfPerfect, totalsOf } from '../solver/score.ts';
import { solverFor } from '../solver/solver.ts';
import { moveValuesIn, type Solver } from '../solver/values.ts';
import { reasonText } from '../words/why.ts';
import { fieldsFromOptions, linkedBy, type ReviewOptions, withWordedErrors } from './options.ts';

export interface OpeningMove {
  candidate: number;
  move: Move;
  /** What the expert said, if the move was an ask. With a yes/no expert, 0 is yes. */
  answer?: number;
}

export interface ReviewedMove extends OpeningMove {
  /** The win chance after each legal move, with perfect play from then on. */
  values: { hire: number; pass: number; ask?: number };
  /** The win chance that the move gave away. */
  cost: number;
  /** With `why`, if the move cost something: the reason, in English. */
  why?: string;
  /** With `why`, if asking was legal: the chance of each answer, and the values after it, which are null if it is never given. */
  ifAsked?: { chance: number; values: ReviewedMove['values'] | null }[];
}

export interface ReviewedPlay {
  /** The candidate, or null for nobody. */
  hired: number | null;
  won: boolean;
  cost: number;
  /** What is left: won = winChance − cost + luck. */
  luck: number;
  decisions: ReviewedMove[];
}

export interface ReviewedRound {
  /** Of perfect play, from the start or from the hard call. */
  winChance: number;
  /** With a hard call: the moves that were made before it. */
  opening?: OpeningMove[];
  /** In order of arrival; 1 is the best of all. */
  trueRanks: number[];
  /** How each ranked on arrival, among those seen so far. */
  relativeRanks: number[];
  /** With a stranger: the accuracy that was drawn. */
  accuracy?: number;
  /** Null without moves. */
  player: ReviewedPlay | null;
  solver: ReviewedPlay;
}

export interface Review {
  /** From its `?` on: the result link if there are moves, and otherwise the challenge link. */
  link: string;
  name: string;
  /** Of perfect play, as a mean over the rounds. */
  winChance: number;
  /** The player's, from 0 to 100, or null without moves. */
  score: number | null;
  /** For a try at a level: from 0 to 3, or null without moves. */
  stars?: number | null;
  rounds: ReviewedRound[];
}

export const CHALLENGE_OPTIONS = [...RULE_FIELDS, 'seed', 'rounds', 'calls', 'link', 'name', 'why'];

function gameFrom({ moves, name, ...fields }: Fields): Game {
  const { challenge, result } = linkedBy(fields);
  if (result) {
    if (moves !== undefined) throw new BadInput('moves', 'options.setByLink');
    if (name !== undefined) throw new BadInput('name', 'options.namedByLink');
    return result;
  }
  const player = { challenge, name: parseLabel('name', name ?? '') };
  const given = moves?.toLowerCase().replace(/\s/g, '').split(',') ?? [];
  const rounds = given.map((own, index) =>
    index < challenge.rounds.length ? (dealOf(player, index + 1).opening ?? '') + own : own,
  );
  if (moves !== undefined) checkMoves(challenge, rounds, { whole: true });
  return { ...player, moves: rounds, coached: [] };
}

const moveIn = ({ position, move, answer }: Turn): OpeningMove => ({
  candidate: position.candidate,
  move,
  ...(answer !== undefined && { answer }),
});

function reasonsFor(solver: Solver, { position, move, cost }: Decision): Pick<ReviewedMove, 'why' | 'ifAsked'> {
  const why = cost > 0 && { why: reasonText(finish(reasonFor(solver.rules, position, move))) };
  if (!position.legalMoves.includes('ask')) return { ...why };
  const ifAsked: ReviewedMove['ifAsked'] = solver.rules.expert.ifBest.map(() => ({ chance: 0, values: null }));
  for (const { answer, chance, values } of branchesAt(solver, position))
    ifAsked[answer] = { chance, values: moveValuesIn(values) };
  return { ...why, ifAsked };
}

function reviewedRound(review: RoundReview, hasMoves: boolean, withReasons: boolean): ReviewedRound {
  const { rules, winChance, opening, trueRanks, ranks, accuracy } = review;
  const reviewedPlay = (play: Play): ReviewedPlay => ({
    ...play,
    decisions: play.decisions.map((each) => ({
      ...{ ...moveIn(each), values: moveValuesIn(each.values), cost: each.cost },
      ...(withReasons && reasonsFor(solverFor(rules), each)),
    })),
  });
  return {
    winChance,
    ...(opening && { opening: opening.map(moveIn) }),
    trueRanks: [...trueRanks],
    relativeRanks: [...ranks],
    ...(accuracy !== undefined && { accuracy }),
    player: hasMoves ? reviewedPlay(review.player) : null,
    solver: reviewedPlay(review.solver),
  };
}

/** The game has either all of its moves or none. */
export function reviewOf(game: Game, why = '0'): Review {
  const { challenge, name } = game;
  const [hasMoves, withReasons] = [game.moves.length > 0, parseSwitch('why', why)];
  const reviews = Array.from({ length: challenge.rounds.length }, (_, index) => finish(reviewing(game, index + 1)));
  // Where every round has the same, a sum would only add rounding.
  const winChance = reviews.some((each) => each.winChance !== reviews[0].winChance)
    ? reviews.reduce((sum, each) => sum + each.winChance, 0) / reviews.length
    : reviews[0].winChance;
  const link = hasMoves ? resultLink(game) : linkToPlay(challenge);
  return {
    ...{ link, name, winChance },
    score: hasMoves ? shareOfPerfect(totalsOf(reviews.map(({ player }) => player)).cost, winChance) : null,
    ...(challenge.level && { stars: hasMoves ? starsFor(game, reviews) : null }),
    rounds: reviews.map((each) => reviewedRound(each, hasMoves, withReasons)),
  };
}

/** Replays a challenge or a result beside the solver, from a link or from options. */
export const review = (given: string | ReviewOptions): Review =>
  withWordedErrors(() => {
    const options = typeof given === 'string' ? { link: given } : given;
    const { why, ...fields } = fieldsFromOptions(options, [...CHALLENGE_OPTIONS, 'moves']);
    return reviewOf(gameFrom(fields), why);
  });
