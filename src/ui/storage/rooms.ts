/** The keys to the rooms that this browser has joined or opened. */
import { keysUnder, read, remove, write } from './local.ts';

export interface Seat {
  key: string;
  /** A player's: the rounds whose ending they have gone past. A teacher's has none. */
  seen: number;
  title: string;
}

type Role = 'player' | 'teacher';

export function seatIn(role: Role, code: string): Seat | undefined {
  const stored = read(`${role}:${code}`, ({ key, seen, title }) => {
    if (typeof key !== 'string' || typeof seen !== 'number' || typeof title !== 'string') throw new Error('Not a seat');
    return { key, seen, title };
  });
  // Where storage is blocked, the tab's own history still outlasts a reload.
  return stored ?? history.state?.[`${role}:${code}`];
}

export function saveSeat(role: Role, code: string, seat: Seat): void {
  seatIn(role, code);
  if (!write(`${role}:${code}`, seat)) history.replaceState({ [`${role}:${code}`]: seat }, '');
}

export function forgetSeat(role: Role, code: string): void {
  remove(`${role}:${code}`);
  history.replaceState(null, '');
}

export const taughtRooms = (): string[] => keysUnder('teacher:').map((key) => key.slice('teacher:'.length));
