/** A round: (deal, moves) → view. The page, the solver's own play and the server all go through `playRound`. */

import { BadInput } from './bad-input.ts';
import { mayAskAgain } from './expert.ts';
import { canWin, lowestWinningRank, topRanks } from './goal.ts';
import type { Deal, Heard, Move, Moves, Position, Rules, View } from './types.ts';

export const LETTER: Record<Move, string> = { pass: 'p', ask: 'a', hire: 'h' };
const MOVE_OF: Record<string, Move> = { p: 'pass', a: 'ask', h: 'hire' };

const WITH_ASK: Move[] = ['pass', 'ask', 'hire'];
const WITHOUT_ASK: Move[] = ['pass', 'hire'];
const NO_ANSWERS: number[] = [];

const movesAt = (rules: Rules, asksLeft: number, answers: number[]): Move[] =>
  asksLeft > 0 && (answers.length === 0 || mayAskAgain(rules)) ? WITH_ASK : WITHOUT_ASK;

/** The position at a leader, about whom `answers` have been heard. */
export function atLeader(
  rules: Rules,
  candidate: number,
  asksLeft: number,
  answers = NO_ANSWERS,
  tests = NO_ANSWERS,
): Position {
  const legalMoves = movesAt(rules, asksLeft, answers);
  return { candidate, rank: 1, asksLeft, answers, leaderAnswers: answers, tests, legalMoves };
}

/** What was heard about whoever has this rank so far. It is known down to the lowest rank that wins. */
export const answersAtRank = ({ leaderAnswers, runnersUp }: Position, rank: number): number[] =>
  rank === 1 ? leaderAnswers : (runnersUp?.[rank - 2] ?? NO_ANSWERS);

/** Those answers for each of the ranks, best first. */
export const topAnswers = (rules: Rules, position: Position): number[][] =>
  topRanks(rules).map((rank) => answersAtRank(position, rank));

function setTopAnswers(position: Position, top: number[][]): void {
  position.leaderAnswers = top[0];
  if (top.length > 1) position.runnersUp = top.slice(1);
}

/** Grading a class makes millions of positions, and naming each field is several times quicker than spreading. */
function positionAfter(
  rules: Rules,
  from: Position,
  candidate: number,
  rank: number,
  asksLeft: number,
  answers: number[],
): Position {
  const { leaderAnswers, runnersUp, tests } = from;
  const legalMoves = movesAt(rules, asksLeft, answers);
  const position: Position = { candidate, rank, asksLeft, answers, leaderAnswers, tests, legalMoves };
  if (runnersUp) position.runnersUp = runnersUp;
  return position;
}

export function afterAsk(rules: Rules, from: Position, answer: number): Position {
  const { candidate, rank } = from;
  const asked = positionAfter(rules, from, candidate, rank, from.asksLeft - 1, [...from.answers, answer]);
  if (rank > lowestWinningRank(rules)) asked.tests = [...from.tests, answer];
  else setTopAnswers(asked, topAnswers(rules, from).fill(asked.answers, rank - 1, rank));
  return asked;
}

function afterArrival(rules: Rules, from: Position, candidate: number, rank: number): Position {
  const arrived = positionAfter(rules, from, candidate, rank, from.asksLeft, NO_ANSWERS);
  if (rank > lowestWinningRank(rules)) return arrived;
  const top = topAnswers(rules, from);
  // The newcomer pushes someone out of the places that can win, so what was said about that person becomes a test.
  arrived.tests = from.tests.concat(top.pop() ?? []);
  top.splice(rank - 1, 0, NO_ANSWERS);
  setTopAnswers(arrived, top);
  return arrived;
}

/** Where a skip lands: at the next contender, or else at the last candidate. From the last, it is one pass. */
function nextStop(rules: Rules, { ranks }: Deal, from: number): number {
  let candidate = from + 1;
  while (candidate < rules.candidates && !canWin(rules, { candidate, rank: ranks[candidate - 1] })) candidate++;
  return candidate;
}

/** The position after a legal action, or null if the action ends the round. */
function advance(rules: Rules, deal: Deal, from: Position, action: Action): Position | null {
  if (action === 'ask') return afterAsk(rules, from, deal.answer(from.candidate, from.answers.length));
  if (action === 'hire' || from.candidate === rules.candidates) return null;
  const next = action === 'skip' ? nextStop(rules, deal, from.candidate) : from.candidate + 1;
  return afterArrival(rules, from, next, deal.ranks[next - 1]);
}

