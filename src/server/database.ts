/** The SQLite file, and writes that are on disk before they are confirmed. */

import { chmodSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type Libsql from 'libsql';
import { BadInput } from '../game/bad-input.ts';
import { serverWords as t } from '../words/terminal-words.ts';
import { MIGRATIONS } from './migrations.ts';
import { Refusal, refusalOf } from './refusal.ts';
import { Lanes } from './turns.ts';

export const databaseIn = (folder: string): string => join(folder, 'rooms.db');

/** The rooms hold names and seeds, so only their owner may read them, whoever may read the folder. */
export function makePrivate(file: string): void {
  for (const ending of ['', '-wal', '-shm']) {
    try {
      chmodSync(file + ending, 0o600);
    } catch {
      // There may be no log, and some disks have no permissions.
    }
  }
}

/** SQLite is native code, which some machines have no build of. The game itself is served without it. */
export async function loadSqlite(): Promise<typeof Libsql> {
  try {
    return (await import('libsql')).default;
  } catch {
    throw refusalOf(503, 'trouble.noSqlite');
  }
}

/** In milliseconds. Writes that do not fit in a transaction of this length wait for the next. */
const LONGEST_TRANSACTION = 8;

interface Write {
  run(): unknown;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** Returns the reply that is due once the transaction is on disk. Any error but a refusal fails the whole transaction. */
function attempt({ run, resolve, reject }: Write): () => void {
  try {
    const result = run();
    return () => resolve(result);
  } catch (error) {
    if (error instanceof Refusal || error instanceof BadInput) return () => reject(error);
    throw error;
  }
}

export class Database {
  private readonly sqlite: Libsql.Database;
  private readonly statements = new Map<string, Libsql.Statement>();
  private readonly waiting = new Lanes<Write>();
  private dataVersion?: number;
  /** It rises by one for each write, and by more if anything else may have changed the file. */
  writeCount = 0;

  private constructor(sqlite: Libsql.Database) {
    this.sqlite = sqlite;
  }

  static existsIn = (folder: string): boolean => existsSync(databaseIn(folder));

  static async open(folder: string): Promise<Database> {
    const Sqlite = await loadSqlite();
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    // SQLite gives its log the permissions of the file, so the file is made first.
    if (!Database.existsIn(folder)) writeFileSync(databaseIn(folder), '', { flag: 'a', mode: 0o600 });
    makePrivate(databaseIn(folder));
    const database = new Database(new Sqlite(databaseIn(folder)));
    try {
      database.migrate();
    } catch (error) {
      database.sqlite.close();
      throw error;
    }
    return database;
  }

  private migrate(): void {
    this.sqlite.exec('PRAGMA busy_timeout = 2000');
    const [{ user_version: version }] = this.all<{ user_version: number }>('PRAGMA user_version');
    if (version > MIGRATIONS.length) {
      throw refusalOf(503, 'trouble.newer');
    }
    this.sqlite.exec(
      'PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON',
    );
    for (let next = version; next < MIGRATIONS.length; next++) {
      this.exec('BEGIN');
      MIGRATIONS[next](this);
      this.exec(`PRAGMA user_version = ${next + 1}; COMMIT`);
    }
  }

  exec(sql: string): void {
    this.sqlite.exec(sql);
  }

  private statement(sql: string): Libsql.Statement {
    const statement = this.statements.get(sql) ?? this.sqlite.prepare(sql);
    this.statements.set(sql, statement);
    return statement;
  }

  get<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.statement(sql).get(values) as Row | undefined;
  }

  all<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.statement(sql).all(values) as Row[];
  }

  /** Only inside `write`. Returns the number of rows changed. */
  run(sql: string, ...values: unknown[]): number {
    return this.statement(sql).run(values).changes;
  }

  /**
   * Runs `work` in a transaction, and settles once that is on disk. Writes that arrive together share one sync. They run
   * one after another with nothing between, so no request sees another half done. Rooms take turns, by their codes.
   * Work that refuses must do so before it changes anything.
   */
  write<T>(work: () => T, code = ''): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.waiting.isEmpty) setImmediate(() => this.commitInTurns());
      this.waiting.add(code, { run: work, resolve, reject });
    });
  }

  private commitInTurns(): void {
    if (!this.waiting.isEmpty) this.commit();
    if (!this.waiting.isEmpty) setImmediate(() => this.commitInTurns());
  }

  private commit(): void {
    const [writes, replies] = [[] as Write[], [] as (() => void)[]];
    const due = performance.now() + LONGEST_TRANSACTION;
    try {
      do {
        const write = this.waiting.take();
        if (writes.push(write) === 1) this.begin();
        this.writeCount++;
        replies.push(attempt(write));
      } while (!this.waiting.isEmpty && performance.now() < due);
      this.sqlite.exec('COMMIT');
      for (const reply of replies) reply();
    } catch (error) {
      console.error(t('trouble.saveFailed', { reason: `${error}` }));
      this.rollBack();
      const refusal = refusalOf(507, 'trouble.cannotSave');
      for (const { reject } of writes) reject(refusal);
    }
  }

  private begin(): void {
    this.sqlite.exec('BEGIN IMMEDIATE');
    // SQLite changes this number when another program has written, as the `rooms` command does.
    const version = this.get<{ data_version: number }>('PRAGMA data_version')?.data_version;
    if (version !== this.dataVersion) this.writeCount++;
    this.dataVersion = version;
  }

  private rollBack(): void {
    this.writeCount++;
    // A statement that failed may be left unusable.
    this.statements.clear();
    try {
      this.sqlite.exec('ROLLBACK');
    } catch {
      // After some errors SQLite has rolled back already.
    }
  }

  /** Finishes the writes that are waiting, and leaves everything in the one file. */
  close(): void {
    while (!this.waiting.isEmpty) this.commit();
    this.purgeLog();
    this.sqlite.close();
  }

  /** Empties the write-ahead log, which would otherwise keep copies of deleted rows. */
  purgeLog(): void {
    this.sqlite.exec('PRAGMA wal_checkpoint(TRUNCATE)');
  }
}
