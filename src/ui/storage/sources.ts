/** The teacher's hand-in files, kept in IndexedDB since they may be large. Each has a key of its own. */
import { createStore, del, entries, set, type UseStore } from 'idb-keyval';
import type { Source } from '../../classroom/hand-ins.ts';
import { noteFailure, STORAGE_FORMAT, storageTrouble } from './local.ts';

export interface SavedSource extends Source {
  id: string;
}

async function attempt<T>(action: (store: UseStore) => Promise<T>): Promise<T | undefined> {
  try {
    return await action(createStore('best-so-far', 'hand-ins'));
  } catch (error) {
    noteFailure(error);
    return undefined;
  }
}

/** In the order that they were added. */
export async function savedSources(): Promise<SavedSource[]> {
  const stored = (await attempt((store) => entries<string, (Source & { v: number }) | null>(store))) ?? [];
  return stored.flatMap(([id, data]) => {
    if (data?.v === STORAGE_FORMAT && typeof data.name === 'string' && data.bytes instanceof Uint8Array)
      return { id, name: data.name, bytes: data.bytes };
    storageTrouble.set('unreadable');
    return [];
  });
}

let lastAdded = 0;

export async function saveSource({ name, bytes }: Source): Promise<SavedSource> {
  lastAdded = Math.max(Date.now(), lastAdded + 1);
  const id = String(lastAdded);
  await attempt((store) => set(id, { v: STORAGE_FORMAT, name, bytes }, store));
  return { id, name, bytes };
}

export const forgetSource = (id: string): Promise<unknown> => attempt((store) => del(id, store));
