import type Libsql from 'libsql';
import { t } from '../words/refusals.ts';
import { refusalOf } from './refusal.ts';

export const NO_SQLITE = t('trouble.noSqlite');

/** SQLite is native code, which some machines have no build of. The game itself is served without it. */
export async function loadSqlite(): Promise<typeof Libsql> {
  try {
    return (await import('libsql')).default;
  } catch {
    throw refusalOf(503, 'trouble.noSqlite');
  }
}

export const hasSqlite = (): Promise<boolean> =>
  loadSqlite().then(
    () => true,
    () => false,
  );
