import { outdatedKeys, readText, write } from '../platform/storage/local.ts';

/**
 * Rewrites each outdated value whose key begins with `start`. One that cannot be migrated stays as it is: the page then
 * treats it as unreadable, and the next visit tries again.
 */
export async function migrateEach<Saved>(
  start: string,
  migrated: (saved: Saved, key: string) => Promise<object>,
): Promise<void> {
  for (const key of outdatedKeys(start)) {
    const text = readText(key) ?? '';
    try {
      const { v: _, ...saved } = JSON.parse(text);
      const data = await migrated(saved, key);
      // Another tab may have got there first, and gone on from it.
      if (readText(key) === text) write(key, data);
    } catch (error) {
      console.warn(`${key} was left as it was.`, error);
    }
  }
}
