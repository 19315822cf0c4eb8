import { BadInput } from '../game/bad-input.ts';
import { rulesOf } from '../game/challenge.ts';
import { dealOf } from '../game/deal.ts';
import type { Fields } from '../game/fields.ts';
import { RULE_FIELDS } from '../game/fields.ts';
import { checkMoves } from '../game/moves.ts';
import { replaying } from '../game/round.ts';
import type { Game, Move } from '../game/types.ts';
import { parseLabel, parseSwitch } from '../game/values.ts';
import { challengeLink, resultLink } from '../links/link.ts';
import { branchesAt, reasonFor } from '../solver/reason.ts';
import { type Decision, type Play, reviewPlay, solverPlay } from '../solver/review.ts';
import { shareOfPerfect, totalsOf } from '../solver/score.ts';
import { solverFor } from '../solver/solver.ts';
import type { Solver } from '../solver/values.ts';
import { reasonText } from '../words/reason.ts';
import { fieldsFromOptions, linkedBy, type ReviewOptions, withWordedErrors } from './options.ts';

export interface ReviewedMove {
  candidate: number;
  move: Move;
  /** What the expert said, if the move was an ask. With a yes/no expert, 0 is yes. */
  answer?: number;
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
  winChance: number;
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
  rounds: ReviewedRound[];
}

export const CHALLENGE_OPTIONS = [...RULE_FIELDS, 'seed', 'rounds', 'link', 'name', 'why'];

function gameFrom({ moves, name, ...fields }: Fields): Game {
  const { challenge, result } = linkedBy(fields);
  if (result) {
    if (moves !== undefined) throw new BadInput('moves', 'options.setByLink');
    if (name !== undefined) throw new BadInput('name', 'options.namedByLink');
    return result;
  }
  const rounds = moves?.toLowerCase().replace(/\s/g, '').split(',') ?? [];
  if (moves !== undefined) checkMoves(challenge, rounds, { whole: true });
  return { challenge, name: parseLabel('name', name ?? ''), moves: rounds, coached: [] };
}

function reviewedMove({ position, move, answer, values, cost }: Decision): ReviewedMove {
  return { candidate: position.candidate, move, ...(answer !== undefined && { answer }), values: { ...values }, cost };
}

function reasonsFor(solver: Solver, { position, move, cost }: Decision): Pick<ReviewedMove, 'why' | 'ifAsked'> {
  const why = cost > 0 && { why: reasonText(solver.rules, position, reasonFor(solver, position, move)) };
  if (!position.legalMoves.includes('ask')) return { ...why };
  const ifAsked: ReviewedMove['ifAsked'] = solver.rules.expert.ifBest.map(() => ({ chance: 0, values: null }));
  for (const { answer, chance, values } of branchesAt(solver, position))
    ifAsked[answer] = { chance, values: { ...values } };
  return { ...why, ifAsked };
}

function reviewedRound(game: Game, round: number, withReasons: boolean): ReviewedRound {
  const solver = solverFor(rulesOf(game.challenge, round));
  const deal = dealOf(game, round);
  const moves = game.moves[round - 1];
  const reviewedPlay = (play: Play): ReviewedPlay => ({
    ...play,
    decisions: play.decisions.map((each) => ({ ...reviewedMove(each), ...(withReasons && reasonsFor(solver, each)) })),
  });
  return {
    winChance: solver.winChance,
    trueRanks: deal.trueRanks,
    relativeRanks: deal.ranks,
    ...(deal.accuracy !== undefined && { accuracy: deal.accuracy }),
    player: moves ? reviewedPlay(reviewPlay(solver, deal, replaying(moves))) : null,
    solver: reviewedPlay(solverPlay(solver, deal)),
  };
}

/** The game has either all of its moves or none. */
export function reviewOf(game: Game, why = '0'): Review {
  const withReasons = parseSwitch('why', why);
  const { challenge, name } = game;
  const rounds = Array.from({ length: challenge.rounds }, (_, index) => reviewedRound(game, index + 1, withReasons));
  // Under one set of rules, a sum would only add rounding.
  const winChance = challenge.laterRules
    ? rounds.reduce((sum, round) => sum + round.winChance, 0) / rounds.length
    : rounds[0].winChance;
  if (game.moves.length === 0) return { link: challengeLink(challenge), name, winChance, score: null, rounds };
  const { cost } = totalsOf(rounds.flatMap(({ player }) => player ?? []));
  return { link: resultLink(game), name, winChance, score: shareOfPerfect(cost, winChance), rounds };
}

/** Replays a challenge or a result beside the solver, from a link or from options. */
export const review = (given: string | ReviewOptions): Review =>
  withWordedErrors(() => {
    const options = typeof given === 'string' ? { link: given } : given;
    const { why, ...fields } = fieldsFromOptions(options, [...CHALLENGE_OPTIONS, 'moves']);
    return reviewOf(gameFrom(fields), why);
  });
