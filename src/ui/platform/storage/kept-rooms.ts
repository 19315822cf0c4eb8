/** A closed room's last report, kept as its class's one file so that it outlives the server. */

import * as v from 'valibot';
import type { RoomReport } from '../../../classroom/room.ts';
import { roomClassId } from './classes.ts';
import { storageTrouble } from './local.ts';
import { forgetSources, savedSources, saveSource } from './sources.ts';

const PLAYER = v.object({ number: v.number(), name: v.string(), seed: v.string(), moves: v.array(v.string()) });
const KEPT = v.object({ link: v.string(), together: v.boolean(), players: v.array(PLAYER) });

/** The earlier copy goes only once the new one has been stored. */
export async function keepRoom(code: string, report: RoomReport): Promise<void> {
  const bytes = new TextEncoder().encode(JSON.stringify(report));
  const { key } = await saveSource(roomClassId(code), { name: 'room.json', bytes });
  const keys = (await savedSources(roomClassId(code))).map((source) => source.key);
  await forgetSources(keys.slice(0, Math.max(0, keys.indexOf(key))));
}

export async function keptRoom(code: string): Promise<RoomReport | undefined> {
  const source = (await savedSources(roomClassId(code))).at(-1);
  if (!source) return undefined;
  try {
    const report: RoomReport = JSON.parse(new TextDecoder().decode(source.bytes));
    v.parse(KEPT, report);
    return report;
  } catch {
    storageTrouble.value = 'unreadable';
    return undefined;
  }
}
