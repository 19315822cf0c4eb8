/**
 * Work that can pause, so that a page stays responsive while it runs. At each pause it yields how far it has got,
 * from 0 to 1, or nothing if it cannot tell.
 */
export type Work<Result> = Generator<number | undefined, Result>;

/** Runs the work to its end, with no pause. */
export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Like `items.map`, for work on each item, with a pause after each. */
export function* eachOf<Item, Result>(items: Item[], work: (item: Item) => Work<Result>): Work<Result[]> {
  const results: Result[] = [];
  for (const item of items) yield results.push(yield* work(item)) / items.length;
  return results;
}
