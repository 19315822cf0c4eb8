/** Strategies raced over the real deals of a seed. */

import { dealRound } from '../game/deal.ts';
import { mayAskAgain } from '../game/expert.ts';
import { isWinner } from '../game/goal.ts';
import { positionKey } from '../game/positions.ts';
import { hireInTurns, type Player, playRound } from '../game/round.ts';
import type { Move, Position, Rules } from '../game/types.ts';
import { solverFor } from './solver.ts';
import { strategyMove } from './strategies.ts';
import type { Thresholds } from './thresholds.ts';
import { solverMove } from './values.ts';

export type Runner = Thresholds | 'solver';

const KEPT_MOVES = 500_000;

function chooserFor(rules: Rules, runner: Runner): (position: Position) => Move {
  if (runner !== 'solver') return (position) => strategyMove(rules, runner, position);
  const solver = solverFor(rules);
  if (!mayAskAgain(rules)) return (position) => solverMove(solver, position);
  // With second opinions each move takes a walk of many states, and the same positions keep coming up.
  const known = new Map<string, Move>();
  return (position) => {
    const key = positionKey(rules, position);
    const move = known.get(key) ?? solverMove(solver, position);
    if (known.size < KEPT_MOVES) known.set(key, move);
    return move;
  };
}

/** No runner has a use for someone who cannot win, so each skips wherever it would pass. */
function playerFor(rules: Rules, runner: Runner): Player {
  const choose = chooserFor(rules, runner);
  return (position) => {
    const move = choose(position);
    return move === 'pass' ? 'skip' : move;
  };
}

/** Plays rounds 1, 2, 3… without end, and yields each runner's wins so far after every round. */
export function* race(rules: Rules, seed: string, runners: Runner[]): Generator<number[], never> {
  const players = runners.map((runner) => playerFor(rules, runner));
  let totals = runners.map(() => 0);
  for (let round = 1; ; round++) {
    const deal = dealRound(rules, seed, round);
    const revealed = { rules, trueRanks: deal.trueRanks };
    const hires = players.map((player) => hireInTurns(playRound(rules, deal, player).turns));
    totals = totals.map((total, runner) => total + Number(isWinner(revealed, hires[runner])));
    yield totals;
  }
}

export interface RaceReport {
  rounds: number;
  wins: number[];
}

/** Reports come a quarter further apart each time, which is even on the chart, and at least 40 times in all. */
export function* raceReports(rules: Rules, seed: string, runners: Runner[], rounds: number): Generator<RaceReport> {
  const totals = race(rules, seed, runners);
  let due = 10;
  for (let round = 1; round <= rounds; round++) {
    const wins = totals.next().value;
    if (round < due && round < rounds) continue;
    yield { rounds: round, wins };
    due = round + Math.ceil(Math.min(round / 4, rounds / 40));
  }
}

interface Interval {
  rate: number;
  low: number;
  high: number;
}

const Z_95 = 1.959964;

/** Wilson's 95% interval for a rate, which stays sensible near 0 and 1 and for few trials. */
export function intervalOf(successes: number, trials: number): Interval {
  if (trials === 0) return { rate: 0, low: 0, high: 1 };
  const rate = successes / trials;
  const pull = Z_95 ** 2 / trials;
  const centre = (rate + pull / 2) / (1 + pull);
  const half = Math.sqrt(rate * (1 - rate) * pull + pull ** 2 / 4) / (1 + pull);
  return { rate, low: Math.max(0, centre - half), high: Math.min(1, centre + half) };
}
