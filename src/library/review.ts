import { BadInput } from '../game/bad-input.ts';
import { type Fields, RULE_FIELDS } from '../game/fields.ts';
import { firmOf } from '../game/firm.ts';
import { checkMoves } from '../game/moves.ts';
import type { Turn } from '../game/round.ts';
import { FIRM_FIELDS } from '../game/schedule-fields.ts';
import type { Deal, Game, Move, Rules } from '../game/types.ts';
import { parseLabel, parseSwitch } from '../game/values.ts';
import { finish } from '../game/work.ts';
import { linkToPlay } from '../links/career-link.ts';
import { resultLink } from '../links/result-link.ts';
import { starsFor } from '../practice/stars.ts';
import { dealOf } from '../solver/dealing.ts';
import { branchesAt } from '../solver/odds.ts';
import { reasonFor } from '../solver/reason.ts';
import {
  type Decision,
  figuresOf,
  type Play,
  type RoundReview,
  reviewGame,
  reviewing,
  solversFirm,
} from '../solver/review.ts';
import { shareOfPerfect, totalsOf, winChanceOf } from '../solver/score.ts';
import { solverFor } from '../solver/solver.ts';
import { moveValuesIn, type Solver } from '../solver/values.ts';
import { reasonText } from '../words/why.ts';
import { fieldsFromOptions, linkedBy, type ReviewOptions, type WithPurse, withWordedErrors } from './options.ts';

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
  /** What is left: won = winChance − cost + luck. In a firm, the chance of opening after the job stands for `won`. */
  luck: number;
  decisions: ReviewedMove[];
}

export interface ReviewedRound<SolversPlay = ReviewedPlay> {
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
  /** Null without moves. Each is also null for a job after its own firm had opened or folded. */
  player: ReviewedPlay | null;
  solver: SolversPlay;
}

/** opened = winChance − cost + luck. */
export interface ReviewedFirm {
  opened: boolean;
  goodHires: number;
  cost: number;
  luck: number;
}

export interface Review<SolversPlay = ReviewedPlay> {
  /** From its `?` on: the result link if there are moves, and otherwise the challenge link. */
  link: string;
  name: string;
  /** Of perfect play, as a mean over the rounds. For a firm, it is the chance of opening. */
  winChance: number;
  /** The player's, from 0 to 100, or null without moves. */
  score: number | null;
  /** For a try at a level: from 0 to 3, or null without moves. */
  stars?: number | null;
  /** With a purse. `player` is null without moves. */
  firm?: { player: ReviewedFirm | null; solver: ReviewedFirm };
  rounds: ReviewedRound<SolversPlay>[];
}

/** The solver does not play a job after her own firm has ended. Use this type for any link that may be a firm. */
export type FirmReview = Review<ReviewedPlay | null>;

export const CHALLENGE_OPTIONS = [...RULE_FIELDS, ...FIRM_FIELDS, 'seed', 'rounds', 'calls', 'link', 'name', 'why'];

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
  if (moves !== undefined) checkMoves({ ...player, moves: rounds }, { whole: true });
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

const reviewedPlay = (rules: Rules, play: Play, withReasons: boolean): ReviewedPlay => ({
  ...play,
  decisions: play.decisions.map((each) => ({
    ...{ ...moveIn(each), values: moveValuesIn(each.values), cost: each.cost },
    ...(withReasons && reasonsFor(solverFor(rules), each)),
  })),
});

/** `lanes` has the player's review and the solver's own, or undefined for one who did not play the round. */
function reviewedRound(
  deal: Omit<Deal, 'answer' | 'opening'>,
  winChance: number,
  lanes: (RoundReview | undefined)[],
  why: boolean,
): FirmReview['rounds'][number] {
  const { trueRanks, ranks, accuracy } = deal;
  const opening = lanes[1]?.opening;
  const [player, solver] = lanes.map((lane) => (lane ? reviewedPlay(lane.rules, lane.player, why) : null));
  return {
    winChance,
    ...(opening && { opening: opening.map(moveIn) }),
    trueRanks: [...trueRanks],
    relativeRanks: [...ranks],
    ...(accuracy !== undefined && { accuracy }),
    player,
    solver,
  };
}

function reviewedFirm(reviews: RoundReview[]): ReviewedFirm {
  const plays = reviews.map(({ player }) => player);
  const sumOf = (part: 'won' | 'cost' | 'luck'): number => plays.reduce((sum, play) => sum + Number(play[part]), 0);
  return { opened: plays[plays.length - 1].won, goodHires: sumOf('won'), cost: sumOf('cost'), luck: sumOf('luck') };
}

/** The game has either all of its moves or none. */
export function reviewOf(game: Game, why = '0'): FirmReview {
  const { challenge, name } = game;
  const [hasMoves, withReasons, firm] = [game.moves.length > 0, parseSwitch('why', why), firmOf(challenge)];
  const reviewed = firm
    ? finish(reviewGame(game))
    : challenge.rounds.map((_, index) => finish(reviewing(game, index + 1)));
  const own = hasMoves ? reviewed : [];
  const solvers = firm
    ? finish(solversFirm(game, firm))
    : reviewed.map((each) => ({ ...each, player: each.solver ?? each.player }));
  const [leading, link] = hasMoves ? [own, resultLink(game)] : [solvers, linkToPlay(challenge)];
  const winChance = winChanceOf(leading);
  // A firm that has opened or folded is sure of it.
  const chanceAt = (index: number): number => leading[index]?.winChance ?? Number(reviewedFirm(leading).opened);
  return {
    ...{ link, name, winChance },
    score: hasMoves ? shareOfPerfect(totalsOf(own.map(figuresOf)).cost, winChance) : null,
    ...(challenge.level && { stars: hasMoves ? starsFor(game, own) : null }),
    ...(firm && { firm: { player: hasMoves ? reviewedFirm(own) : null, solver: reviewedFirm(solvers) } }),
    rounds: challenge.rounds.map((_, index) =>
      reviewedRound(
        solvers[index] ?? dealOf(game, index + 1),
        chanceAt(index),
        [own[index], solvers[index]],
        withReasons,
      ),
    ),
  };
}

/** Replays a challenge or a result beside the solver, from a link or from options. */
export function review(given: ReviewOptions & WithPurse): FirmReview;
export function review(given: string | ReviewOptions): Review;
export function review(given: string | ReviewOptions): FirmReview {
  return withWordedErrors(() => {
    const options = typeof given === 'string' ? { link: given } : given;
    const { why, ...fields } = fieldsFromOptions(options, [...CHALLENGE_OPTIONS, 'moves']);
    return reviewOf(gameFrom(fields), why);
  });
}
