/** The screens that end a job and a firm, which are fetched together. */
export { FirmEnding } from './firm-ending.tsx';
export { HeldJob, JobResult } from './job-result.tsx';
