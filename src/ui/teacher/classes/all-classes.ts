/** Every class that this browser knows, rooms and hand-ins alike. */

import type { Report } from '../../../classroom/report/grade.ts';
import { roomRows } from '../../../classroom/report/room-rows.ts';
import type { RoomReport } from '../../../classroom/room.ts';
import { parseLink } from '../../../links/result-link.ts';
import { inSlices, type Task } from '../../../slices.ts';
import { momentText } from '../../../words/figures.ts';
import { classWords as t } from '../../../words/teacher-words.ts';
import { roomClassId, roomOf, settingsOfClass } from '../../platform/storage/classes.ts';
import { keptRoom } from '../../platform/storage/kept-rooms.ts';
import { keysTo, taughtRooms } from '../../platform/storage/rooms.ts';
import { savedClasses } from '../../platform/storage/sources.ts';
import { gradeFiles } from './use-grading.ts';
import { savedList } from './use-settled.ts';
import { loadClass } from './use-sources.ts';

export interface KnownClass {
  id: string;
  name: string;
  /** Whether it is a room or hand-ins, and its date. */
  details: string;
  /** Its results are in this browser. A room's are once it has been closed. */
  isKept: boolean;
}

export function nameOf(classId: string): string {
  const [{ name, title }, code] = [settingsOfClass(classId).get(), roomOf(classId)];
  return name || title || (code && keysTo('teacher', code)[0]?.title) || t('classes.untitled');
}

/** Newest first. */
export async function allClasses(): Promise<KnownClass[]> {
  const saved = await savedClasses();
  const timeOf = (id: string): number => (roomOf(id) ? settingsOfClass(id).get().openedAt : (saved.get(id) ?? 0));
  const ids = [...new Set([...saved.keys(), ...taughtRooms().map(roomClassId)])];
  return ids
    .sort((a, b) => timeOf(b) - timeOf(a))
    .map((id) => {
      const [code, time] = [roomOf(id), timeOf(id)];
      const details = [code ? t('classes.room', { code }) : t('classes.handIns'), ...(time ? [momentText(time)] : [])];
      return { id, name: nameOf(id), details: details.join(' · '), isKept: saved.has(id) };
    });
}

export async function gradeRoom(code: string, room: RoomReport, task: Task): Promise<Report> {
  const { challenge } = parseLink(room.link);
  return { challenge, rows: await inSlices(roomRows({ ...room, code, challenge }, room.players), task) };
}

export async function gradeKept(classId: string, task: Task): Promise<Report> {
  const code = roomOf(classId);
  if (!code) {
    const settings = settingsOfClass(classId).get();
    const [loaded, { register }] = [await loadClass(classId, settings), await savedList(classId, settings)];
    return gradeFiles(loaded, settings, task, register);
  }
  const room = await keptRoom(code);
  return room ? gradeRoom(code, room, task) : { rows: [] };
}
