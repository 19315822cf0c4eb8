/** Copies of the rooms. A plain copy of the file is not enough, since recent moves are in SQLite's log beside it. */
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type Libsql from 'libsql';
import { COUNTED_RUN } from '../classroom/packed-player.ts';
import { parseLink } from '../links/result-link.ts';
import { databaseIn, loadSqlite, makePrivate } from './database.ts';
import { MIGRATIONS, REPLACED_KEYS } from './migrations.ts';

type BackupFault = 'notABackup' | 'damaged' | 'newer' | 'inUse';

const quoted = (path: string): string => `'${path.replaceAll("'", "''")}'`;

/** Runs SQL on the file without upgrading it, so that an older release can still read a copy. */
async function runOn(path: string, sql: string): Promise<void> {
  const sqlite = new (await loadSqlite())(path);
  try {
    sqlite.exec(sql);
  } finally {
    sqlite.close();
  }
}

/**
 * Lets `read` query the file under the name `file`. Once libsql has prepared a statement, it keeps a database open even
 * after `close`, and Windows cannot delete an open file. One that is only attached closes when it is detached.
 */
async function readFrom<Result>(path: string, read: (sqlite: Libsql.Database) => Result): Promise<Result> {
  const sqlite = new (await loadSqlite())(':memory:');
  sqlite.exec(`ATTACH ${quoted(path)} AS file`);
  try {
    return read(sqlite);
  } finally {
    sqlite.exec('DETACH file');
    sqlite.close();
  }
}

/** The file appears whole or not at all, and only its owner can read the names and seeds in it. */
async function writeCopy(from: string, to: string): Promise<void> {
  const partial = `${to}.${process.pid}.partial`;
  writeFileSync(partial, '', { mode: 0o600 });
  try {
    await runOn(from, `PRAGMA busy_timeout = 2000; VACUUM INTO ${quoted(partial)}`);
    renameSync(partial, to);
  } finally {
    rmSync(partial, { force: true });
  }
}

