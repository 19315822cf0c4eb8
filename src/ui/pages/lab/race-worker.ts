import type { Rules } from '../../../game/types.ts';
import { type Runner, race } from '../../../solver/race.ts';

export interface RaceOrder {
  rules: Rules;
  seed: string;
  runners: Runner[];
  rounds: number;
}

export interface RaceReport {
  rounds: number;
  wins: number[];
}

/** Reports come a quarter further apart each time, which is even on the chart, and at least 40 times in all. */
addEventListener('message', ({ data: { rules, seed, runners, rounds } }: MessageEvent<RaceOrder>) => {
  const totals = race(rules, seed, runners);
  let due = 10;
  for (let round = 1; round <= rounds; round++) {
    const wins = totals.next().value;
    if (round < due && round < rounds) continue;
    postMessage({ rounds: round, wins } satisfies RaceReport);
    due = round + Math.ceil(Math.min(round / 4, rounds / 40));
  }
});
