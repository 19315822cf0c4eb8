/** In a room that plays together, whoever has not chosen is passed for. Those passes are noted apart from their own. */
import { rulesOf } from '../game/challenge.ts';
import { dealRound } from '../game/deal.ts';
import { isOver } from '../game/moves.ts';
import { candidateAfter, LETTER, PASSED } from '../game/round.ts';
import type { Challenge } from '../game/types.ts';
import { isReopening, type Pace } from './pace.ts';
import type { RoomPlayer } from './room.ts';

export type Progress = Pick<RoomPlayer, 'moves' | 'passedFor' | 'unchosen'>;

/** Returns a function that brings one player from the teacher's last pace to the new one. */
export function followingPace(challenge: Challenge, from: Pace, upTo: Pace): (player: Progress) => Progress {
  const dealt: number[][] = [];
  function ranksIn(round: number): number[] {
    dealt[round] ??= dealRound(rulesOf(challenge, round), challenge.seed, round).ranks;
    return dealt[round];
  }

  function withPassTakenBack(player: Progress): Progress {
    const { round, candidate } = upTo;
    const made = player.moves[round - 1] ?? '';
    if (player.passedFor[round - 1]?.[made.length - 1] !== PASSED.unchosen || candidateAfter(made) <= candidate)
      return player;
    const shortened = (rounds: string[]): string[] => [...rounds.slice(0, round - 1), rounds[round - 1].slice(0, -1)];
    const unchosen = player.unchosen - Number(ranksIn(round)[candidate - 1] === 1);
    return { moves: shortened(player.moves), passedFor: shortened(player.passedFor), unchosen };
  }

  function withPassesMade(player: Progress): Progress {
    const [moves, passedFor] = [[...player.moves], [...player.passedFor]];
    let { unchosen } = player;
    for (let round = moves.length; round === moves.length && round <= upTo.round; round++) {
      const [rules, made] = [rulesOf(challenge, round), moves[round - 1]];
      if (isOver(rules, made)) break;
      const first = candidateAfter(made);
      const last = round < upTo.round ? rules.candidates : upTo.candidate - Number(!upTo.decided);
      const ranks = ranksIn(round).slice(first - 1, Math.max(0, last));
      if (ranks.length === 0) break;
      const wasShown = (candidate: number): boolean => round === from.round && candidate === from.candidate;
      const letters = ranks.map((rank, index) =>
        rank === 1 || wasShown(first + index) ? PASSED.unchosen : PASSED.skipped,
      );
      unchosen += ranks.filter((rank) => rank === 1).length;
      passedFor[round - 1] = (passedFor[round - 1] ?? '').padEnd(made.length, PASSED.own) + letters.join('');
      moves[round - 1] += LETTER.pass.repeat(ranks.length);
      if (isOver(rules, moves[round - 1]) && round < challenge.rounds) moves.push('');
    }
    return { moves, passedFor: Array.from(passedFor, (letters) => letters ?? ''), unchosen };
  }

  return isReopening(from, upTo) ? withPassTakenBack : withPassesMade;
}
