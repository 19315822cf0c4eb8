import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { mustBeText } from '../words/bad-input.ts';
import { commandWords as t } from '../words/terminal-words.ts';
import { Misuse } from './misuse.ts';

function userDataFolder(): string {
  const { LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  if (process.platform === 'win32') return LOCALAPPDATA || join(homedir(), 'AppData', 'Local');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  return XDG_DATA_HOME || join(homedir(), '.local', 'share');
}

/** A folder that is not there yet is fine: it is made on first use. */
function isFolderOrMissing(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ENOENT';
  }
}

export function dataFolder(data = join(userDataFolder(), 'best-so-far')): string {
  if (data.trim() === '' || !isFolderOrMissing(data)) throw new Misuse(mustBeText('data', t('serve.folder'), data));
  return resolve(data);
}
