/** The figures in docs/performance.md: `npm run bench`, or `npm run bench -- solver rooms` for some of them. */
import { cpus, totalmem } from 'node:os';
import { benchArrival, benchLighthouse } from './arrival.ts';
import { benchGrading } from './grading.ts';
import { benchHeavyRules } from './heavy-rules.ts';
import { benchHistory, benchKeys, benchLab } from './latency.ts';
import { benchIdle, benchMemory, benchWeight } from './lightness.ts';
import { benchRooms } from './rooms.ts';
import { benchSolver } from './solver.ts';
import { benchSpread } from './spread.ts';
import { benchTogether } from './together.ts';

const SECTIONS: Record<string, () => Promise<void>> = {
  solver: benchSolver,
  heavy: benchHeavyRules,
  spread: benchSpread,
  weight: benchWeight,
  arrival: benchArrival,
  lighthouse: benchLighthouse,
  idle: benchIdle,
  keys: benchKeys,
  memory: benchMemory,
  history: benchHistory,
  lab: benchLab,
  grading: benchGrading,
  rooms: benchRooms,
  together: benchTogether,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
if (chosen.some((name) => !(name in SECTIONS))) {
  console.error(`The sections are ${Object.keys(SECTIONS).join(', ')}.`);
  process.exit(2);
}
console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.versions.node}`,
);
for (const name of chosen) {
  console.log(`\n${name}`);
  await SECTIONS[name]();
}
