/** A round: (deal, moves) → view. Player, solver and server all go through `advance`. */
import { BadInput } from './bad-input.ts';
import { mayAskAgain } from './rules.ts';
import type { Deal, Heard, Move, Moves, Position, Rules, View } from './types.ts';

export const LETTER: Record<Move, string> = { pass: 'p', ask: 'a', hire: 'h' };
/** Who made a move: the player; a room, when they had not chosen; or a room, at someone beaten whom it never showed. */
export const PASSED = { own: '-', unchosen: 'u', skipped: 's' };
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
  return {
    candidate,
    rank: 1,
    asksLeft,
    answers,
    leaderAnswers: answers,
    tests,
    legalMoves: movesAt(rules, asksLeft, answers),
  };
}

/** The position after a legal move, or null if the move ends the round. */
function advance(rules: Rules, deal: Deal, from: Position, move: Move): Position | null {
  const { candidate, rank, asksLeft, leaderAnswers, tests } = from;
  if (move === 'ask') {
    const answer = deal.answer(candidate, from.answers.length);
    const answers = [...from.answers, answer];
    if (rank === 1) return atLeader(rules, candidate, asksLeft - 1, answers, tests);
    const legalMoves = movesAt(rules, asksLeft - 1, answers);
    return { candidate, rank, asksLeft: asksLeft - 1, answers, leaderAnswers, tests: [...tests, answer], legalMoves };
  }
  if (move === 'hire' || candidate === rules.candidates) return null;
  const nextRank = deal.ranks[candidate];
  // A leader who is beaten was not the best, so what was said about them becomes a test.
  if (nextRank === 1) return atLeader(rules, candidate + 1, asksLeft, NO_ANSWERS, [...tests, ...leaderAnswers]);
  const legalMoves = movesAt(rules, asksLeft, NO_ANSWERS);
  return { candidate: candidate + 1, rank: nextRank, asksLeft, answers: NO_ANSWERS, leaderAnswers, tests, legalMoves };
}

export interface Turn {
  position: Position;
  move: Move;
  /** What the expert said, if the move was an ask. */
  answer?: number;
}

/** Whoever makes the moves. Returning undefined stops the round where it stands. */
export type Player = (position: Position, turn: number) => Move | undefined;

/** Plays until the round ends or the player stops. `next` is the position that awaits a move, if any does. */
export function playRound(rules: Rules, deal: Deal, player: Player): { turns: Turn[]; next: Position | null } {
  const turns: Turn[] = [];
  let next: Position | null = atLeader(rules, 1, rules.asks);
  while (next) {
    const position: Position = next;
    const move = player(position, turns.length);
    if (!move) break;
    if (!position.legalMoves.includes(move)) {
      const code = position.asksLeft === 0 ? 'moves.noAsksLeft' : 'moves.askedAlready';
      throw new BadInput('moves', code, { candidate: `${position.candidate}` });
    }
    next = advance(rules, deal, position, move);
    turns.push({ position, move, answer: move === 'ask' ? next?.answers.at(-1) : undefined });
  }
  return { turns, next };
}

export const recorded =
  (moves: Moves): Player =>
  (_, turn) =>
    MOVE_OF[moves[turn]];

export function heardIn(turns: Turn[]): Heard[] {
  return turns.flatMap(({ position, answer }) =>
    answer === undefined ? [] : { candidate: position.candidate, answer },
  );
}

/** The view at `position`, which `turns` led to. */
export function viewAt(position: Position, turns: Turn[], ranks: number[]): View {
  return { ...position, ranks: ranks.slice(0, position.candidate), heard: heardIn(turns), over: false, hired: null };
}

export function viewOf(rules: Rules, deal: Deal, moves: Moves): View {
  const { turns, next } = playRound(rules, deal, recorded(moves));
  if (next) return viewAt(next, turns, deal.ranks);
  const { position, move } = turns[turns.length - 1];
  const hired = move === 'hire' ? position.candidate : null;
  return { ...viewAt(position, turns, deal.ranks), legalMoves: [], over: true, hired };
}

/** What a button does: a move, or a skip. */
export type Action = Move | 'skip';

/** The move that an action starts with, which decides whether it is legal. */
export const firstMoveOf = (action: Action): Move => (action === 'skip' ? 'pass' : action);

/** The candidate at whom a round stands, or was ended by a hire. */
export const candidateAfter = (moves: Moves): number => moves.split(LETTER.pass).length;

/** Whom a finished round hired, if anyone. */
export const hireIn = (moves: Moves): number | null => (moves.endsWith(LETTER.hire) ? candidateAfter(moves) : null);

/** A skip is only a run of passes: up to the next leader or the last candidate, or one pass if made at the last. */
export function movesFor(action: Action, deal: Deal, candidate: number): Moves {
  if (action !== 'skip') return LETTER[action];
  const nextLeader = deal.ranks.indexOf(1, candidate) + 1;
  return LETTER.pass.repeat(Math.max(1, (nextLeader || deal.ranks.length) - candidate));
}

/** The candidates met, best first. */
export function ladderOf(ranks: number[]): number[] {
  const ladder: number[] = [];
  for (const [index, rank] of ranks.entries()) ladder.splice(rank - 1, 0, index + 1);
  return ladder;
}
