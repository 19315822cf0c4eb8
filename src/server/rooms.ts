/** Rooms and players in the database. Memory holds only copies of what is on disk, so it has nothing to lose. */

import { BEFORE_START, movesOnJoining } from '../classroom/pace.ts';
import { unpackedPlayer } from '../classroom/packed-player.ts';
import { type Follow, followingPace } from '../classroom/passed-for.ts';
import type { Room, RoomLabels, RoomPlayer, RoomSettings } from '../classroom/room.ts';
import { recentOf } from '../game/recent.ts';
import type { Challenge, Move } from '../game/types.ts';
import { nameKey } from '../game/values.ts';
import { challengeLink } from '../links/link.ts';
import { parseLink } from '../links/result-link.ts';
import type { Database } from './database.ts';
import { hashOf, newCode, newKey, seatCodeOf } from './keys.ts';
import { EMPTY_ROOM_LIFE, MAX_PLAYERS, MAX_ROOMS } from './limits.ts';
import { type Refusal, refusalOf } from './refusal.ts';

export type NewRoom = Pick<Room, 'challenge' | 'together' | 'lang'>;

type Stored<Value> = Omit<Value, 'challenge' | 'moves'> & { challenge: string; moves: string };

// Rows are fetched as one JSON value, which is several times faster than column by column.
const ROOM_AS_JSON = `json_object('code', code, 'challenge', challenge, 'faces', faces, 'state', state, 'together', together,
  'joining', joining, 'upTo', json(up_to), 'endsAt', ends_at, 'vote', json(vote), 'revision', revision,
  'lang', lang, 'beforeHold', json(before_hold), 'seconds', seconds, 'question', json(question),
  'answered', json(answered), 'shown', json(shown))`;
/** It differs whenever anything in ROOM_AS_JSON does, even after a change that could not be saved. */
const VERSION = "opened_at || ' ' || revision || ' ' || revised_at";
const PLAYER_AS_JSON = `json_object('id', id, 'number', number, 'name', name, 'seed', seed, 'moves', moves,
  'passedFor', json(passed_for), 'unchosen', unchosen, 'choice', choice, 'guesses', json(guesses))`;

const PLAYER_BY_KEY = 'players JOIN rooms ON room = code WHERE key_hash = ? AND room = ?';
/** Nearly every request runs this, so its text is put together only once. */
const SEAT = `SELECT json_array(${VERSION}, ${PLAYER_AS_JSON}) AS json FROM ${PLAYER_BY_KEY}`;

const playerFrom = (row: Stored<RoomPlayer>): RoomPlayer => Object.assign(row, { moves: row.moves.split(',') });

export interface Seat {
  room: Room;
  player: RoomPlayer;
}

/** A room at one version. */
interface Known {
  version: string;
  room: Room;
  follow: Follow;
}

export const noSuchPlayer = (): Refusal => refusalOf(404, 'teacher.noPlayer');

/** Methods that change anything are called inside `database.write`. */
export class Rooms {
  readonly database: Database;
  private readonly challenges = recentOf<string, Challenge>(MAX_ROOMS);
  private readonly known = recentOf<string, { last?: Known }>(MAX_ROOMS);
  /** Every join looks at every name, and folding them all again would hold up a hall. */
  private readonly nameKeys = recentOf<string, string>(2 * MAX_PLAYERS);

  constructor(database: Database) {
    this.database = database;
  }

  private selected<Value>(json: string, rows: string, ...values: unknown[]): Value | undefined {
    const row = this.database.get<{ json: string }>(`SELECT ${json} AS json FROM ${rows}`, ...values);
    return row && JSON.parse(row.json);
  }

