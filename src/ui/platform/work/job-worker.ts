import { JOBS, type Jobs } from './jobs.ts';

addEventListener('message', ({ data }: MessageEvent<{ job: keyof Jobs; args: unknown[] }>) => {
  const result = Reflect.apply(JOBS[data.job], null, data.args);
  // A race reports as it goes. Every other job has one result.
  for (const message of data.job === 'raceReports' ? result : [result]) postMessage(message);
});
