/** Which rounds count when a room closes. The teacher's dialog, the phone, the notes and the exports all ask here. */
import { finishedRounds, isFinished } from '../game/moves.ts';
import type { Challenge, Moves } from '../game/types.ts';
import { type Pace, revealedRounds } from './pace.ts';

export type RoomState = 'open' | 'paused' | 'closed';

export interface RoomLimit {
  challenge: Challenge;
  together: boolean;
  upTo: Pace | null;
  /** At the students' own pace, "Nothing yet" only holds the class back. This is the limit that stood before it. */
  beforeHold?: Pace | null;
}

interface SeatedPlayer {
  seed: string;
  moves: Moves[];
}

export const isHeldBack = ({ challenge, together, upTo }: RoomLimit): boolean =>
  !together && upTo !== null && revealedRounds(challenge, upTo) === 0;

/** The limit that the teacher has set, leaving aside a hold. */
export const limitOf = (room: RoomLimit): Pace | null => (isHeldBack(room) ? room.beforeHold : room.upTo) ?? null;

/** How many rounds a full mark takes: those that the teacher has opened in full. */
export function roundsDue(room: RoomLimit): number {
  const limit = limitOf(room);
  return limit ? revealedRounds(room.challenge, limit) : room.challenge.rounds.length;
}

/** Until the room closes, more rounds may open, so a game is finished only when all of them are. */
export const roundsToFinish = (room: RoomLimit & { state: RoomState }): number =>
  room.state === 'closed' ? roundsDue(room) : room.challenge.rounds.length;

/**
 * How many of a player's rounds count. At their own pace every finished round does, even one past a limit that came
 * later. Together, a round that the hall has not seen revealed counts for nobody, not even for those who had hired.
 * A firm that has opened or folded has done all of its rounds.
 */
export function roundsCounted(room: RoomLimit, { seed, moves }: SeatedPlayer): number {
  const { rounds } = room.challenge;
  const game = { challenge: { rounds, seed }, name: '', moves };
  const finished = isFinished(game) ? rounds.length : finishedRounds(game);
  return room.together ? Math.min(finished, roundsDue(room)) : finished;
}

/** How many players would get a mark for only a share of the rounds, and how many none, if the room closed now. */
export function shortOnClosing(room: RoomLimit, players: SeatedPlayer[]): { partly: number; wholly: number } {
  const due = roundsDue(room);
  const counts = players.map((player) => roundsCounted(room, player)).filter((count) => count < due);
  return { partly: counts.filter((count) => count > 0).length, wholly: counts.filter((count) => count === 0).length };
}
