/** The figures in docs/performance.md: `npm run bench`, `npm run bench -- quick`, or `npm run bench -- solver rooms`. */
import { cpus, totalmem } from 'node:os';
import { benchArrival, benchCalls } from './arrival.ts';
import { benchCrowding } from './crowding.ts';
import { benchFirms } from './firms.ts';
import { benchGrading } from './grading.ts';
import { benchHeavyRules } from './heavy-rules.ts';
import { benchBareWall, benchHistory, benchKeys, benchLab } from './latency.ts';
import { benchLighthouse } from './lighthouse.ts';
import { benchIdle, benchMemory, benchWeight } from './lightness.ts';
import { IS_QUICK } from './measure.ts';
import { benchRooms } from './rooms.ts';
import { benchSolver } from './solver.ts';
import { benchSpread } from './spread.ts';
import { benchTasks } from './tasks.ts';
import { benchGuesses, benchTogether } from './together.ts';

const SECTIONS: Record<string, () => Promise<void>> = {
  solver: benchSolver,
  firms: benchFirms,
  heavy: benchHeavyRules,
  spread: benchSpread,
  weight: benchWeight,
  arrival: benchArrival,
  calls: benchCalls,
  wall: benchBareWall,
  lighthouse: benchLighthouse,
  idle: benchIdle,
  keys: benchKeys,
  tasks: benchTasks,
  memory: benchMemory,
  history: benchHistory,
  lab: benchLab,
  grading: benchGrading,
  rooms: benchRooms,
  together: benchTogether,
  guesses: benchGuesses,
  crowding: benchCrowding,
};

const QUICK_SECTIONS = ['solver', 'weight', 'arrival', 'calls', 'wall', 'keys', 'rooms', 'together'];

const named = process.argv.slice(2).filter((name) => name !== 'quick');
const chosen = named.length > 0 ? named : IS_QUICK ? QUICK_SECTIONS : Object.keys(SECTIONS);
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
