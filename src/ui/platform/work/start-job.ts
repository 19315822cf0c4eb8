import { isKnown } from '../../../game/expert.ts';
import { solvingSize } from '../../../game/size.ts';
import type { Rules } from '../../../game/types.ts';
import { finish, type Work } from '../../../game/work.ts';
import JobWorker from './job-worker.ts?worker';
import { JOBS, type Jobs } from './jobs.ts';
import type { Start } from './use-work.ts';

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

type JobResult<Job extends keyof Jobs> = ReturnType<Jobs[Job]>;

/** What `useWork` needs to do a job: at once for small rules, and in a worker for large ones. */
export function job<Job extends keyof Jobs>(
  name: Job,
  ...args: Parameters<Jobs[Job]>
): [Start<JobResult<Job>>, [string]] {
  function* here(): Work<JobResult<Job>> {
    yield;
    return Reflect.apply(JOBS[name], null, args);
  }
  // A stranger's curve takes a solve for each budget of asks.
  const sizeOf = (rules: Rules): number =>
    solvingSize(rules) * (name === 'curves' && !isKnown(rules.expert) ? rules.asks : 1);
  const start: Start<JobResult<Job>> = ({ signal }) => {
    if ([...args].filter(isRules).every((rules) => sizeOf(rules) <= QUICK_SIZE)) return here();
    return new Promise((resolve) => {
      // A sandboxed frame can have no worker.
      const stop = startJob(name, args, resolve, () => resolve(finish(here())));
      signal.addEventListener('abort', stop);
    });
  };
  return [start, [JSON.stringify(args)]];
}
