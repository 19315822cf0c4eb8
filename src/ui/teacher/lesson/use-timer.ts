import { useEffect, useRef } from 'preact/hooks';
import type { RoomProps } from '../classes/use-room-report.ts';

/** In milliseconds. The projector hears from the server several times a second, so a longer gap is a lost connection. */
const LONGEST_GAP = 3000;

/**
 * The time left to choose, if a timer is running. `onTimeUp` is called only if this page saw all of it run. Otherwise
 * the phones may have been cut off too, and the timer starts again.
 */
export function useTimer({ taught, room }: RoomProps, isChoosing: boolean, onTimeUp: () => void): number | null {
  const { endsAt, now, seconds } = room;
  const timeLeft = isChoosing && endsAt !== null ? endsAt - now : null;
  const last = useRef<{ endsAt: number | null; now: number; isBroken: boolean }>(undefined);
  // Either change is tried again at each report from the server, in case it did not get through.
  useEffect(() => {
    const before = last.current;
    const isUp = timeLeft !== null && timeLeft <= 0;
    const isBroken = before?.endsAt === endsAt ? before.isBroken || now - before.now > LONGEST_GAP : isUp;
    last.current = { endsAt, now, isBroken };
    if (timeLeft !== null && isBroken) taught.set({ seconds });
    else if (isUp) onTimeUp();
  }, [now]);
  return timeLeft;
}
