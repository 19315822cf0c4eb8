import { BadInput, orBadInput } from '../game/bad-input.ts';
import { MOVED_BY } from '../game/moved-by.ts';
import { parseLink } from '../links/result-link.ts';
import { sharedDeal } from '../solver/dealing.ts';

interface Queries {
  exec(sql: string): void;
  all<Row>(sql: string): Row[];
  run(sql: string, ...values: unknown[]): number;
}

/** Each private link that was replaced, by the hash of its key, so that no restore brings one back. */
export const REPLACED_KEYS = 'replaced_keys (hash TEXT PRIMARY KEY, replacement TEXT NOT NULL)';

/**
 * Version 2 only counted the leaders that were passed for a player. If that is every leader they met, and they never
 * asked or hired, they made no move of their own. Anyone else's passes are taken as their own.
 */
function recordEachPass(database: Queries): void {
  // Earlier players keep the numbers that their teacher has seen, and may have matched to a course's list.
  database.exec(`ALTER TABLE players ADD passed_for TEXT NOT NULL DEFAULT '[]';
   ALTER TABLE players ADD number INTEGER NOT NULL DEFAULT 0;
   ALTER TABLE rooms ADD last_number INTEGER NOT NULL DEFAULT 0;
   UPDATE players SET number = id;
   UPDATE rooms SET last_number = (SELECT coalesce(max(id), 0) FROM players WHERE room = code)`);
  const passers = database.all<{ id: number; challenge: string; moves: string; unchosen: number }>(
    "SELECT id, challenge, moves, unchosen FROM players JOIN rooms ON room = code WHERE unchosen > 0 AND moves NOT GLOB '*[ah]*'",
  );
  for (const { id, challenge: link, moves, unchosen } of passers) {
    const linked = orBadInput(() => parseLink(link));
    if (linked instanceof BadInput) continue;
    const [{ challenge }, rounds] = [linked, moves.split(',')];
    const met = rounds.flatMap((passes, index) => sharedDeal(challenge, index + 1).ranks.slice(0, passes.length));
    if (met.filter((rank) => rank === 1).length !== unchosen) continue;
    const passedFor = rounds.map((passes) => MOVED_BY.unchosen.repeat(passes.length));
    database.run('UPDATE players SET passed_for = ? WHERE id = ?', JSON.stringify(passedFor), id);
  }
}

/** The schema of the rooms. Entry n takes it from version n to n + 1. Released entries never change. */
export const MIGRATIONS: ((database: Queries) => void)[] = [
  (database) =>
    database.exec(`CREATE TABLE rooms (
     code TEXT PRIMARY KEY,
     teacher_hash TEXT NOT NULL,
     challenge TEXT NOT NULL, -- a challenge link
     faces TEXT NOT NULL,
     state TEXT NOT NULL,
     opened_at INTEGER NOT NULL
   );
   CREATE TABLE players (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     room TEXT NOT NULL REFERENCES rooms ON DELETE CASCADE,
     key_hash TEXT NOT NULL UNIQUE,
     ticket_hash TEXT, -- lets a join be sent twice
     name TEXT NOT NULL,
     seed TEXT NOT NULL,
     moves TEXT NOT NULL, -- letters, with a comma between rounds
     changed_at INTEGER NOT NULL
   );
   CREATE INDEX players_by_room ON players (room, ticket_hash);`),
  (database) =>
    database.exec(`ALTER TABLE rooms ADD together INTEGER NOT NULL DEFAULT 0;
   ALTER TABLE rooms ADD joining INTEGER NOT NULL DEFAULT 1;
   ALTER TABLE rooms ADD up_to TEXT NOT NULL DEFAULT 'null';
   ALTER TABLE rooms ADD ends_at INTEGER;
   ALTER TABLE rooms ADD vote TEXT NOT NULL DEFAULT 'null';
   ALTER TABLE rooms ADD revision INTEGER NOT NULL DEFAULT 0;
   ALTER TABLE rooms ADD revised_at INTEGER NOT NULL DEFAULT 0;
   ALTER TABLE rooms ADD lang TEXT;
   ALTER TABLE players ADD unchosen INTEGER NOT NULL DEFAULT 0;
   ALTER TABLE players ADD choice TEXT`),
  recordEachPass,
  // The length of a timer that is running was not kept, so it is given the longest that the projector offers.
  (database) =>
    database.exec(`ALTER TABLE rooms ADD class_name TEXT;
   ALTER TABLE rooms ADD marking TEXT NOT NULL DEFAULT 'null';
   ALTER TABLE rooms ADD before_hold TEXT NOT NULL DEFAULT 'null';
   ALTER TABLE rooms ADD seconds INTEGER;
   UPDATE rooms SET seconds = 60 WHERE ends_at NOTNULL;
   CREATE TABLE IF NOT EXISTS ${REPLACED_KEYS}`),
  (database) =>
    database.exec(`ALTER TABLE rooms ADD question TEXT NOT NULL DEFAULT 'null';
   ALTER TABLE rooms ADD answered TEXT NOT NULL DEFAULT '[]';
   ALTER TABLE players ADD guesses TEXT NOT NULL DEFAULT '{}'`),
  // From this version, a player's row may lack the room's latest passes, and its long runs of letters are counted.
  (database) => database.exec("ALTER TABLE rooms ADD shown TEXT NOT NULL DEFAULT '[]'"),
];
