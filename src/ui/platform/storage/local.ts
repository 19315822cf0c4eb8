/**
 * localStorage, which is written before a move is shown. When it is blocked or full, values live in memory
 * for this visit. A value that cannot be read is never written over: it may belong to a later version.
 */
import { signal } from '@preact/signals';

const PREFIX = 'best-so-far:';

/** A format rises only for the keys whose values change, since packages of several releases may share one site's storage. */
const formatUnder = (key: string): number => (/^(games:career-|puzzles$|class:|handed-out$)/.test(key) ? 2 : 1);

/** Why something could not be saved, once that has happened. */
export const storageTrouble = signal<'blocked' | 'full' | 'unreadable' | null>(null);

const unsaved = new Map<string, string>();
const unreadable = new Set<string>();

export function noteFailure(error: unknown): void {
  storageTrouble.value = error instanceof Error && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
}

function orNoteFailure<T>(action: (storage: Storage) => T): T | undefined {
  try {
    return action(localStorage);
  } catch (error) {
    noteFailure(error);
    return undefined;
  }
}

export const readText = (key: string): string | undefined =>
  unsaved.get(key) ?? orNoteFailure((storage) => storage.getItem(PREFIX + key)) ?? undefined;

/** `parse` throws if the data is not what it should be. */
export function read<T>(key: string, parse: (data: Record<string, unknown>) => T): T | undefined {
  const text = readText(key);
  if (text === undefined) return undefined;
  try {
    const data = JSON.parse(text);
    if (data.v !== formatUnder(key)) throw new Error('Unknown format');
    return parse(data);
  } catch {
    unreadable.add(key);
    storageTrouble.value = 'unreadable';
    return undefined;
  }
}

/**
 * Returns whether the value will outlast this visit. Read the key first, so that an unreadable value is not written
 * over.
 */
export function write(key: string, data: object): boolean {
  const text = JSON.stringify({ v: formatUnder(key), ...data });
  unsaved.set(key, text);
  if (!unreadable.has(key)) {
    orNoteFailure((storage) => {
      storage.setItem(PREFIX + key, text);
      unsaved.delete(key);
    });
  }
  return !unsaved.has(key);
}

export function remove(key: string): void {
  unsaved.delete(key);
  unreadable.delete(key);
  orNoteFailure((storage) => storage.removeItem(PREFIX + key));
}

export function keysUnder(start: string): string[] {
  const stored = (orNoteFailure((storage) => Object.keys(storage)) ?? []).filter((key) => key.startsWith(PREFIX));
  const keys = new Set([...stored.map((key) => key.slice(PREFIX.length)), ...unsaved.keys()]);
  return [...keys].filter((key) => key.startsWith(start));
}

/** The keys whose values ui/migrations has yet to bring up to date. */
export const outdatedKeys = (start: string): string[] =>
  keysUnder(start).filter((key) => formatUnder(key) > 1 && readText(key)?.startsWith('{"v":1,'));

/** Calls back when another tab changes the key, and returns a function that stops that. */
export function watch(key: string, onChange: () => void): () => void {
  const listener = (event: StorageEvent): void => {
    if (event.key === PREFIX + key) onChange();
  };
  addEventListener('storage', listener);
  return () => removeEventListener('storage', listener);
}

let asked = false;

/**
 * Asks the browser not to erase what is stored, as Safari may after a week away. Firefox puts the question to the
 * user, so call this only once there is something to lose. It asks at most once for each load of the page.
 */
export function keepStorage(): void {
  if (asked) return;
  asked = true;
  // Plain HTTP has no `navigator.storage`, and a sandboxed frame refuses.
  navigator.storage?.persist?.().catch(() => {});
}
