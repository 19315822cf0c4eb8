/** Requests that wait for the teacher's next change. If the server dies they are only asked again, so nothing is lost. */

/** In milliseconds. It is shorter than the time after which a proxy, or the page, gives up on a request. */
const LONGEST_WAIT = 6000;

export class Waiting {
  private readonly byRoom = new Map<string, Set<() => void>>();

  /** It also resolves when the time runs out. */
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

  wake(code: string): void {
    for (const wake of this.byRoom.get(code) ?? []) wake();
  }
}
