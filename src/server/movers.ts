/** The players who are moving. While the database takes nothing but moves, none of them needs to be read again. */

import { packedPlayer } from '../classroom/packed-player.ts';
import type { Room, RoomPlayer } from '../classroom/room.ts';
import { MAX_PLAYERS } from './limits.ts';
import type { Rooms, Seat } from './rooms.ts';

const SAVE = 'UPDATE players SET moves = ?, passed_for = ?, unchosen = ?, changed_at = ? WHERE id = ?';

export class Movers {
  private readonly seats = new Map<string, Seat>();
  private lastWrite = 0;

  /** It must be all that its `database.write` does. `move` returns the same player if nothing has changed. */
  move(rooms: Rooms, code: string, key: string, move: (room: Room, player: RoomPlayer) => RoomPlayer): Seat {
    const { database } = rooms;
    if (database.writeCount !== this.lastWrite + 1 || this.seats.size > MAX_PLAYERS) this.seats.clear();
    this.lastWrite = database.writeCount;
    const name = `${code} ${key}`;
    const { room, player } = this.seats.get(name) ?? rooms.asPlayer(code, key);
    const seat = { room, player: move(room, player) };
    if (seat.player !== player) {
      const { id, moves, passedFor, unchosen } = packedPlayer(seat.player);
      database.run(SAVE, moves.join(), JSON.stringify(passedFor), unchosen, Date.now(), id);
    }
    this.seats.set(name, seat);
    return seat;
  }
}
