/** How the server's one thread is shared, so that no room waits for another. */

import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Work } from '../game/work.ts';
import { oneSlice } from '../slices.ts';

/** In milliseconds. New requests are read after each stretch of this length. */
const TURN_TIME = 2;

/** Queues that take turns, so that a long one holds up no other. Within a lane, the order is kept. */
export class Lanes<Item> {
  private readonly queues = new Map<string, Item[]>();

  get isEmpty(): boolean {
    return this.queues.size === 0;
  }

  add(lane: string, item: Item): void {
    const queue = this.queues.get(lane);
    if (queue) queue.push(item);
    else this.queues.set(lane, [item]);
  }

  /** The item whose turn it is. If `isDone` says that it is not, it stays at the head of its lane. */
  take(isDone: (item: Item) => boolean = () => true): Item {
    const [[lane, queue]] = this.queues;
    const [item] = queue;
    if (isDone(item)) queue.shift();
    // Moving a lane to the back is slow, and mostly there is no other.
    if (this.queues.size === 1 && queue.length > 0) return item;
    this.queues.delete(lane);
    if (queue.length > 0) this.queues.set(lane, queue);
    return item;
  }
}

/** Runs long work, and crowds of short work, in slices between requests. */
export class Turns {
  /** Each runs one slice of its work, and returns whether that was the last. */
  private readonly slices = new Lanes<() => boolean>();
  private isServing = false;

  run<Result>(lane: string, work: Work<Result>): Promise<Result> {
    return this.add(lane, () => oneSlice(work, TURN_TIME));
  }

  /** For work that is short, but that a whole hall asks for at once. */
  soon<Result>(lane: string, work: () => Result): Promise<Result> {
    return this.add(lane, () => ({ done: true, value: work() }));
  }

  private add<Result>(lane: string, slice: () => IteratorResult<unknown, Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.slices.add(lane, () => {
        try {
          const step = slice();
          if (step.done) resolve(step.value);
          return Boolean(step.done);
        } catch (error) {
          reject(error);
          return true;
        }
      });
      if (!this.isServing) void this.serve();
    });
  }

  private async serve(): Promise<void> {
    this.isServing = true;
    while (!this.slices.isEmpty) {
      await nextTurn();
      const due = performance.now() + TURN_TIME;
      while (!this.slices.isEmpty && performance.now() < due) {
        this.slices.take((slice) => slice());
        // The reply is written before this tick, so that its time counts against the turn too.
        await new Promise((resolve) => process.nextTick(resolve));
      }
    }
    this.isServing = false;
  }
}
