import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Work } from '../../game/work.ts';
import { inSlices, oneSlice } from '../../slices.ts';

/**
 * The result of some work: at once if it is quick, and otherwise undefined until it has been done in slices.
 * The component is drawn again each time that the work gives its progress.
 */
export function useWork<T>(start: () => Work<T>, inputs: unknown[]): T | undefined {
  const run = useMemo(() => {
    const work = start();
    return { work, step: oneSlice(work) };
  }, inputs);
  const [drawn, redraw] = useState<{ failure?: unknown }>({});
  useEffect(() => {
    if (run.step.done) return undefined;
    const stop = new AbortController();
    inSlices(run.work, { signal: stop.signal, onProgress: () => redraw({}) }).then(
      (value) => {
        run.step = { done: true, value };
        redraw({});
      },
      (failure) => redraw({ failure }),
    );
    return () => stop.abort();
  }, [run]);
  if (drawn.failure) throw drawn.failure;
  return run.step.done ? run.step.value : undefined;
}
