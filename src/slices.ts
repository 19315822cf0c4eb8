/** Long work is done in short slices, so that a key or a tap never waits long. The stage and the pages both use this. */

import type { Work } from './game/work.ts';

/** In milliseconds. */
const SLICE_TIME = 10;

/** Lets the page draw and answer. Unlike a timer, a message is not made to wait, even in a background tab. */
export function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
}

/** After the next frame has gone to the screen. */
export const nextFrame = (): Promise<unknown> => new Promise(requestAnimationFrame).then(nextTask);

/** Runs the work for one slice of time. If that does not finish it, the value is the last progress that it gave. */
export function oneSlice<T>(work: Work<T>, time = SLICE_TIME): IteratorResult<number | undefined, T> {
  const due = performance.now() + time;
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
  sliceTime?: number;
  /** What to wait for between two slices. */
  pause?(): Promise<unknown>;
}

/** Once the task is aborted, the promise never settles. */
export async function inSlices<T>(work: Work<T>, task: Task = {}): Promise<T> {
  const { signal, onProgress, sliceTime, pause = nextTask } = task;
  while (!signal?.aborted) {
    const step = oneSlice(work, sliceTime);
    if (step.done) return step.value;
    if (step.value !== undefined && onProgress) {
      // What the page draws for it gets a task of its own.
      await pause();
      onProgress(step.value);
    }
    await pause();
  }
  return new Promise(() => {});
}