  /** A hall asks for its room a thousand times between two changes, so each version is read only once. */
  private atVersion(code: string, version: string): Known {
    const kept = this.known(code, () => ({}));
    if (kept.last?.version === version) return kept.last;
    const row = this.selected<Stored<Room>>(ROOM_AS_JSON, 'rooms WHERE code = ?', code);
    // The `rooms` command may have deleted it just now.
    if (!row) throw refusalOf(404, 'player.noRoom');
    const challenge = this.challenges(row.challenge, () => parseLink(row.challenge).challenge);
    const room = { ...row, challenge, together: Boolean(row.together), joining: Boolean(row.joining) };
    kept.last = { version, room, follow: followingPace(challenge, room) };
    return kept.last;
  }

  private count(rows: string, ...values: unknown[]): number {
    return this.database.get<{ count: number }>(`SELECT count(*) AS count FROM ${rows}`, ...values)?.count ?? 0;
  }

  find(code: string): Room | undefined {
    const version = this.selected<string>(`json_quote(${VERSION})`, 'rooms WHERE code = ?', code);
    return version === undefined ? undefined : this.atVersion(code, version).room;
  }

  /** A room's challenge never changes, so any version will do. */
  challengeOf(code: string): Challenge | undefined {
    const last = this.known.has(code) ? this.known(code, () => ({})).last : undefined;
    return (last?.room ?? this.find(code))?.challenge;
  }

  /** A wrong code and a wrong key get one answer, so that these cannot be used to search for codes. */
  asTeacher(code: string, key: string): Room {
    const rows = 'rooms WHERE code = ? AND teacher_hash = ?';
    const version = this.selected<string>(`json_quote(${VERSION})`, rows, code, hashOf(key));
    if (!version) throw refusalOf(401, 'teacher.wrongKey');
    return this.atVersion(code, version).room;
  }

  asPlayer(code: string, key: string): Seat {
    const found = this.database.get<{ json: string }>(SEAT, hashOf(key), code);
    if (!found) throw refusalOf(401, 'player.wrongKey');
    const [version, row]: [string, Stored<RoomPlayer>] = JSON.parse(found.json);
    const { room, follow } = this.atVersion(code, version);
    return { room, player: follow(unpackedPlayer(playerFrom(row))) };
  }

  /** It is undefined unless the key is a player's in that room. */
  revisionFor(code: string, key: string): number | undefined {
    return this.selected<number>('json_quote(revision)', PLAYER_BY_KEY, hashOf(key), code);
  }

  open({ challenge, together, lang }: NewRoom): { code: string; teacherKey: string } {
    if (this.count('rooms') >= MAX_ROOMS) {
      const unused = 'DELETE FROM rooms WHERE opened_at < ? AND code NOT IN (SELECT room FROM players)';
      if (this.database.run(unused, Date.now() - EMPTY_ROOM_LIFE) === 0) {
        throw refusalOf(429, 'limit.rooms', { rooms: `${MAX_ROOMS}` });
      }
    }
    let code = newCode();
    while (this.find(code)) code = newCode();
    const teacherKey = newKey();
    this.database.run(
      `INSERT INTO rooms (code, teacher_hash, challenge, faces, state, opened_at, together, up_to, lang)
       VALUES (?, ?, ?, ?, 'open', ?, ?, ?, ?)`,
      ...[code, hashOf(teacherKey), challengeLink(challenge), newKey(), Date.now()],
      ...[Number(together), JSON.stringify(together ? BEFORE_START : null), lang],
    );
    return { code, teacherKey };
  }

  saveSettings(room: Room, settings: RoomSettings): void {
    const { state, joining, upTo, beforeHold, endsAt, seconds, vote, question, answered, shown } = settings;
    const [{ code }, now] = [room, Date.now()];
    this.database.run(
      `UPDATE rooms SET state = ?, joining = ?, up_to = ?, before_hold = ?, ends_at = ?, seconds = ?, vote = ?,
       question = ?, answered = ?, shown = ?, revision = revision + 1, revised_at = ? WHERE code = ?`,
      ...[state, Number(joining), JSON.stringify(upTo), JSON.stringify(beforeHold), endsAt, seconds],
      ...[JSON.stringify(vote), JSON.stringify(question), JSON.stringify(answered), JSON.stringify(shown), now, code],
    );
    if (vote?.id !== room.vote?.id) {
      this.database.run(
        'UPDATE players SET choice = NULL, changed_at = ? WHERE room = ? AND choice NOTNULL',
        now,
        code,
      );
    }
  }

