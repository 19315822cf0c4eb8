/** A stranger, whose accuracy has to be worked out from tests. docs/model.md has the recursion. */
import { NO, YES } from '../game/expert.ts';
import { tallyOf } from '../game/record.ts';
import type { Position, Rules } from '../game/types.ts';
import { finish, type Work } from '../game/work.ts';
import type { Kind, Solver, Values } from './kind.ts';
import { fillWithoutAsks } from './table.ts';

/** Records lie in order of their number of tests, and then of how many were wrong. */
const placeOf = (tests: number, wrong: number): number => (tests * (tests + 1)) / 2 + wrong;

/** The chance of any one run of answers with that record. */
function likelihoodsFor({ asks, expert }: Rules): Float64Array {
  const accuracies = expert.stranger ?? [];
  const likelihoods = new Float64Array(placeOf(asks + 1, 0));
  for (let tests = 0; tests <= asks; tests++) {
    for (let wrong = 0; wrong <= tests; wrong++) {
      const total = accuracies.reduce((sum, right) => sum + right ** (tests - wrong) * (1 - right) ** wrong, 0);
      likelihoods[placeOf(tests, wrong)] = total / accuracies.length;
    }
  }
  return likelihoods;
}

/**
 * The weight of asking about a leader. `ifRight` is the place of the record with one more right answer, and that with
 * one more wrong is next to it. A yes is right about the best, and wrong about anyone else.
 */
const askWeight = (likelihoods: Float64Array, later: Float64Array, ifRight: number, share: number): number =>
  Math.max(likelihoods[ifRight] * share, later[ifRight + 1]) +
  Math.max(likelihoods[ifRight + 1] * share, later[ifRight]);

const STATES_BETWEEN_PAUSES = 200_000;

/** Fills W[t] for each t from the last down, and returns the win chance. `rowAt` may reuse all but the row before. */
function* sweep(rules: Rules, rowAt: (t: number) => Float64Array, mayTest = true): Work<number> {
  const { candidates: n, asks } = rules;
  const likelihoods = likelihoodsFor(rules);
  const pauseEvery = Math.ceil(STATES_BETWEEN_PAUSES / likelihoods.length);
  let later = rowAt(n);
  for (let t = n; t >= 1; t--) {
    const [row, share] = [rowAt(t - 1), t / n];
    for (let tests = 0, place = 0; tests <= asks; tests++) {
      for (let wrong = 0; wrong <= tests; wrong++, place++) {
        let leader = Math.max(likelihoods[place] * share, later[place]);
        let other = later[place];
        if (tests < asks) {
          const ifRight = place + tests + 1;
          leader = Math.max(leader, askWeight(likelihoods, later, ifRight, share));
          if (mayTest) other = Math.max(other, later[ifRight] + later[ifRight + 1]);
        }
        row[place] = other + (leader - other) / t;
      }
    }
    later = row;
    if (t % pauseEvery === 0) yield;
  }
  return later[0];
}

/** In two rows of memory. Without `mayTest`, it is that of the best play that asks only about leaders. */
export function winChanceWithStranger(rules: Rules, mayTest = true): number {
  const rows = [0, 1].map(() => new Float64Array(placeOf(rules.asks + 1, 0)));
  return finish(sweep(rules, (t) => rows[t % 2], mayTest));
}

function* solve(rules: Rules): Work<Solver> {
  const { candidates: n, asks } = rules;
  const width = placeOf(asks + 1, 0);
  const table = new Float64Array((n + 1) * width);
  const rowAt = (t: number): Float64Array => table.subarray(t * width, (t + 1) * width);
  const winChance = yield* sweep(rules, rowAt);
  const likelihoods = likelihoodsFor(rules);
  const alone = new Float64Array(n + 1);
  fillWithoutAsks(alone);

  function valuesAt({ candidate: t, rank, asksLeft, leaderAnswers: [said], tests, legalMoves }: Position): Values {
    const { wrong } = tallyOf(tests);
    const count = tests.length + Number(said !== undefined);
    // The record as it would be if the present leader turned out to be the best, and if not.
    const [ifBest, ifNot] = [NO, YES].map((untrue) => placeOf(count, wrong + Number(said === untrue)));
    // Zero only where the answers cannot have been heard, and then every weight is zero too.
    const evidence = likelihoods[ifBest] * (t / n) + likelihoods[ifNot] * ((n - t) / n) || 1;
    const later = rowAt(t);
    const hire = rank === 1 ? (likelihoods[ifBest] * (t / n)) / evidence : 0;
    const pass = (asksLeft === 0 ? likelihoods[ifNot] * alone[t] : later[ifNot]) / evidence;
    if (!legalMoves.includes('ask')) return { hire, pass };
    const ifRight = ifNot + count + 1;
    const ask = rank === 1 ? askWeight(likelihoods, later, ifRight, t / n) : later[ifRight] + later[ifRight + 1];
    return { hire, pass, ask: ask / evidence };
  }
  return {
    rules,
    winChance,
    valuesAt,
    // Each budget has a table of its own, so these wait until they are wanted.
    get winChanceByAsks() {
      return Array.from({ length: asks + 1 }, (_, fewer) => winChanceWithStranger({ ...rules, asks: fewer }));
    },
  };
}

export const STRANGER: Kind = { solve, winChance: winChanceWithStranger, statesAtLeader: () => 0 };
