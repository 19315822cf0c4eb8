/** How far the teacher lets anyone go, and what that does to a room that plays together. */
import { rulesOf } from '../game/challenge.ts';
import { dealRound } from '../game/deal.ts';
import { isOver } from '../game/moves.ts';
import { candidateAfter, LETTER, movesFor } from '../game/round.ts';
import type { Challenge, Moves, Schedule } from '../game/types.ts';

export interface Pace {
  round: number;
  /** The last who may be met. With 0 the round has not begun, and one past the end of the line is its reveal. */
  candidate: number;
  /** Together, the choices about this candidate are closed. */
  decided?: boolean;
}

export const BEFORE_START: Pace = { round: 1, candidate: 0 };

export const isPast = (place: Pace, upTo: Pace): boolean =>
  (place.round - upTo.round ||
    place.candidate - upTo.candidate ||
    Number(place.decided ?? 0) - Number(upTo.decided ?? 0)) > 0;

export const isReveal = (schedule: Schedule, { round, candidate }: Pace): boolean =>
  candidate > rulesOf(schedule, round).candidates;

export const revealedRounds = (schedule: Schedule, upTo: Pace): number =>
  upTo.round - Number(!isReveal(schedule, upTo));

/** Where a player stands. After their last round, it is of no meaning. */
export const placeOf = (moves: Moves[]): Pace => ({
  round: moves.length,
  candidate: candidateAfter(moves[moves.length - 1]),
});

/** A round that a late joiner missed has no moves. If they missed all, they stand at a round past the last. */
export const movesOnJoining = (upTo: Pace): Moves[] =>
  Array(upTo.round + Number(isPast(upTo, { round: upTo.round, candidate: 1 }))).fill('');

export function missedRounds(moves: Moves[]): number {
  const first = moves.findIndex((round) => round !== '');
  return first < 0 ? moves.length - 1 : first;
}

/** Returns a function that passes for a player as far as the hall has got, and counts the leaders among those passed. */
export function keepingUp(challenge: Challenge, upTo: Pace): (moves: Moves[]) => { moves: Moves[]; unchosen: number } {
  const dealt: number[][] = [];
  return (given) => {
    const moves = [...given];
    let unchosen = 0;
    for (let round = moves.length; round === moves.length && round <= upTo.round; round++) {
      const rules = rulesOf(challenge, round);
      if (isOver(rules, moves[round - 1])) break;
      dealt[round] ??= dealRound(rules, challenge.seed, round).ranks;
      const closed = round < upTo.round ? rules.candidates : upTo.candidate - Number(!upTo.decided);
      const passed = dealt[round].slice(candidateAfter(moves[round - 1]) - 1, Math.max(0, closed));
      unchosen += passed.filter((rank) => rank === 1).length;
      moves[round - 1] += LETTER.pass.repeat(passed.length);
      if (isOver(rules, moves[round - 1]) && round < challenge.rounds) moves.push('');
    }
    return { moves, unchosen };
  };
}

/**
 * The teacher's next word: the split, the next candidate, the reveal, the next round, and at the very end null.
 * A skip goes to the next leader, and has no split for a candidate who is beaten already.
 */
export function paceAfter(challenge: Challenge, upTo: Pace, isSkip: boolean, isAnyoneChoosing: boolean): Pace | null {
  const { round, candidate, decided } = upTo;
  if (isReveal(challenge, upTo)) return round < challenge.rounds ? { round: round + 1, candidate: 1 } : null;
  if (candidate === 0) return { round, candidate: 1 };
  const deal = dealRound(rulesOf(challenge, round), challenge.seed, round);
  if (!decided && isAnyoneChoosing && (!isSkip || deal.ranks[candidate - 1] === 1)) {
    return { round, candidate, decided: true };
  }
  return { round, candidate: candidate + movesFor(isSkip ? 'skip' : 'pass', deal, candidate).length };
}
