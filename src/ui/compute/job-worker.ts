import { JOBS, type Jobs } from './jobs.ts';

addEventListener('message', ({ data }: MessageEvent<{ job: keyof Jobs; args: unknown[] }>) => {
  postMessage(Reflect.apply(JOBS[data.job], null, data.args));
});
