/** For whoever runs the server, who needs no teacher's key. It works beside a server that is running. */
import type { RoomState } from '../classroom/counted-rounds.ts';
import { BadInput, orBadInput } from '../game/bad-input.ts';
import { parseLink } from '../links/result-link.ts';
import type { Database } from './database.ts';
import { hashOf, newKey } from './keys.ts';

const DAY = 24 * 60 * 60 * 1000;
const USED_AT = 'max(opened_at, revised_at, coalesce((SELECT max(changed_at) FROM players WHERE room = code), 0))';

export interface Listed {
  code: string;
  title: string;
  /** A damaged room is one whose rules cannot be read. */
  state: RoomState | 'damaged';
  players: number;
  /** As ISO 8601. A room is used when anyone joins, moves or votes, or the teacher changes it. */
  opened: string;
  lastUsed: string;
}

export function listRooms(database: Database): Listed[] {
  const sql = `SELECT code, class_name AS name, challenge, state, opened_at, ${USED_AT} AS used_at,
               (SELECT count(*) FROM players WHERE room = code) AS players FROM rooms ORDER BY opened_at`;
  return database
    .all<Listed & { name: string | null; challenge: string; opened_at: number; used_at: number }>(sql)
    .map(({ code, name, challenge, state, players, opened_at, used_at }) => {
      const linked = orBadInput(() => parseLink(challenge));
      const isDamaged = linked instanceof BadInput;
      return {
        code,
        title: name || (isDamaged ? '' : (linked.challenge.assignment?.title ?? '')),
        state: isDamaged ? 'damaged' : state,
        players,
        opened: new Date(opened_at).toJSON() ?? '',
        lastUsed: new Date(used_at).toJSON() ?? '',
      };
    });
}

async function deleteWhere(database: Database, condition: string, value: unknown): Promise<string[]> {
  const sql = `DELETE FROM rooms WHERE ${condition} RETURNING code`;
  const deleted = await database.write(() => database.all<{ code: string }>(sql, value));
  database.purgeLog();
  return deleted.map(({ code }) => code);
}

/** Each returns the codes of the rooms that it deleted. */
export const deleteRooms = (database: Database, codes: string[]): Promise<string[]> =>
  deleteWhere(database, 'code IN (SELECT value FROM json_each(?))', JSON.stringify(codes));

export const expireRooms = (database: Database, days: number): Promise<string[]> =>
  deleteWhere(database, `${USED_AT} <= ?`, Date.now() - days * DAY);

/** The old key stops working. */
export async function newTeacherKey(database: Database, code: string): Promise<string> {
  const key = newKey();
  await database.write(() => {
    database.run('REPLACE INTO replaced_keys SELECT teacher_hash, ? FROM rooms WHERE code = ?', hashOf(key), code);
    database.run('UPDATE rooms SET teacher_hash = ? WHERE code = ?', hashOf(key), code);
  });
  return key;
}
