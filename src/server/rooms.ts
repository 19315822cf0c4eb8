/** Rooms and players in the database. Every request reads what it needs afresh, so memory holds no state to lose. */

import type { Room, RoomPlayer, RoomState } from '../classroom/room.ts';
import { recentOf } from '../game/recent.ts';
import type { Challenge, Moves } from '../game/types.ts';
import { nameKey } from '../game/values.ts';
import { challengeLink, parseLink } from '../links/link.ts';
import { t } from '../words/server.ts';
import type { Database } from './database.ts';
import { hashOf, newCode, newKey, seatCodeOf } from './keys.ts';
import { EMPTY_ROOM_LIFE, MAX_PLAYERS, MAX_ROOMS } from './limits.ts';
import { Refusal } from './refusal.ts';

type RoomRow = Omit<Room, 'challenge'> & { challenge: string };
type PlayerRow = Omit<RoomPlayer, 'moves'> & { moves: string };

const playerFrom = ({ id, name, seed, moves }: PlayerRow): RoomPlayer => ({ id, name, seed, moves: moves.split(',') });

export const noSuchPlayer = (): Refusal => new Refusal(404, t('teacher.noPlayer'));

/** Methods that change anything are called inside `database.write`. */
export class Rooms {
  readonly database: Database;
  private readonly challenges = recentOf<string, Challenge>(MAX_ROOMS);
  /** Every join looks at every name, and folding them all again would hold up a hall. */
  private readonly nameKeys = recentOf<string, string>(2 * MAX_PLAYERS);

  constructor(database: Database) {
    this.database = database;
  }

  private roomFrom({ code, challenge: link, state, faces }: RoomRow): Room {
    return { code, challenge: this.challenges(link, () => parseLink(link).challenge), state, faces };
  }

  private count(rows: string, ...values: unknown[]): number {
    return this.database.get<{ count: number }>(`SELECT count(*) AS count FROM ${rows}`, ...values)?.count ?? 0;
  }

  find(code: string): Room | undefined {
    const row = this.database.get<RoomRow>('SELECT * FROM rooms WHERE code = ?', code);
    return row && this.roomFrom(row);
  }

  /** A wrong code and a wrong key get one answer, so that these cannot be used to search for codes. */
  asTeacher(code: string, key: string): Room {
    const row = this.database.get<RoomRow>(
      'SELECT * FROM rooms WHERE code = ? AND teacher_hash = ?',
      code,
      hashOf(key),
    );
    if (!row) throw new Refusal(401, t('teacher.wrongKey'));
    return this.roomFrom(row);
  }

  asPlayer(code: string, key: string): { room: Room; player: RoomPlayer } {
    const row = this.database.get<RoomRow & PlayerRow>(
      `SELECT code, challenge, state, faces, id, name, seed, moves FROM players JOIN rooms ON room = code
       WHERE key_hash = ? AND room = ?`,
      hashOf(key),
      code,
    );
    if (!row) throw new Refusal(401, t('player.wrongKey'));
    return { room: this.roomFrom(row), player: playerFrom(row) };
  }

  open(challenge: Challenge): { code: string; teacherKey: string } {
    if (this.count('rooms') >= MAX_ROOMS) {
      const unused = 'DELETE FROM rooms WHERE opened_at < ? AND code NOT IN (SELECT room FROM players)';
      if (this.database.run(unused, Date.now() - EMPTY_ROOM_LIFE) === 0) {
        throw new Refusal(429, t('limit.rooms', { rooms: `${MAX_ROOMS}` }));
      }
    }
    let code = newCode();
    while (this.find(code)) code = newCode();
    const teacherKey = newKey();
    const values = [code, hashOf(teacherKey), challengeLink(challenge), newKey(), Date.now()];
    this.database.run("INSERT INTO rooms VALUES (?, ?, ?, ?, 'open', ?)", ...values);
    return { code, teacherKey };
  }

  setState(code: string, state: RoomState): void {
    this.database.run('UPDATE rooms SET state = ? WHERE code = ?', state, code);
  }

  delete(code: string): void {
    this.database.run('DELETE FROM rooms WHERE code = ?', code);
  }

  /** Returns the player's key. A join sent again with its ticket gives the same player a new key. */
  join({ code, challenge }: Room, name: string, ticket: string | undefined): string {
    const key = newKey();
    const ticketHash = ticket === undefined ? null : hashOf(ticket);
    const again = 'UPDATE players SET key_hash = ? WHERE room = ? AND ticket_hash = ?';
    if (this.database.run(again, hashOf(key), code, ticketHash) > 0) return key;
    if (this.count('players WHERE room = ?', code) >= MAX_PLAYERS) {
      throw new Refusal(403, t('limit.players', { players: `${MAX_PLAYERS}` }));
    }
    const seed = challenge.assignment?.ownDeals ? newKey() : challenge.seed;
    this.database.run(
      "INSERT INTO players VALUES (NULL, ?, ?, ?, ?, ?, '', ?)",
      code,
      hashOf(key),
      ticketHash,
      name,
      seed,
      Date.now(),
    );
    return key;
  }

  /** Returns a new key to the seat, which puts an end to the old one; or undefined if no seat has this code. */
  moveSeat({ code, challenge }: Room, seatCode: string): string | undefined {
    const id = this.playerIds(code).find((each) => seatCodeOf(challenge.seed, each) === seatCode);
    if (id === undefined) return undefined;
    const key = newKey();
    this.database.run('UPDATE players SET key_hash = ?, ticket_hash = NULL WHERE id = ?', hashOf(key), id);
    return key;
  }

  /** How many joined earlier under a name that reads the same. */
  namesakesOf(code: string, { id, name }: RoomPlayer): number {
    const sql = 'SELECT json_group_array(name) AS names FROM players WHERE room = ? AND id < ?';
    const names: string[] = JSON.parse(this.database.get<{ names: string }>(sql, code, id)?.names ?? '[]');
    const own = nameKey(name);
    return names.filter((other) => this.nameKeys(other, () => nameKey(other)) === own).length;
  }

  saveMoves(id: number, moves: Moves[]): void {
    this.database.run('UPDATE players SET moves = ?, changed_at = ? WHERE id = ?', moves.join(), Date.now(), id);
  }

  /** Renames the player, or with null removes them. */
  changePlayer(code: string, id: number, name: string | null): void {
    const changed =
      name === null
        ? this.database.run('DELETE FROM players WHERE room = ? AND id = ?', code, id)
        : this.database.run(
            'UPDATE players SET name = ?, changed_at = ? WHERE room = ? AND id = ?',
            name,
            Date.now(),
            code,
            id,
          );
    if (changed === 0) throw noSuchPlayer();
  }

  /** In order of joining. Rows come back as one JSON value, which is several times faster than one by one. */
  players(code: string, changedSince = 0): RoomPlayer[] {
    const sql = `SELECT json_group_array(json_object('id', id, 'name', name, 'seed', seed, 'moves', moves)) AS rows
                 FROM players WHERE room = ? AND changed_at >= ?`;
    const rows: PlayerRow[] = JSON.parse(this.database.get<{ rows: string }>(sql, code, changedSince)?.rows ?? '[]');
    return rows.map(playerFrom).sort((a, b) => a.id - b.id);
  }

  playerIds(code: string): number[] {
    const sql = 'SELECT json_group_array(id) AS ids FROM players WHERE room = ?';
    return JSON.parse(this.database.get<{ ids: string }>(sql, code)?.ids ?? '[]');
  }
}
