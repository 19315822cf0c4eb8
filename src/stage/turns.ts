/** Taking turns with the page, so that a key never waits long for the stage. */

const SLICE_TIME = 5;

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

export async function inSlices(
  work: Generator<void>,
  signal: AbortSignal,
  pause: () => Promise<unknown>,
): Promise<void> {
  let due = performance.now() + SLICE_TIME;
  while (!signal.aborted && !work.next().done) {
    if (performance.now() < due) continue;
    await pause();
    due = performance.now() + SLICE_TIME;
  }
}
