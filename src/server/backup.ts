/** Copies of the rooms. A plain copy of the file is not enough, since recent moves are in SQLite's log beside it. */
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type Libsql from 'libsql';
import { databaseIn, loadSqlite } from './database.ts';
import { MIGRATIONS } from './migrations.ts';

type BackupFault = 'notABackup' | 'damaged' | 'newer' | 'inUse';

/** Opens the file without upgrading it, so that an older release can still read the copy. */
async function withFile<Result>(path: string, use: (sqlite: Libsql.Database) => Result): Promise<Result> {
  const sqlite = new (await loadSqlite())(path);
  try {
    return use(sqlite);
  } finally {
    sqlite.close();
  }
}

/** The file appears whole or not at all, and only its owner can read the names and seeds in it. */
async function writeCopy(from: string, to: string): Promise<void> {
  const partial = `${to}.${process.pid}.partial`;
  writeFileSync(partial, '', { mode: 0o600 });
  try {
    const target = partial.replaceAll("'", "''");
    await withFile(from, (sqlite) => sqlite.exec(`PRAGMA busy_timeout = 2000; VACUUM INTO '${target}'`));
    renameSync(partial, to);
  } finally {
    rmSync(partial, { force: true });
  }
}

export const isSqliteFile = (path: string): boolean =>
  readFileSync(path).subarray(0, 15).toString() === 'SQLite format 3';

/** It is safe while a server is writing. */
export const backUp = (folder: string, file: string): Promise<void> => writeCopy(databaseIn(folder), file);

function faultIn(sqlite: Libsql.Database): BackupFault | undefined {
  const answerTo = (sql: string): unknown => (sqlite.prepare(sql).raw().get() as unknown[])[0];
  try {
    if (answerTo('PRAGMA integrity_check') !== 'ok') return 'damaged';
    const version = Number(answerTo('PRAGMA user_version'));
    const tables = answerTo("SELECT count(*) FROM sqlite_schema WHERE name IN ('rooms', 'players_by_room')");
    if (version < 1 || tables !== 2) return 'notABackup';
    return version > MIGRATIONS.length ? 'newer' : undefined;
  } catch {
    return 'damaged';
  }
}

/** A server holds a lock on the file for as long as it runs, and the system drops that lock however it ends. */
function isInUse(sqlite: Libsql.Database): boolean {
  try {
    sqlite.exec('PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; COMMIT');
    return false;
  } catch (error) {
    return /^SQLITE_(BUSY|LOCKED)/.test(`${(error as { code?: string }).code}`);
  }
}

/** Puts a checked copy in place. What was there is kept under another name, with its log. */
async function replace(folder: string, checked: string): Promise<string | undefined> {
  const current = databaseIn(folder);
  const kept = join(folder, `replaced-${new Date().toISOString().replace(/[:.]/g, '-')}.db`);
  mkdirSync(dirname(current), { recursive: true, mode: 0o700 });
  await writeCopy(checked, `${current}.new`);
  const hadRooms = existsSync(current);
  for (const ending of ['', '-wal']) if (existsSync(current + ending)) renameSync(current + ending, kept + ending);
  rmSync(`${current}-shm`, { force: true });
  renameSync(`${current}.new`, current);
  return hadRooms ? kept : undefined;
}

/** Returns why nothing was changed, or where the rooms that were replaced now are. */
export async function restore(folder: string, file: string): Promise<{ fault?: BackupFault; kept?: string }> {
  if (!isSqliteFile(file)) return { fault: 'notABackup' };
  const scratch = mkdtempSync(join(tmpdir(), 'best-so-far-'));
  try {
    // The backup itself is never opened, since opening can write to it. A copied data folder has its log too.
    const copy = databaseIn(scratch);
    for (const ending of ['', '-wal'])
      if (existsSync(file + ending)) writeFileSync(copy + ending, readFileSync(file + ending));
    const fault = await withFile(copy, faultIn);
    if (fault) return { fault };
    if (existsSync(databaseIn(folder)) && (await withFile(databaseIn(folder), isInUse))) return { fault: 'inUse' };
    return { kept: await replace(folder, copy) };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
