/** A player as they are stored and sent. A skip over a long line is hundreds of passes, so a long run is only counted. */

import type { Work } from '../game/work.ts';
import { followingPace } from './passed-for.ts';
import type { Room, RoomPlayer } from './room.ts';

type Lettered = Pick<RoomPlayer, 'moves' | 'passedFor'>;

const LONG_RUN = /(.)\1{24,}/g;
/** No round has more than 1,000 candidates. */
export const COUNTED_RUN = /(\D)(\d{2,4})/g;

const packed = (letters: string): string => letters.replace(LONG_RUN, (run) => run[0] + run.length);
const unpacked = (letters: string): string => letters.replace(COUNTED_RUN, (_, letter, count) => letter.repeat(count));

const changingLetters =
  (change: (letters: string) => string) =>
  <Player extends Lettered>(player: Player): Player => ({
    ...player,
    moves: player.moves.map(change),
    passedFor: player.passedFor.map(change),
  });

export const packedPlayer = changingLetters(packed);
export const unpackedPlayer = changingLetters(unpacked);

/** Stored players as they stand now. */
export function* wholePlayers(
  room: Pick<Room, 'challenge' | 'together' | 'upTo' | 'shown'>,
  stored: RoomPlayer[],
): Work<RoomPlayer[]> {
  const [follow, players] = [followingPace(room.challenge, room), [] as RoomPlayer[]];
  for (const player of stored) {
    players.push(follow(unpackedPlayer(player)));
    yield;
  }
  return players;
}