export interface Turn {
  position: Position;
  move: Move;
  /** What the expert said, if the move was an ask. */
  answer?: number;
}

/** Whoever makes the moves. Returning undefined stops the round where it stands. A skip makes one `Turn`, a pass. */
export type Player = (position: Position, turn: number) => Action | undefined;

/** Plays until the round ends or the player stops. `next` is the position that awaits a move, if any does. */
export function playRound(rules: Rules, deal: Deal, player: Player): { turns: Turn[]; next: Position | null } {
  const turns: Turn[] = [];
  let next: Position | null = atLeader(rules, 1, rules.asks);
  while (next) {
    const position: Position = next;
    const action = player(position, turns.length);
    if (!action) break;
    const move = firstMoveOf(action);
    if (!position.legalMoves.includes(move)) {
      const code = position.asksLeft === 0 ? 'moves.noAsksLeft' : 'moves.askedAlready';
      throw new BadInput('moves', code, { candidate: `${position.candidate}` });
    }
    next = advance(rules, deal, position, action);
    turns.push({ position, move, answer: move === 'ask' ? next?.answers.at(-1) : undefined });
  }
  return { turns, next };
}

export const replaying =
  (moves: Moves): Player =>
  (_, turn) =>
    MOVE_OF[moves[turn]];

/** A round has no moves until the player makes one, even if it has an opening. */
export const movesSoFar = ({ opening = '' }: Deal, moves = ''): Moves => moves || opening;

/** Whom the turns of a finished round hired, if anyone. */
export function hireInTurns(turns: Turn[]): number | null {
  const { position, move } = turns[turns.length - 1];
  return move === 'hire' ? position.candidate : null;
}

export function heardIn(turns: Turn[]): Heard[] {
  const heard: Heard[] = [];
  for (const { position, answer } of turns)
    if (answer !== undefined) heard.push({ candidate: position.candidate, answer });
  return heard;
}

export const answersAbout = (heard: Heard[], candidate: number): number[] =>
  heard.filter((each) => each.candidate === candidate).map(({ answer }) => answer);

export const movesInTurns = (turns: Turn[]): Moves => turns.map(({ move }) => LETTER[move]).join('');

/** The view at `position`, which `turns` led to. */
export function viewAt(position: Position, turns: Turn[], ranks: number[]): View {
  const seen = { ranks: ranks.slice(0, position.candidate), heard: heardIn(turns), over: false, hired: null };
  // A room makes a view for every request, and this is several times quicker than spreading.
  return Object.assign(seen, position);
}

export function viewOf(rules: Rules, deal: Deal, moves: Moves): View {
  const { turns, next } = playRound(rules, deal, replaying(moves));
  if (next) return viewAt(next, turns, deal.ranks);
  const { position } = turns[turns.length - 1];
  return { ...viewAt(position, turns, deal.ranks), legalMoves: [], over: true, hired: hireInTurns(turns) };
}

/** What a button does: a move, or a skip. */
export type Action = Move | 'skip';

/** The move that an action starts with, which decides whether it is legal. */
export const firstMoveOf = (action: Action): Move => (action === 'skip' ? 'pass' : action);

/** The candidate at whom a round stands, or was ended by a hire. */
export const candidateAfter = (moves: Moves): number => moves.split(LETTER.pass).length;

/** Whom a finished round hired, if anyone. */
export const hireIn = (moves: Moves): number | null => (moves.endsWith(LETTER.hire) ? candidateAfter(moves) : null);

/** The letters that an action is saved as. A skip is saved as one pass for each candidate that it goes past. */
export function movesFor(rules: Rules, action: Action, deal: Deal, candidate: number): Moves {
  return action === 'skip' ? LETTER.pass.repeat(nextStop(rules, deal, candidate) - candidate) : LETTER[action];
}

/** The candidates met, best first. */
export function ladderOf(ranks: number[]): number[] {
  const ladder: number[] = [];
  for (const [index, rank] of ranks.entries()) ladder.splice(rank - 1, 0, index + 1);
  return ladder;
}

/** Plays the deal's opening, if it has one, and then hands over to `player`. */
export function afterOpening({ opening = '' }: Deal, player: Player): Player {
  return (position, turn) => MOVE_OF[opening[turn]] ?? player(position, turn);
}
