import type { Work } from '../../game/work.ts';
import { nextTask } from '../../stage/turns.ts';

const SLICE_TIME = 25;

/** Runs the work for one slice of time. If that does not finish it, the value is the last progress that it gave. */
export function oneSlice<T>(work: Work<T>): IteratorResult<number | undefined, T> {
  const due = performance.now() + SLICE_TIME;
  let progress: number | undefined;
  do {
    const step = work.next();
    if (step.done) return step;
    progress = step.value ?? progress;
  } while (performance.now() < due);
  return { value: progress };
}

export interface Task {
  signal?: AbortSignal;
  /** From 0 to 1. */
  onProgress?(share: number): void;
}

/** Runs the work in slices of time, so that the page stays responsive. Once aborted, it never settles. */
export async function inSlices<T>(work: Work<T>, { onProgress, signal }: Task = {}): Promise<T> {
  while (!signal?.aborted) {
    const step = oneSlice(work);
    if (step.done) return step.value;
    if (step.value !== undefined) onProgress?.(step.value);
    await nextTask();
  }
  return new Promise(() => {});
}

/** Like `items.map`, with a pause after each. */
export function* mapping<T, R>(items: T[], make: (item: T) => R): Work<R[]> {
  const results: R[] = [];
  for (const item of items) yield results.push(make(item)) / items.length;
  return results;
}

/** For a loop that awaits already: call the result in each turn, and it lets the page breathe once a slice. */
export function pacer(): () => Promise<void> {
  let due = performance.now() + SLICE_TIME;
  return async () => {
    if (performance.now() < due) return;
    await nextTask();
    due = performance.now() + SLICE_TIME;
  };
}
