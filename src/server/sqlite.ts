import type Libsql from 'libsql';
import { refusalOf } from './refusal.ts';

/** SQLite is native code, which some machines have no build of. The game itself is served without it. */
export async function loadSqlite(): Promise<typeof Libsql> {
  try {
    return (await import('libsql')).default;
  } catch {
    throw refusalOf(503, 'trouble.noSqlite');
  }
}
