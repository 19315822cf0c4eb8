/** Requests that wait for the teacher's next change. If the server dies they are only asked again, so nothing is lost. */
import type { Room, RoomPlayer } from '../classroom/room.ts';

/** In milliseconds. It is shorter than the time after which a proxy, or the page, gives up on a request. */
const LONGEST_WAIT = 6000;

/** A room just after a change, with its players by the hashes of their keys. */
export interface Changed {
  room: Room;
  players: Map<string, RoomPlayer>;
}

export class Waiting {
  private readonly byRoom = new Map<string, Set<(changed?: Changed) => void>>();

  /** Resolves to nothing if the time runs out first, or the room is gone. */
  forChange(code: string): Promise<Changed | undefined> {
    const waiters = this.byRoom.get(code) ?? new Set();
    this.byRoom.set(code, waiters);
    return new Promise((resolve) => {
      const wake = (changed?: Changed): void => {
        clearTimeout(timer);
        if (waiters.delete(wake) && waiters.size === 0) this.byRoom.delete(code);
        resolve(changed);
      };
      // Spread out, so that a hall that was woken together does not all ask again together.
      const timer = setTimeout(wake, LONGEST_WAIT * (0.7 + 0.3 * Math.random()));
      waiters.add(wake);
    });
  }

  /** The room is read once for all who wait, and they are all answered before any move can change it. */
  wake(code: string, read: () => Changed | undefined): void {
    const waiters = [...(this.byRoom.get(code) ?? [])];
    const changed = waiters.length > 0 ? read() : undefined;
    for (const wake of waiters) wake(changed);
  }
}
