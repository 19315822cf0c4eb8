import type Libsql from 'libsql';
import { Refusal } from './refusal.ts';

export const NO_SQLITE =
  "This server has no rooms, because SQLite's binary (the libsql package) is missing or does not run on this machine. Install the packages again, or use another machine.";

/** SQLite is native code, which some machines have no build of. The game itself is served without it. */
export async function loadSqlite(): Promise<typeof Libsql> {
  try {
    return (await import('libsql')).default;
  } catch {
    throw new Refusal(503, NO_SQLITE);
  }
}

export const hasSqlite = (): Promise<boolean> =>
  loadSqlite().then(
    () => true,
    () => false,
  );
