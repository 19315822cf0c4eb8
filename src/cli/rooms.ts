/** The `rooms` command: listing, deleting, backing up and restoring. */
import { existsSync, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { excerpt, refuse } from '../game/bad-input.ts';
import type { Fields } from '../game/fields.ts';
import { parseWhole } from '../game/values.ts';
import { writeQuery } from '../links/query.ts';
import { roomCode } from '../links/room-code.ts';
import { backUp, isBackup, restore } from '../server/backup.ts';
import { Database, databaseIn } from '../server/database.ts';
import { MOST_DAYS } from '../server/limits.ts';
import { Refusal } from '../server/refusal.ts';
import { deleteRooms, expireRooms, type Listed, listRooms, newTeacherKey } from '../server/upkeep.ts';
import { commandWords as t } from '../words/terminal-words.ts';
import { dataFolder } from './data-folder.ts';
import { Misuse } from './misuse.ts';
import { table } from './table.ts';

const ACTIONS = ['list', 'delete', 'link', 'expire'];
const COLUMNS = ['code', 'state', 'players', 'opened', 'lastUsed', 'title'] as const;

function listText(rooms: Listed[], folder: string): string {
  if (rooms.length === 0) return t('rooms.none', { folder });
  const days = rooms.map((room) => ({
    ...room,
    opened: room.opened.slice(0, 10),
    lastUsed: room.lastUsed.slice(0, 10),
  }));
  return table([
    COLUMNS.map((column) => t(`rooms.column.${column}`)),
    ...days.map((room) => COLUMNS.map((column) => room[column])),
  ]);
}

const deletedText = (codes: string[]): string => t('rooms.deleted', { count: codes.length, codes });

/** The rooms that were named, all of which must exist: a slip of the finger then deletes nothing. */
function codesIn(typed: string[], database: Database, folder: string): string[] {
  const [codes, known] = [typed.map(roomCode), listRooms(database).map(({ code }) => code)];
  const unknown = typed.find((_, index) => !known.includes(codes[index]));
  if (unknown !== undefined) throw new Misuse(t('rooms.unknown', { code: excerpt(unknown), folder }));
  return codes;
}

async function outcomeOf(
  action: string,
  values: string[],
  folder: string,
  { json, site = '' }: Fields,
): Promise<string> {
  const days = action === 'expire' ? parseWhole('days', values[0], 0, MOST_DAYS) : 0;
  // Asking leaves nothing on disk.
  const database = Database.existsIn(folder) ? await Database.open(folder) : undefined;
  if (action === 'list') {
    const rooms = database ? listRooms(database) : [];
    return json ? JSON.stringify(rooms, null, 2) : listText(rooms, folder);
  }
  if (action === 'expire') return deletedText(database ? await expireRooms(database, days) : []);
  if (!database) throw new Misuse(t('rooms.none', { folder }));
  const codes = codesIn(values, database, folder);
  if (action === 'delete') return deletedText(await deleteRooms(database, codes));
  const query = writeQuery({ page: 'teach', room: codes[0], key: await newTeacherKey(database, codes[0]) });
  console.error(t(site ? 'rooms.newLink' : 'rooms.newQuery'));
  return site.trim() + query;
}

/** A file or folder that cannot be used is named with the system's own reason. */
async function orMisuse<Result>(flag: string, file: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Misuse || !(error as NodeJS.ErrnoException).syscall) throw error;
    throw new Misuse(t('backup.failed', { flag, file, reason: (error as Error).message }));
  }
}

function backupCommand(folder: string, file: string): Promise<string> {
  if (!Database.existsIn(folder)) throw new Misuse(t('rooms.none', { folder }));
  return orMisuse('backup', file, async () => {
    // An earlier backup may be replaced, and nothing else.
    const path = existsSync(file) ? realpathSync(file) : resolve(file);
    const isLog = /-(wal|shm)$/.test(path) && existsSync(path.slice(0, -4));
    const isLive = isLog || path === realpathSync(databaseIn(folder));
    const isOther = existsSync(file) && statSync(file).size > 0 && !(await isBackup(file));
    if (isLive || isOther) throw new Misuse(t('backup.taken', { file }));
    if (!(await backUp(folder, file))) throw new Misuse(t('backup.damaged', { folder }));
    return t('backup.wrote', { file });
  });
}

async function restoreCommand(folder: string, file: string): Promise<string> {
  const { fault, kept } = await orMisuse('restore', file, () => restore(folder, file));
  if (fault) throw new Misuse(t(`backup.fault.${fault}`, { file, folder }));
  return kept ? t('backup.replaced', { file, kept }) : t('backup.restored', { file, folder });
}

export async function roomsCommand(given: string | undefined, values: string[], flags: Fields): Promise<string> {
  const [action, { backup, restore }] = [given ?? 'list', flags];
  if (!ACTIONS.includes(action)) refuse('rooms', 'oneOf', action, { choices: ACTIONS.join(', ') });
  const isComplete = action === 'delete' ? values.length > 0 : values.length === Number(action !== 'list');
  const jobs = [given, backup, restore].filter((job) => job !== undefined);
  if (!isComplete || jobs.length > 1 || jobs.includes('')) throw new Misuse(t('rooms.usage'));
  const folder = dataFolder(flags.data);
  try {
    if (backup) return await backupCommand(folder, backup);
    if (restore) return await restoreCommand(folder, restore);
    return await outcomeOf(action, values, folder, flags);
  } catch (error) {
    const isOfDatabase = error instanceof Refusal || /sqlite/i.test(`${(error as { code?: string }).code} ${error}`);
    throw isOfDatabase ? new Misuse(t('rooms.failed', { folder, reason: (error as Error).message })) : error;
  }
}
