/**
 * In a room that plays together, the room passes for whoever has not chosen. Those passes are noted apart from a
 * player's own.
 */

import { canWin } from '../game/goal.ts';
import { MOVED_BY } from '../game/moved-by.ts';
import { isOver } from '../game/moves.ts';
import { recentOf } from '../game/recent.ts';
import { candidateAfter, LETTER, movesSoFar } from '../game/round.ts';
import { rulesOf } from '../game/schedule.ts';
import type { Challenge, Deal } from '../game/types.ts';
import { sharedDeal } from '../solver/dealing.ts';
import { isReopening, type Pace } from './pace.ts';
import type { RoomPlayer } from './room.ts';

type PlayerMoves = Pick<RoomPlayer, 'moves' | 'passedFor' | 'unchosen'>;

/** Returns a function that brings one player from the teacher's last pace to the new one. */
export function followingPace(challenge: Challenge, from: Pace, upTo: Pace): (player: PlayerMoves) => PlayerMoves {
  const deals = recentOf<number, Deal>(challenge.rounds.length);
  const dealIn = (round: number): Deal => deals(round, () => sharedDeal(challenge, round));
  const isContenderIn = (round: number, candidate: number): boolean =>
    canWin(rulesOf(challenge, round), { candidate, rank: dealIn(round).ranks[candidate - 1] });

  /** The teacher has reopened a choice, so a pass that the room made there is undone. */
  function withPassTakenBack(player: PlayerMoves): PlayerMoves {
    const { round, candidate } = upTo;
    const made = player.moves[round - 1] ?? '';
    if (player.passedFor[round - 1]?.[made.length - 1] !== MOVED_BY.unchosen || candidateAfter(made) <= candidate)
      return player;
    const shortened = (rounds: string[]): string[] => [...rounds.slice(0, round - 1), rounds[round - 1].slice(0, -1)];
    const unchosen = player.unchosen - Number(isContenderIn(round, candidate));
    return { moves: shortened(player.moves), passedFor: shortened(player.passedFor), unchosen };
  }

  function withPassesMade(player: PlayerMoves): PlayerMoves {
    const [moves, passedFor] = [[...player.moves], [...player.passedFor]];
    let { unchosen } = player;
    // This starts at the player's current round. Passes that end it add a round to `moves`, and the loop then goes on.
    for (let round = moves.length; round === moves.length && round <= upTo.round; round++) {
      const [rules, made] = [rulesOf(challenge, round), movesSoFar(dealIn(round), moves[round - 1])];
      if (isOver(rules, made)) break;
      const first = candidateAfter(made);
      // The candidate on show is passed only once the teacher has closed the choice.
      const last = round < upTo.round ? rules.candidates : upTo.candidate - Number(!upTo.decided);
      const passed = Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);
      if (passed.length === 0) break;
      const isContender = (candidate: number): boolean => isContenderIn(round, candidate);
      const wasShown = (candidate: number): boolean => round === from.round && candidate === from.candidate;
      const letters = passed.map((candidate) =>
        isContender(candidate) || wasShown(candidate) ? MOVED_BY.unchosen : MOVED_BY.skipped,
      );
      // The teacher is told only of the contenders that were missed.
      unchosen += passed.filter(isContender).length;
      // The moves before these passes are the player's own, or else the colleague's opening of a hard call.
      const earlier = moves[round - 1] === '' ? MOVED_BY.opening : MOVED_BY.own;
      passedFor[round - 1] = (passedFor[round - 1] ?? '').padEnd(made.length, earlier) + letters.join('');
      moves[round - 1] = made + LETTER.pass.repeat(passed.length);
      if (isOver(rules, moves[round - 1]) && round < challenge.rounds.length) moves.push('');
    }
    return { moves, passedFor: Array.from(passedFor, (letters) => letters ?? ''), unchosen };
  }

  return isReopening(from, upTo) ? withPassTakenBack : withPassesMade;
}

/** How many contenders the room passed for a player in the first `rounds` rounds. */
export function unchosenIn(challenge: Challenge, { passedFor, moves, unchosen }: PlayerMoves, rounds: number): number {
  let later = 0;
  for (let round = rounds + 1; round <= passedFor.length; round++) {
    const [rules, { ranks }] = [rulesOf(challenge, round), sharedDeal(challenge, round)];
    for (const [turn, by] of [...passedFor[round - 1]].entries()) {
      const candidate = candidateAfter(moves[round - 1].slice(0, turn));
      if (by === MOVED_BY.unchosen && canWin(rules, { candidate, rank: ranks[candidate - 1] })) later++;
    }
  }
  return unchosen - later;
}
