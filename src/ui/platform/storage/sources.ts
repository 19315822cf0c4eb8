/**
 * The teacher's hand-in files, kept in IndexedDB since they may be large. A file's key is `CLASS/TIME`, where TIME is
 * when it was added.
 */

import { createStore, delMany, getMany, keys, set, type UseStore } from 'idb-keyval';
import * as v from 'valibot';
import type { Source } from '../../../classroom/reading/document.ts';
import { keepStorage, noteFailure, storageTrouble } from './local.ts';

const FORMAT = 1;

const COURSE_LIST = ':list';

/** The course's list that was added to a class is kept apart from its hand-ins, as if it were a class of its own. */
export const courseListId = (classId: string): string => classId + COURSE_LIST;

interface SavedSource extends Source {
  key: string;
}

const STORED = v.object({ v: v.literal(FORMAT), name: v.string(), bytes: v.instance(Uint8Array) });

export async function inFileStore<T>(action: (store: UseStore) => Promise<T>): Promise<T | undefined> {
  try {
    return await action(createStore('best-so-far', 'hand-ins'));
  } catch (error) {
    noteFailure(error);
    return undefined;
  }
}

const classOf = (key: string): string => key.split('/')[0];
const timeOf = (key: string): number => Number(key.split('/').at(-1));

/** In the order that they were added. */
async function savedKeys(): Promise<string[]> {
  return ((await inFileStore((store) => keys(store))) ?? []).map(String).sort((a, b) => timeOf(a) - timeOf(b));
}

const keysIn = async (classId: string): Promise<string[]> =>
  (await savedKeys()).filter((key) => classOf(key) === classId);

/** When each class's first file was added, by the class's ID. A class lasts as long as it has a file. */
export async function savedClasses(): Promise<Map<string, number>> {
  const own = (await savedKeys()).filter((key) => !classOf(key).endsWith(COURSE_LIST));
  return new Map(own.reverse().map((key) => [classOf(key), timeOf(key) || 0]));
}

export async function savedSources(classId: string): Promise<SavedSource[]> {
  const own = await keysIn(classId);
  const stored = (await inFileStore((store) => getMany(own, store))) ?? [];
  return stored.flatMap((data, index) => {
    if (v.is(STORED, data)) return { key: own[index], name: data.name, bytes: data.bytes };
    storageTrouble.value = 'unreadable';
    return [];
  });
}

let lastAdded = 0;

export function saveSource(classId: string, source: Source): Promise<SavedSource> {
  lastAdded = Math.max(Date.now(), lastAdded + 1);
  return saveSourceAs(`${classId}/${lastAdded}`, source);
}

export async function saveSourceAs(key: string, { name, bytes }: Source): Promise<SavedSource> {
  await inFileStore((store) => set(key, { v: FORMAT, name, bytes }, store));
  keepStorage();
  return { key, name, bytes };
}

export const forgetSources = (which: string[]): Promise<unknown> => inFileStore((store) => delMany(which, store));

export const forgetSourcesOf = async (classId: string): Promise<unknown> => forgetSources(await keysIn(classId));