  labels(code: string): RoomLabels | undefined {
    const json = "json_object('name', class_name, 'marking', json(marking), 'openedAt', opened_at)";
    return this.selected<RoomLabels>(json, 'rooms WHERE code = ?', code);
  }

  /** What is left out stays as it is. */
  saveLabels(code: string, { name, marking }: Partial<RoomLabels>): void {
    const sql = 'UPDATE rooms SET class_name = coalesce(?, class_name), marking = coalesce(?, marking) WHERE code = ?';
    this.database.run(sql, name ?? null, marking ? JSON.stringify(marking) : null, code);
  }

  /** No tap could get through while the server was away, so that time must not count against anyone. */
  async restartTimers(): Promise<void> {
    if (this.count('rooms WHERE ends_at NOTNULL') === 0) return;
    const sql = 'UPDATE rooms SET ends_at = ? + 1000 * seconds, revision = revision + 1 WHERE ends_at NOTNULL';
    await this.database.write(() => this.database.run(sql, Date.now()));
  }

  delete(code: string): void {
    this.database.run('DELETE FROM rooms WHERE code = ?', code);
  }

  /** Returns the player's key. A join sent again with its ticket gives the same player a new key. */
  join({ code, challenge, joining, together, upTo }: Room, name: string, ticket: string | undefined): string {
    const key = newKey();
    const ticketHash = ticket === undefined ? null : hashOf(ticket);
    const again = 'UPDATE players SET key_hash = ? WHERE room = ? AND ticket_hash = ?';
    if (this.database.run(again, hashOf(key), code, ticketHash) > 0) return key;
    if (!joining) throw refusalOf(403, 'player.doorShut');
    if (this.count('players WHERE room = ?', code) >= MAX_PLAYERS) {
      throw refusalOf(403, 'limit.players', { players: `${MAX_PLAYERS}` });
    }
    const seed = challenge.assignment?.ownDeals ? newKey() : challenge.seed;
    this.database.run('UPDATE rooms SET last_number = last_number + 1 WHERE code = ?', code);
    this.database.run(
      `INSERT INTO players (room, number, key_hash, ticket_hash, name, seed, moves, changed_at)
       SELECT code, last_number, ?, ?, ?, ?, ?, ? FROM rooms WHERE code = ?`,
      hashOf(key),
      ticketHash,
      name,
      seed,
      together && upTo ? movesOnJoining(challenge, upTo).join() : '',
      Date.now(),
      code,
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
    const names =
      this.selected<string[]>('json_group_array(name)', 'players WHERE room = ? AND id < ?', code, id) ?? [];
    const own = nameKey(name);
    return names.filter((other) => this.nameKeys(other, () => nameKey(other)) === own).length;
  }

  saveChoice(id: number, choice: Move): void {
    this.database.run('UPDATE players SET choice = ?, changed_at = ? WHERE id = ?', choice, Date.now(), id);
  }

  saveGuesses({ id, guesses }: RoomPlayer): void {
    const sql = 'UPDATE players SET guesses = ?, changed_at = ? WHERE id = ?';
    this.database.run(sql, JSON.stringify(guesses), Date.now(), id);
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

  /** In order of joining, and as they are stored: packed, and without the passes made for them since their last move. */
  storedPlayers(code: string, changedSince = 0): RoomPlayer[] {
    const changed = 'players WHERE room = ? AND changed_at >= ?';
    const rows =
      this.selected<Stored<RoomPlayer>[]>(`json_group_array(${PLAYER_AS_JSON})`, changed, code, changedSince) ?? [];
    return rows.map(playerFrom).sort((a, b) => a.id - b.id);
  }

  playerIds(code: string): number[] {
    return this.selected<number[]>('json_group_array(id)', 'players WHERE room = ?', code) ?? [];
  }
}
