const SLICE_TIME = 25;

/** Lets the page draw and answer. Unlike a timer, a message is not slowed in a background tab. */
function breathe(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
}

interface SliceOptions {
  /** Called between slices, with the number of items so far. */
  onProgress?(count: number): void;
  signal?: AbortSignal;
}

/** Collects a lazy sequence in slices of time, so that the page stays responsive. Once aborted, it never settles. */
export async function inSlices<T>(items: Iterable<T>, { onProgress, signal }: SliceOptions = {}): Promise<T[]> {
  const results: T[] = [];
  let due = performance.now() + SLICE_TIME;
  for (const item of items) {
    results.push(item);
    if (performance.now() < due) continue;
    onProgress?.(results.length);
    await breathe();
    if (signal?.aborted) return new Promise(() => {});
    due = performance.now() + SLICE_TIME;
  }
  return results;
}

/** Like `items.map`, but each result is made only when it is asked for. */
export function* lazily<T, R>(items: Iterable<T>, make: (item: T) => R): Generator<R> {
  for (const item of items) yield make(item);
}