/** Lends `use` a path for a database, and deletes whatever is there afterwards. */
async function inScratch<Result>(use: (path: string) => Promise<Result>): Promise<Result> {
  const scratch = mkdtempSync(join(tmpdir(), 'best-so-far-'));
  try {
    return await use(databaseIn(scratch));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Opening a file can write to it, so only a copy is opened. A copied data folder has its log too. */
const withCopyOf = <Result>(file: string, use: (copy: string) => Promise<Result>): Promise<Result> =>
  inScratch((copy) => {
    for (const ending of ['', '-wal'])
      if (existsSync(file + ending)) writeFileSync(copy + ending, readFileSync(file + ending));
    return use(copy);
  });

type Cells = Record<string, unknown>;

const JSON_COLUMNS = 'up_to before_hold shown vote marking passed_for question answered guesses'.split(' ');

/** Throws if a room's rules, its settings or a player's moves cannot be read. Older versions have fewer columns. */
function checkContents(rooms: Cells[], players: Cells[]): void {
  for (const { challenge } of rooms) parseLink(`${challenge}`);
  for (const cells of [...rooms, ...players]) for (const column of JSON_COLUMNS) JSON.parse(`${cells[column] ?? null}`);
  if (players.some(({ moves }) => /[^pah,]/.test(`${moves}`.replace(COUNTED_RUN, '$1')))) throw new Error('Not moves');
}

function faultIn(sqlite: Libsql.Database): BackupFault | undefined {
  const rowsOf = (sql: string): Cells[] => sqlite.prepare(sql).all() as Cells[];
  const version = Number(rowsOf('PRAGMA file.user_version')[0].user_version);
  const tables = rowsOf("SELECT name FROM file.sqlite_schema WHERE name IN ('rooms', 'players_by_room')");
  if (version < 1 || tables.length !== 2) return 'notABackup';
  if (rowsOf('PRAGMA file.integrity_check')[0].integrity_check !== 'ok') return 'damaged';
  if (version > MIGRATIONS.length) return 'newer';
  checkContents(rowsOf('SELECT * FROM rooms'), rowsOf('SELECT * FROM players'));
  return undefined;
}

async function faultAt(copy: string): Promise<BackupFault | undefined> {
  // Without SQLite nothing can be checked, and that is no fault of the file.
  await loadSqlite();
  return readFrom(copy, faultIn).catch(() => 'damaged');
}

/**
 * It is safe while a server is writing. Returns false, and writes nothing, if a restore would refuse the copy, since
 * that copy might take the place of the last good one.
 */
export async function backUp(folder: string, file: string): Promise<boolean> {
  return inScratch(async (copy) => {
    await writeCopy(databaseIn(folder), copy);
    if ((await faultAt(copy)) === 'damaged') return false;
    await writeCopy(copy, file);
    return true;
  });
}

const headerOf = (file: string): Buffer => readFileSync(file).subarray(0, 20);
const isSqlite = (header: Buffer): boolean => header.subarray(0, 15).toString() === 'SQLite format 3';

/** Byte 18 of SQLite's header is 2 for a file that keeps a log, as a server's does, and 1 for a backup. */
export async function isBackup(file: string): Promise<boolean> {
  const header = headerOf(file);
  return isSqlite(header) && header[18] === 1 && (await withCopyOf(file, faultAt)) === undefined;
}

/** A server holds a lock on the file for as long as it runs, and the system drops that lock however it ends. */
const isInUse = (file: string): Promise<boolean> =>
  runOn(file, 'PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; COMMIT').then(
    () => false,
    (error) => /^SQLITE_(BUSY|LOCKED)/.test(`${error.code}`),
  );

/**
 * A private link or a seat's key that was replaced after the backup stays replaced. Where the two files differ, the
 * present one is taken to be newer, unless the backup has noted that very key as replaced.
 */
async function keepNewKeys(copy: string, current: string): Promise<void> {
  const attached = `ATTACH ${quoted(current)} AS present; CREATE TABLE IF NOT EXISTS main.${REPLACED_KEYS}`;
  const steps = [
    'INSERT OR IGNORE INTO main.replaced_keys SELECT * FROM present.replaced_keys',
    `INSERT OR IGNORE INTO main.replaced_keys SELECT old.teacher_hash, new.teacher_hash
     FROM main.rooms AS old JOIN present.rooms AS new USING (code, faces)
     WHERE old.teacher_hash <> new.teacher_hash AND new.teacher_hash NOT IN (SELECT hash FROM main.replaced_keys)`,
    `WITH RECURSIVE later (code, hash) AS (
       SELECT code, teacher_hash FROM main.rooms UNION SELECT code, replacement FROM later JOIN main.replaced_keys USING (hash))
     UPDATE main.rooms SET teacher_hash = later.hash FROM later
     WHERE later.code = rooms.code AND later.hash NOT IN (SELECT hash FROM main.replaced_keys)`,
    `UPDATE OR IGNORE main.players SET key_hash = new.key_hash, ticket_hash = new.ticket_hash FROM present.players AS new
     WHERE (new.id, new.room, new.seed, new.name) = (players.id, players.room, players.seed, players.name)`,
  ];
  // The present file may be damaged, or of a version with no table of replaced keys.
  for (const step of steps) await runOn(copy, `${attached}; ${step}`).catch(() => {});
}

/** Puts a checked copy in place. What was there is kept under another name, with its log. */
async function replace(folder: string, checked: string): Promise<string | undefined> {
  const current = databaseIn(folder);
  const kept = join(folder, `replaced-${new Date().toISOString().replace(/[:.]/g, '-')}.db`);
  mkdirSync(dirname(current), { recursive: true, mode: 0o700 });
  const hadRooms = existsSync(current);
  if (hadRooms) await keepNewKeys(checked, current);
  await writeCopy(checked, `${current}.new`);
  // From now on it is a server's file, which no backup may write over.
  await runOn(`${current}.new`, 'PRAGMA journal_mode = WAL');
  for (const ending of ['', '-wal']) if (existsSync(current + ending)) renameSync(current + ending, kept + ending);
  makePrivate(kept);
  rmSync(`${current}-shm`, { force: true });
  renameSync(`${current}.new`, current);
  return hadRooms ? kept : undefined;
}

/** Returns why nothing was changed, or where the rooms that were replaced now are. */
export async function restore(folder: string, file: string): Promise<{ fault?: BackupFault; kept?: string }> {
  if (!isSqlite(headerOf(file))) return { fault: 'notABackup' };
  return withCopyOf(file, async (copy) => {
    const fault = await faultAt(copy);
    if (fault) return { fault };
    if (existsSync(databaseIn(folder)) && (await isInUse(databaseIn(folder)))) return { fault: 'inUse' };
    return { kept: await replace(folder, copy) };
  });
}
