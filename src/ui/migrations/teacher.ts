/** Brings a teacher's classes, and the exercise that they last handed out, from format 1 to format 2. */

import { del, get, keys, set } from 'idb-keyval';
import { dailyCalls } from '../../game/daily.ts';
import type { Challenge } from '../../game/types.ts';
import { challengeKey } from '../../links/link.ts';
import { retiredTry } from '../../links/migrations.ts';
import { readQuery } from '../../links/query.ts';
import { levelNamed, levelTry } from '../../practice/levels.ts';
import { CLASSES, type ClassSettings, roomClassId, settingsOfClass } from '../platform/storage/classes.ts';
import { read, readText, remove, storageTrouble, write } from '../platform/storage/local.ts';
import { taughtRooms } from '../platform/storage/rooms.ts';
import { inFileStore, savedClasses } from '../platform/storage/sources.ts';
import { migrateEach } from './migrate-each.ts';
import type { SavedRulings } from './rulings.ts';

/** At first only one class could be stored. Its settings were under `report`, and its files' keys named no class. */
const FIRST = 'first';

const moveFirstFiles = (): Promise<unknown> =>
  inFileStore(async (store) => {
    for (const key of (await keys<string>(store)).filter((each) => !each.includes('/'))) {
      const file = await get(key, store);
      if (file !== undefined) await set(`${FIRST}/${key}`, file, store);
      await del(key, store);
    }
  });

/** An exercise's key held only the first round's rules, and was marked if it was a level's or only looked like a daily's. */
function exerciseUnder(key: string): Challenge | undefined {
  const { seed = '', calls, level } = Object.fromEntries(readQuery(key));
  if (!level) return calls && seed.startsWith('daily-') ? dailyCalls(seed.replace('daily-', '')) : undefined;
  if (!calls) return retiredTry(level, 'deal', seed.replace('career-', ''));
  const [name, text] = [levelNamed(level), seed.replace(`career-${level}-`, '')];
  return name ? levelTry(name, text) : retiredTry(level, 'try', text);
}

function migratedKey(key = ''): string {
  const exercise = !key.endsWith('&typed') && exerciseUnder(key);
  return exercise ? challengeKey(exercise) : key.replace(/&typed$/, '');
}

type SavedClass = Partial<ClassSettings & SavedRulings>;

async function migratedClass(classId: string, saved: SavedClass): Promise<Partial<ClassSettings>> {
  const { graded, beside, columns = {}, verdicts = {}, matches = {}, ...others } = saved;
  const hasRulings = [columns, verdicts, matches].some((each) => Object.keys(each).length > 0);
  return {
    ...others,
    ...{ graded: migratedKey(graded), beside: migratedKey(beside) },
    ...(hasRulings && (await (await import('./rulings.ts')).migratedRulings(classId, { columns, verdicts, matches }))),
  };
}

async function moveFirstSettings(): Promise<void> {
  const saved = read('report', ({ v: _, ...settings }) => settings);
  if (!saved || readText(CLASSES + FIRST) !== undefined) return;
  if (write(CLASSES + FIRST, await migratedClass(FIRST, saved))) remove('report');
}

/** One way of marking was stored for all classes. Each class takes it, as far as it has none of its own. */
async function shareOutMarking(): Promise<void> {
  const shared = read('marking', ({ v: _, ...marking }) => marking);
  if (!shared) return;
  for (const classId of [...(await savedClasses()).keys(), ...taughtRooms().map(roomClassId)]) {
    const settings = settingsOfClass(classId);
    settings.change({ marking: { ...shared, ...settings.get().marking } });
  }
  if (!storageTrouble.peek()) remove('marking');
}

/** The Class page's address did not always say where the class plays, or that the exercise went out as a link. */
function withVenue(address: string): string {
  const { for: venue, by } = Object.fromEntries(readQuery(address));
  if (venue || address === '') return address;
  return `${address}&for=${by === 'file' || by === 'package' ? 'homework' : 'pace'}${by ? '' : '&by=link'}`;
}

export async function migrateTeacher(): Promise<void> {
  await moveFirstFiles();
  await moveFirstSettings().catch(console.warn);
  await migrateEach(CLASSES, (saved: SavedClass, key) => migratedClass(key.slice(CLASSES.length), saved));
  await shareOutMarking();
  await migrateEach('handed-out', async (saved: { address: string }) => ({
    ...saved,
    address: withVenue(saved.address),
  }));
}
