/** How far the teacher lets anyone go, and what that does to a room that plays together. */

import { BadInput } from '../game/bad-input.ts';
import { allowsTests } from '../game/expert.ts';
import { firmOf } from '../game/firm.ts';
import { canWin } from '../game/goal.ts';
import { candidateAfter, movesFor } from '../game/round.ts';
import { rulesOf, startsAtCall } from '../game/schedule.ts';
import type { Challenge, Game, Moves, Schedule } from '../game/types.ts';
import { sharedDeal } from '../solver/dealing.ts';

/** The point that the teacher has opened the line up to. */
export interface Pace {
  round: number;
  /** The highest-numbered candidate that players may see. 0 is before the round starts, and `candidates + 1` is the reveal. */
  candidate: number;
  /** In a room that plays together, this is set once nobody may choose about this candidate any more. */
  decided?: boolean;
  /** The hall has seen the reason for the right move, so the choice cannot be opened again. */
  explained?: boolean;
}

export const BEFORE_START: Pace = { round: 1, candidate: 0 };

/** Each player's firm ends at a job of its own, so a hall could not keep in step. */
export function refuseFirmTogether(schedule: Schedule): void {
  if (firmOf(schedule)) throw new BadInput('purse', 'firm.together');
}

export const isPast = (place: Pace, upTo: Pace): boolean =>
  (place.round - upTo.round ||
    place.candidate - upTo.candidate ||
    Number(place.decided ?? 0) - Number(upTo.decided ?? 0) ||
    Number(place.explained ?? 0) - Number(upTo.explained ?? 0)) > 0;

/** The one way back: the choice about a candidate is opened again, before the next is shown. */
export const isReopening = (from: Pace, to: Pace): boolean =>
  Boolean(from.decided) && !from.explained && !to.decided && from.round === to.round && from.candidate === to.candidate;

export const isReveal = (schedule: Schedule, { round, candidate }: Pace): boolean =>
  candidate > rulesOf(schedule, round).candidates;

export const revealedRounds = (schedule: Schedule, upTo: Pace): number =>
  upTo.round - Number(!isReveal(schedule, upTo));

/** Where a round begins: at its first candidate, or at its hard call. */
export function startOf(challenge: Challenge, round: number): Pace {
  const opening =
    round <= challenge.rounds.length && startsAtCall(challenge, round) ? sharedDeal(challenge, round).opening : '';
  return { round, candidate: candidateAfter(opening ?? '') };
}

/** The round and candidate that a player has reached. It means nothing once their last round is over. */
export function placeOf({ challenge, moves }: Game): Pace {
  const [round, made] = [moves.length, moves[moves.length - 1]];
  return made === '' ? startOf(challenge, round) : { round, candidate: candidateAfter(made) };
}

/** A round that a late joiner missed has no moves. If they missed all, they stand at a round past the last. */
export const movesOnJoining = (challenge: Challenge, upTo: Pace): Moves[] =>
  Array(upTo.round + Number(isPast(upTo, startOf(challenge, upTo.round)))).fill('');

export function missedRounds(moves: Moves[]): number {
  const first = moves.findIndex((round) => round !== '');
  return first < 0 ? moves.length - 1 : first;
}

/**
 * Where the teacher's next press leads: to the split (how the class chose), the next candidate, the reveal or the next
 * round. At the very end it is null. A skip goes to the next contender. Someone who cannot win has no split, unless a
 * stranger can be tested on them.
 */
export function paceAfter(
  challenge: Challenge,
  upTo: Pace,
  press: 'next' | 'skip',
  isAnyoneChoosing: boolean,
): Pace | null {
  const isSkip = press === 'skip';
  const { round, candidate, decided } = upTo;
  if (isReveal(challenge, upTo)) return round < challenge.rounds.length ? startOf(challenge, round + 1) : null;
  if (candidate === 0) return startOf(challenge, round);
  const rules = rulesOf(challenge, round);
  const deal = sharedDeal(challenge, round);
  const canWinAt = (place: number): boolean => canWin(rules, { candidate: place, rank: deal.ranks[place - 1] });
  const isRealChoice = canWinAt(candidate) || (!isSkip && allowsTests(rules));
  if (!decided && isAnyoneChoosing && isRealChoice) return { round, candidate, decided: true };
  const next = candidate + movesFor(rules, isSkip ? 'skip' : 'pass', deal, candidate).length;
  // After a hard call, a last candidate who cannot win is not worth a slide.
  const isPointless = startsAtCall(challenge, round) && isSkip && next === rules.candidates && !canWinAt(next);
  return { round, candidate: isPointless ? next + 1 : next };
}
