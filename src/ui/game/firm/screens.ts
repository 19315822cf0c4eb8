/** The screens that end a job and a firm, which are fetched together. */

// The stage asks for its scene only when it must draw it, which would be too late.
import('../../../stage/scenes/building-scene.ts').catch(() => {});

export { FirmEnding } from './firm-ending.tsx';
export { HeldJob, JobResult } from './job-result.tsx';
export { hasEnded } from './staffing.ts';
