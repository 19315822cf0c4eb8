import { useEffect, useRef, useState } from 'preact/hooks';
import { type ClassSettings, markingIn, settingsOfClass } from '../../platform/storage/classes.ts';
import type { Preferences } from '../../platform/storage/preferences.ts';
import type { RoomProps } from './use-room-report.ts';

/**
 * A room's settings in this browser, kept in step with the name and marking that the room itself holds. A change made
 * here stands until the server has taken it. Otherwise the server's word does.
 */
export function useRoomSettings({ taught, room }: RoomProps): Preferences<ClassSettings> {
  const [stored] = useState(() => settingsOfClass(taught.classId));
  const isSending = useRef(false);
  const lastSent = useRef<string>(undefined);

  function keepInStep(): void {
    if (room.openedAt === undefined || isSending.current) return;
    // These are read now, since the teacher may have typed more since the page was drawn.
    const { name, marking, isUnsent } = stored.get();
    const own = { name, marking: markingIn(stored.get()) };
    const theirs = { name: room.name ?? name, marking: { ...own.marking, ...room.marking } };
    const isSame = JSON.stringify(own) === JSON.stringify(theirs);
    const isMissingThere = (name !== '' && room.name === null) || (Object.keys(marking).length > 0 && !room.marking);
    // The report may be older than the last thing sent, so it can match a value that the server has since lost.
    const isOvertaken = lastSent.current !== undefined && lastSent.current !== JSON.stringify(own);
    if (isMissingThere || (isUnsent && (!isSame || isOvertaken))) {
      isSending.current = true;
      lastSent.current = JSON.stringify(own);
      taught.set(isUnsent ? own : theirs).then(() => {
        isSending.current = false;
      });
    } else stored.change({ openedAt: room.openedAt, isUnsent: false, ...(!isSame && theirs) });
  }

  const shown = stored.use();
  useEffect(keepInStep, [room.now, shown.name, shown.marking]);
  return {
    ...stored,
    change: (changes) =>
      stored.change({ ...changes, ...(('name' in changes || 'marking' in changes) && { isUnsent: true }) }),
  };
}
