/** The SQLite file, and writes that are on disk before they are confirmed. */

import { chmodSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type Libsql from 'libsql';
import { BadInput } from '../game/bad-input.ts';
import { serverWords as t } from '../words/terminal-words.ts';
import { MIGRATIONS } from './migrations.ts';
import { Refusal, refusalOf } from './refusal.ts';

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

interface Write {
  run(): unknown;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

export class Database {
  private readonly sqlite: Libsql.Database;
  private readonly statements = new Map<string, Libsql.Statement>();
  private waiting: Write[] = [];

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
   * Runs `work` in a transaction, and settles once that is on disk. All the writes that arrive in one turn of the
   * event loop share one sync. They run one after another with nothing between, so no request sees another half done.
   * Work that refuses must do so before it changes anything.
   */
  write<T>(work: () => T): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.waiting.push({ run: work, resolve, reject }) === 1) setImmediate(() => this.commit());
    });
  }

  private commit(): void {
    const writes = this.waiting;
    this.waiting = [];
    try {
      this.sqlite.exec('BEGIN IMMEDIATE');
      const replies = writes.map(({ run, resolve, reject }) => {
        try {
          const result = run();
          return () => resolve(result);
        } catch (error) {
          if (error instanceof Refusal || error instanceof BadInput) return () => reject(error);
          throw error;
        }
      });
      this.sqlite.exec('COMMIT');
      for (const reply of replies) reply();
    } catch (error) {
      console.error(t('trouble.saveFailed', { reason: `${error}` }));
      this.rollBack();
      const refusal = refusalOf(507, 'trouble.cannotSave');
      for (const { reject } of writes) reject(refusal);
    }
  }

  private rollBack(): void {
    // A statement that failed may be left unusable.
    this.statements.clear();
    try {
      this.sqlite.exec('ROLLBACK');
    } catch {
      // After some errors SQLite has rolled back already.
    }
  }

  /** Finishes the writes that are waiting, and leaves everything in the one file. */
  async close(): Promise<void> {
    await this.write(() => {}).catch(() => {});
    this.purgeLog();
    this.sqlite.close();
  }

  /** Empties the write-ahead log, which would otherwise keep copies of deleted rows. */
  purgeLog(): void {
    this.sqlite.exec('PRAGMA wal_checkpoint(TRUNCATE)');
  }
}
