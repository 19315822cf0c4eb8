import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Work } from '../../../game/work.ts';
import { inSlices, nextTask, oneSlice, type Task } from '../../../slices.ts';

export type Start<T> = (task: Required<Pick<Task, 'signal' | 'onProgress'>>) => Work<T> | Promise<T>;

export interface Worked<T> {
  /** The result for the present inputs. Work that fits in one slice has it at once. */
  result?: T;
  /** The same, or until then the result for the inputs before. */
  latest?: T;
  /** From 0 to 1, or null once the work is done. */
  progress: number | null;
}

/** In milliseconds. It is short, because it shares its task with the building of a screen. */
const FIRST_SLICE_TIME = 4;

interface Run<T> extends Worked<T> {
  failure?: unknown;
  stop: AbortController;
}

function runOf<T>(start: Start<T>, latest: T | undefined, onChange: () => void): Run<T> {
  const run: Run<T> = { latest, progress: 0, stop: new AbortController() };
  const { signal } = run.stop;
  const report = (changes: Partial<Run<T>>): void => {
    if (signal.aborted) return;
    Object.assign(run, changes);
    onChange();
  };
  const doneWith = (result: T): Worked<T> => ({ result, latest: result, progress: null });
  const task = { signal, onProgress: (progress: number) => report({ progress }) };
  const work = start(task);
  const first = work instanceof Promise ? undefined : oneSlice(work, FIRST_SLICE_TIME);
  if (first?.done) return Object.assign(run, doneWith(first.value));
  (work instanceof Promise
    ? work
    : nextTask()
        .then(() => inSlices(work, task))
        .finally(nextTask)
  ).then(
    (result) => report(doneWith(result)),
    (failure) => report({ failure }),
  );
  return run;
}

/**
 * Does long work without holding up the page, and starts again when `inputs` change. A change of `live` waits for the work
 * in hand, or a large class that keeps moving would never be graded. A failure goes to the nearest error boundary.
 */
export function useWork<T>(start: Start<T>, inputs: unknown[], live?: unknown): Worked<T> {
  const [, redraw] = useState({});
  const last = useRef<{ run: Run<T>; live: unknown }>(undefined);
  const taken = last.current && last.current.run.progress !== null ? last.current.live : live;
  const run = useMemo(() => runOf(start, last.current?.run.latest, () => redraw({})), [taken, ...inputs]);
  last.current = { run, live: taken };
  useLayoutEffect(() => () => run.stop.abort(), [run]);
  if (run.failure) throw run.failure;
  return run;
}
