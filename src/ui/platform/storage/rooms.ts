/** The keys to the rooms that this browser has joined or opened. Students may share it, so a room may have several. */
import * as v from 'valibot';
import { keysUnder, read, remove, write } from './local.ts';

export interface RoomKey {
  key: string;
  /** For a player, how many rounds' results they have gone past. It is 0 for a teacher. */
  seen: number;
  /** For a player, their name. For a teacher, the exercise's title. */
  title: string;
}

type KeyHolder = 'player' | 'teacher';

const ROOM_KEYS = v.array(v.object({ key: v.string(), seen: v.number(), title: v.string() }));

/** The last used comes first. It is stored at the top level, with any earlier ones under `others`. */
export function keysTo(role: KeyHolder, code: string): RoomKey[] {
  const stored = read(`${role}:${code}`, (data) => v.parse(ROOM_KEYS, [data, data.others ?? []].flat()));
  // Where storage is blocked, the tab's own history still outlasts a reload.
  return stored ?? [history.state?.[`${role}:${code}`] ?? []].flat();
}

function store(role: KeyHolder, code: string, keys: RoomKey[]): void {
  const [name, [latest, ...others]] = [`${role}:${code}`, keys];
  if (!latest) remove(name);
  const isKept = !latest || write(name, { ...latest, ...(others.length > 0 && { others }) });
  history.replaceState({ ...history.state, [name]: isKept ? undefined : keys }, '');
}

const allBut = (role: KeyHolder, code: string, key: string): RoomKey[] =>
  keysTo(role, code).filter((other) => other.key !== key);

export const saveKey = (role: KeyHolder, code: string, roomKey: RoomKey): void =>
  store(role, code, [roomKey, ...allBut(role, code, roomKey.key)]);

export const forgetKey = (role: KeyHolder, code: string, key: string): void =>
  store(role, code, allBut(role, code, key));

export const forgetTaughtRoom = (code: string): void => store('teacher', code, []);

export const taughtRooms = (): string[] => keysUnder('teacher:').map((key) => key.slice('teacher:'.length));
