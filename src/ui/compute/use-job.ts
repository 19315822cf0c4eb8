import { useEffect, useMemo, useState } from 'preact/hooks';
import { solvingSize } from '../../game/size.ts';
import type { Rules } from '../../game/types.ts';
import JobWorker from './job-worker.ts?worker';
import { JOBS, type Jobs } from './jobs.ts';

/** Runs a job in a worker of its own. The function that it returns ends the worker, which is the only way to stop it. */
export function startJob<Job extends keyof Jobs, Result>(
  job: Job,
  args: Parameters<Jobs[Job]>,
  onResult: (result: Result) => void,
  onFailure: () => void,
): () => void {
  const worker = new JobWorker();
  worker.onmessage = ({ data }) => onResult(data);
  worker.onerror = onFailure;
  worker.postMessage({ job, args });
  return () => worker.terminate();
}

/** Rules up to this size solve within a frame. */
const QUICK_SIZE = 150_000;

const isRules = (argument: unknown): argument is Rules => Object(argument).candidates !== undefined;

/** A job's result: at once for small rules, and from a worker for large ones, with undefined until then. */
export function useJob<Job extends keyof Jobs>(
  job: Job,
  ...args: Parameters<Jobs[Job]>
): ReturnType<Jobs[Job]> | undefined {
  const key = JSON.stringify(args);
  const run = (): ReturnType<Jobs[Job]> => Reflect.apply(JOBS[job], null, args);
  const quick = useMemo(
    () => ([...args].filter(isRules).every((rules) => solvingSize(rules) <= QUICK_SIZE) ? run() : undefined),
    [key],
  );
  const [slow, setSlow] = useState<{ key: string; result: ReturnType<Jobs[Job]> }>();
  useEffect(() => {
    const take = (result: ReturnType<Jobs[Job]>): void => setSlow({ key, result });
    return quick === undefined ? startJob(job, args, take, () => take(run())) : undefined;
  }, [key]);
  return quick ?? (slow?.key === key ? slow.result : undefined);
}
