/** Requests that wait for the teacher's next change. If the server dies they are only asked again, so nothing is lost. */
import { setImmediate as nextTurn } from 'node:timers/promises';

/** In milliseconds. It is shorter than the time after which a proxy, or the page, gives up on a request. */
const LONGEST_WAIT = 6000;
/** This many requests are answered at a time, so that moves still get through while a large hall is told. */
const WOKEN_IN_A_TURN = 20;

export class Waiting {
  private readonly byRoom = new Map<string, Set<() => void>>();

  forChange(code: string): Promise<void> {
    const waiters = this.byRoom.get(code) ?? new Set();
    this.byRoom.set(code, waiters);
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        if (waiters.delete(wake) && waiters.size === 0) this.byRoom.delete(code);
        resolve();
      };
      // Spread out, so that a hall that was woken together does not all ask again together.
      const timer = setTimeout(wake, LONGEST_WAIT * (0.7 + 0.3 * Math.random()));
      waiters.add(wake);
    });
  }

  async wake(code: string): Promise<void> {
    for (const [index, wake] of [...(this.byRoom.get(code) ?? [])].entries()) {
      if (index % WOKEN_IN_A_TURN === 0) await nextTurn();
      wake();
    }
  }
}
