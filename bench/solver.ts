import { execFileSync } from 'node:child_process';
import { COMMAND, medianTimes, ms, report } from './measure.ts';

/** The least that fills the table: one step of the recursion for each cell, with no expert and no thresholds. */
const BARE_LOOP = `
  const n = 1e6, table = new Float64Array(11 * (n + 1));
  for (let row = 0; row < table.length; row += n + 1)
    for (let t = n; t >= 1; t--) table[row + t - 1] = table[row + t] + (t / n - table[row + t]) / t;
  console.log(table[0]);`;

const node =
  (...args: string[]) =>
  (): unknown =>
    execFileSync(process.execPath, args);
const solve = (flags: string): (() => unknown) => node(COMMAND, 'solve', '--json', ...flags.split(' '));

/** One kind of expert at some sizes, beside the same command on trivial rules. */
async function benchKind(kind: string, flags: string, sizes: Record<string, string>): Promise<void> {
  const jobs = ['2 --asks 0', ...Object.values(sizes)].map((size) => solve(`${flags} --candidates ${size}`));
  const [startUp, ...times] = await medianTimes(9, ...jobs);
  for (const [index, what] of Object.keys(sizes).entries()) {
    report(`${kind}, ${what}`, `${ms(times[index])}; start-up alone ${ms(startUp)}`);
  }
}

/** Whole processes, start-up included. */
export async function benchSolver(): Promise<void> {
  const [million, bare] = await medianTimes(15, solve('--candidates 1000000 --asks 10'), node('-e', BARE_LOOP));
  report(
    'solve, 1,000,000 candidates, 10 asks',
    `${ms(million)}; bare loop ${ms(bare)}; ratio ${(million / bare).toFixed(2)}`,
  );
  await benchKind('a stranger', '--stranger 0.9,0.1', {
    '1,000 candidates, 30 asks': '1000 --asks 30',
    '10,000 and 30 (10× the states)': '10000 --asks 30',
    '1,000 and 98 (10× the states)': '1000 --asks 98',
  });
  await benchKind('second opinions', '--repeats', {
    '100 candidates, 30 asks': '100 --asks 30',
    '1,000 and 30 (10× the states)': '1000 --asks 30',
    '100 and 66 (10× the states)': '100 --asks 66',
  });
  await benchKind('another goal', '--accuracy 0.85', {
    'the top 3 of 100, 10 asks': '100 --asks 10 --goal top-3',
    'the top 5 of 20, 3 asks': '20 --asks 3 --goal top-5',
  });
}
