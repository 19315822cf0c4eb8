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

/**
 * The same, for an input that keeps changing. The latest is taken only once the last is done, or a large class on a slow
 * laptop would never finish.
 */
export function useTaskOn<Input, T>(
  input: Input,
  work: (input: Input, task: Task) => Promise<T>,
  inputs: unknown[],
): T | undefined {
  const [taken, setTaken] = useState(input);
  const { result } = useTask(async (task) => ({ taken, value: await work(taken, task) }), [taken, ...inputs]);
  useEffect(() => {
    if (result && result.taken === taken) setTaken(input);
  }, [input, result]);
  return result?.value;
}
