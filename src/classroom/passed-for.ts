/**
 * In a room that plays together, the room passes for whoever has not chosen. Those passes are noted apart from a
 * player's own.
 */

import { canWin, contendersIn } from '../game/goal.ts';
import { MOVED_BY } from '../game/moved-by.ts';
import { recentOf } from '../game/recent.ts';
import { candidateAfter, LETTER } from '../game/round.ts';
import { rulesOf } from '../game/schedule.ts';
import type { Challenge, Moves } from '../game/types.ts';
import { sharedDeal } from '../solver/dealing.ts';
import type { Room, RoomPlayer } from './room.ts';

type PlayerMoves = Pick<RoomPlayer, 'moves' | 'passedFor' | 'unchosen'>;
type Paced = Pick<Room, 'together' | 'upTo' | 'shown'>;

export type Follow = <Player extends PlayerMoves>(player: Player) => Player;

/** What the room does in one round for a player who never moves. */
interface Passes {
  opening: Moves;
  /** A letter of `MOVED_BY` for each candidate who has gone by. */
  by: string;
  contenders: number[];
}

/**
 * Returns a function that brings a player up to the teacher's pace, from wherever their own last move left them. The
 * room's passes are the same for everyone, so they are worked out as a player is read, and a press writes to no player.
 */
export function followingPace(challenge: Challenge, { together, upTo, shown = [] }: Paced): Follow {
  if (!together || !upTo) return (player) => player;
  const known = recentOf<number, Passes>(challenge.rounds.length);
  const passesIn = (round: number): Passes => known(round, () => findPasses(round));

  const findPasses = (round: number): Passes => {
    const [rules, { ranks, opening = '' }] = [rulesOf(challenge, round), sharedDeal(challenge, round)];
    // The candidate on show is passed only once the teacher has closed the choice.
    const gone = round < upTo.round ? rules.candidates : Math.max(0, upTo.candidate - Number(!upTo.decided));
    const contenders = contendersIn(rules, ranks);
    const missed = new Set([...contenders, ...(shown[round - 1] ?? [])]);
    const by = ranks.slice(0, gone).map((_, index) => (missed.has(index + 1) ? MOVED_BY.unchosen : MOVED_BY.skipped));
    return { opening, by: by.join(''), contenders };
  };

  /** A pass that the room made at the candidate on show is undone, since the teacher has reopened that choice. */
  const withPassTakenBack: Follow = (player) => {
    const { round, candidate, decided } = upTo;
    const made = player.moves[round - 1] ?? '';
    const wasPassedFor = player.passedFor[round - 1]?.[made.length - 1] === MOVED_BY.unchosen;
    if (decided || !wasPassedFor || candidateAfter(made) <= candidate) return player;
    const shortened = (rounds: string[]): string[] => [...rounds.slice(0, round - 1), rounds[round - 1].slice(0, -1)];
    const unchosen = player.unchosen - Number(passesIn(round).contenders.includes(candidate));
    return { ...player, moves: shortened(player.moves), passedFor: shortened(player.passedFor), unchosen };
  };

  const withPassesMade: Follow = (player) => {
    const [moves, passedFor] = [[...player.moves], [...player.passedFor]];
    let { unchosen } = player;
    // It starts at the player's current round. Passes that end it add a round to `moves`, and the loop then goes on.
    for (let round = moves.length; round === moves.length && round <= upTo.round; round++) {
      const { opening, by, contenders } = passesIn(round);
      const made = moves[round - 1] || opening;
      const first = candidateAfter(made);
      if (made.endsWith(LETTER.hire) || first > by.length) break;
      // The teacher is told only of the contenders that were missed.
      unchosen += contenders.filter((candidate) => candidate >= first && candidate <= by.length).length;
      // The moves before these passes are the player's own, or else the colleague's opening of a hard call.
      const earlier = moves[round - 1] === '' ? MOVED_BY.opening : MOVED_BY.own;
      passedFor[round - 1] = (passedFor[round - 1] ?? '').padEnd(made.length, earlier) + by.slice(first - 1);
      moves[round - 1] = made + LETTER.pass.repeat(by.length - first + 1);
      if (by.length === rulesOf(challenge, round).candidates && round < challenge.rounds.length) moves.push('');
    }
    return { ...player, moves, passedFor: Array.from(passedFor, (letters) => letters ?? ''), unchosen };
  };

  return (player) => withPassesMade(withPassTakenBack(player));
}

/** The list of `RoomSettings.shown`, once the teacher has moved on from the room's present pace. */
export function shownAfter({ together, upTo, shown = [] }: Paced): number[][] {
  if (!together || !upTo || upTo.decided || shown[upTo.round - 1]?.at(-1) === upTo.candidate) return shown;
  const rounds = Array.from({ length: upTo.round }, (_, index) => shown[index] ?? []);
  return [...rounds.slice(0, -1), [...rounds[upTo.round - 1], upTo.candidate]];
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
