/** The server's hold on its data folder, from its start to its stop. */
import { accessSync, constants, existsSync, mkdtempSync, rmdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { serverWords as t } from '../words/terminal-words.ts';
import { Database, databaseIn, loadSqlite } from './database.ts';
import { Refusal, refusalOf } from './refusal.ts';
import { Rooms } from './rooms.ts';

/** Only a real write tells, since a disk can be read-only whatever the permissions say. */
function refuseUnwritable(folder: string): void {
  let nearest = folder;
  while (!existsSync(nearest) && dirname(nearest) !== nearest) nearest = dirname(nearest);
  rmdirSync(mkdtempSync(join(nearest, '.best-so-far-')));
  if (Database.existsIn(folder)) accessSync(databaseIn(folder), constants.W_OK);
}

export class DataFolder {
  readonly path: string;
  private opened?: Promise<Rooms>;

  constructor(path: string) {
    this.path = path;
  }

  private refusalFor(error: Error): Refusal {
    console.error(t('trouble.cannotOpen', { folder: this.path, reason: error.message }));
    return error instanceof Refusal ? error : refusalOf(503, 'trouble.dataFolder');
  }

  /** A failure is tried again at the next call, so that a mended folder needs no restart. */
  rooms(): Promise<Rooms> {
    this.opened ??= (async () => {
      refuseUnwritable(this.path);
      const rooms = new Rooms(await Database.open(this.path));
      // On a full disk the rooms can still be read, and the terminal has been told.
      await rooms.restartTimers().catch(() => {});
      return rooms;
    })().catch((error) => {
      this.opened = undefined;
      throw this.refusalFor(error);
    });
    return this.opened;
  }

  /** Why there can be no rooms, if there cannot. A folder that is not there yet is made only for the first room. */
  async trouble(): Promise<Refusal | undefined> {
    try {
      await loadSqlite();
      if (existsSync(this.path)) await this.rooms();
      else refuseUnwritable(this.path);
      return undefined;
    } catch (error) {
      return error instanceof Refusal ? error : this.refusalFor(error as Error);
    }
  }

  async close(): Promise<void> {
    const rooms = await this.opened?.catch(() => undefined);
    rooms?.database.close();
  }
}
