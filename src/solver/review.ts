/** Cost and luck: result = win chance − cost + luck, for the player and for the solver on the same deal. */

import { type DealtTo, seedOf } from '../game/deal.ts';
import { allowsTests } from '../game/expert.ts';
import { firmOf, jobAfter, jobRules } from '../game/firm.ts';
import { isWinner } from '../game/goal.ts';
import { isOwnMove, MOVED_BY } from '../game/moved-by.ts';
import { finishedRounds, rulesIn } from '../game/moves.ts';
import { recentOf } from '../game/recent.ts';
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
import { firmKey } from '../game/rules.ts';
import { rulesOf } from '../game/schedule.ts';
import type { Deal, Firm, Game, Moves, Rules, View } from '../game/types.ts';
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
  /** In a firm, this is a good hire. */
  won: boolean;
  /** It can exceed 1: a player can throw away one good chance, be dealt another, and throw that away too. */
  cost: number;
  /** The part of `cost` that no move of the player's own gave away. */
  forfeit?: number;
  luck: number;
  decisions: Decision[];
}

/** It is 1 or 0. A job's result is the chance of opening that it leaves, so that the jobs' luck adds up to the firm's. */
export function resultOf({ won, decisions }: Pick<Play, 'won' | 'decisions'>): number {
  const { stakes } = decisions[decisions.length - 1].values;
  return stakes ? stakes[won ? 'ifGood' : 'ifBad'] : Number(won);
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
  return {
    hired,
    won,
    cost,
    luck: resultOf({ won, decisions }) - winChanceIn(solver, deal, decisions) + cost,
    decisions,
  };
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
  /** It is null if the solver's own firm had opened or folded by then. */
  solver: Play | null;
  /** A firm's win chance counts once in a score, at its first job. */
  isLaterJob?: boolean;
  /** The job ended the player's firm. */
  ending?: FirmEnding;
}

/** A round that player and solver began alike. */
export type LoneReview = RoundReview & { solver: Play };

/** Whom a job went to, if anyone. */
export interface Hired {
  hired: number | null;
  won: boolean;
}

export interface FirmEnding {
  opened: boolean;
  solverOpened: boolean;
  /** For all the jobs that the solver filled, which may be fewer or more than the player did. */
  solversHires: Hired[];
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
): LoneReview {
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
    // A hall may have millions of these, and naming each field is many times quicker than spreading.
    const { position, move, answer, values, cost } = decision;
    const forfeit = passedFor[turn] === MOVED_BY.unchosen ? cost : 0;
    return { position, move, answer, values, cost: 0, isPassedFor: true, forfeit };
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

/** The job that follows this play, unless it has ended the firm. */
const jobAfterPlay = (rules: Rules, { decisions, won }: Play): Rules | undefined =>
  jobAfter(rules, decisions[decisions.length - 1].position.asksLeft, won);

const solversFirms = recentOf<string, LoneReview[]>(4);

/** The solver's own firm, from the same people and with a purse of its own. Both lanes of each review are the solver's. */
export function* solversFirm(game: DealtTo, firm: Firm): Work<LoneReview[]> {
  const [key, reviews] = [`${seedOf(game)} ${firmKey(firm)}`, [] as LoneReview[]];
  let rules = solversFirms.has(key) ? undefined : jobRules(firm, 1);
  while (rules) {
    const review = reviewRound(yield* solving(rules), yield* dealing(game, reviews.length + 1));
    reviews.push({ ...review, isLaterJob: reviews.length > 0 });
    rules = jobAfterPlay(rules, review.solver);
    yield;
  }
  return solversFirms(key, () => reviews);
}

function* reviewingJob(game: Game, job: number, firm: Firm): Work<RoundReview> {
  const [rules, solvers] = [rulesIn(game, job), yield* solversFirm(game, firm)];
  const [solver, deal] = [yield* solving(rules), yield* dealing(game, job)];
  const { trueRanks, ranks, accuracy } = deal;
  const player = reviewPlay(solver, deal, replaying(game.moves[job - 1]));
  // A firm can open only with a good hire, and fold only without one.
  const ending = {
    opened: player.won,
    solverOpened: solvers[solvers.length - 1].solver.won,
    solversHires: solvers.map(({ solver: { hired, won } }) => ({ hired, won })),
  };
  return {
    ...{ rules, winChance: solver.winChance, trueRanks, ranks, accuracy, player },
    solver: solvers[job - 1]?.solver ?? null,
    isLaterJob: job > 1,
    ...(!jobAfterPlay(rules, player) && { ending }),
  };
}

/** The solver's own play of a lone round. The solver keeps the values on its way, so playing it again is quick. */
function* solversRound(game: Game, round: number): Work<[Solver, Deal, Play]> {
  const solver = yield* solving(rulesOf(game.challenge, round));
  const deal = yield* dealing(game, round);
  yield;
  return [solver, deal, solverPlay(solver, deal)];
}

/** Does the slow part of reviewing a round, which needs none of its moves. */
export function* preparing(game: Game, round: number): Work<void> {
  const firm = firmOf(game.challenge);
  if (firm) yield* solversFirm(game, firm);
  else yield* solversRound(game, round);
}

/** It pauses while the rules are solved. */
export function* reviewing(game: Game, round: number): Work<RoundReview> {
  const firm = firmOf(game.challenge);
  if (firm) return yield* reviewingJob(game, round, firm);
  const [solver, deal, solverPlayed] = yield* solversRound(game, round);
  yield;
  const review = reviewRound(solver, deal, game.moves[round - 1], solverPlayed);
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

/** What marks and histories keep of a round. A firm's last job has the solver's good hires in any jobs after it too. */
export function figuresOf({
  player: { won, cost },
  solver,
  winChance,
  rules,
  isLaterJob,
  ending,
}: RoundReview): RoundFigures {
  const later = ending?.solversHires.slice(rules.firm?.job) ?? [];
  return {
    won,
    cost,
    winChance,
    solverWins: [solver, ...later].filter((each) => each?.won).length,
    isLaterJob,
    ending,
  };
}

export interface RoundFigures
  extends Pick<RoundReview, 'winChance' | 'isLaterJob' | 'ending'>,
    Pick<Play, 'won' | 'cost'> {
  solverWins: number;
}

export const solverWinsIn = (rounds: RoundFigures[]): number =>
  rounds.reduce((sum, round) => sum + round.solverWins, 0);
