import { useEffect, useState } from 'preact/hooks';
import type { Task } from '../../slices.ts';

/** Runs `work` whenever `inputs` change. The last result stays in view until the next is ready. */
export function useTask<T>(
  work: (task: Task) => Promise<T>,
  inputs: unknown[],
): { result?: T; progress: number | null } {
  const [outcome, setOutcome] = useState<{ result?: T; error?: unknown }>({});
  const [progress, setProgress] = useState<number | null>(0);
  useEffect(() => {
    const stop = new AbortController();
    const finish = (next: typeof outcome): void => {
      if (stop.signal.aborted) return;
      setOutcome(next);
      setProgress(null);
    };
    work({ signal: stop.signal, onProgress: setProgress }).then(
      (result) => finish({ result }),
      (error) => finish({ error }),
    );
    return () => stop.abort();
  }, inputs);
  if (outcome.error) throw outcome.error;
  return { result: outcome.result, progress };
}
