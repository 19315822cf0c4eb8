import { existsSync, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { backUp, isSqliteFile, restore } from '../server/backup.ts';
import { Database, databaseIn } from '../server/database.ts';
import { commandWords as t } from '../words/terminal-words.ts';
import { Misuse } from './misuse.ts';

/** A file or folder that cannot be used is named with the system's own reason. */
async function orMisuse<Result>(flag: string, file: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Misuse || !(error as NodeJS.ErrnoException).syscall) throw error;
    throw new Misuse(t('backup.failed', { flag, file, reason: (error as Error).message }));
  }
}

export function backupCommand(folder: string, file: string): Promise<string> {
  if (!Database.existsIn(folder)) throw new Misuse(t('rooms.none', { folder }));
  return orMisuse('backup', file, async () => {
    // An earlier backup may be replaced, and nothing else.
    const path = existsSync(file) ? realpathSync(file) : resolve(file);
    const isLive = path.replace(/-(wal|shm)$/, '') === realpathSync(databaseIn(folder));
    const isOther = existsSync(file) && statSync(file).size > 0 && !isSqliteFile(file);
    if (isLive || isOther) throw new Misuse(t('backup.taken', { file }));
    await backUp(folder, file);
    return t('backup.wrote', { file });
  });
}

export async function restoreCommand(folder: string, file: string): Promise<string> {
  const { fault, kept } = await orMisuse('restore', file, () => restore(folder, file));
  if (fault) throw new Misuse(t(`backup.fault.${fault}`, { file, folder }));
  return kept ? t('backup.replaced', { file, kept }) : t('backup.restored', { file, folder });
}
