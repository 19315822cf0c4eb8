/** The optimal policy with a stranger, record by record, and what not knowing them costs. */
import { NO, YES, yesNoExpert } from '../game/expert.ts';
import { type Tally, testsOf } from '../game/record.ts';
import { atLeader } from '../game/round.ts';
import type { Position, Rules } from '../game/types.ts';
import { canHappen } from './belief.ts';
import { type Band, bandsOf } from './policy.ts';
import { thresholdsFor } from './single-ask.ts';
import { solverFor, solverMove } from './solver.ts';
import { winChanceWithStranger } from './stranger.ts';

export interface RecordRow extends Tally {
  atLeader: Band[];
  /** These two are empty with no asks left. */
  atOthers: Band[];
  hireOn: Band<'neither' | 'yes' | 'no' | 'either'>[];
}

function rowFor(rules: Rules, record: Tally): RecordRow {
  const [solver, tests] = [solverFor(rules), testsOf(record)];
  const asksLeft = rules.asks - tests.length;
  const bands = <T>(valueAt: (candidate: number) => T): Band<T>[] => bandsOf(rules.candidates, valueAt);
  const fresh = (candidate: number): Position => atLeader(rules, candidate, asksLeft, [], tests);
  const hires = (candidate: number, answer: number): boolean =>
    solverMove(solver, atLeader(rules, candidate, asksLeft - 1, [answer], tests)) === 'hire';
  const row = { ...record, atLeader: bands((candidate) => solverMove(solver, fresh(candidate))) };
  if (asksLeft === 0) return { ...row, atOthers: [], hireOn: [] };
  return {
    ...row,
    atOthers: bands((candidate) => solverMove(solver, { ...fresh(candidate), rank: 2 })),
    hireOn: bands((candidate) => {
      if (hires(candidate, YES)) return hires(candidate, NO) ? 'either' : 'yes';
      return hires(candidate, NO) ? 'no' : 'neither';
    }),
  };
}

/** A row for each record that can happen, of `fewest` to `most` tests. */
export function policyByRecord(rules: Rules, fewest: number, most: number): RecordRow[] {
  const records: Tally[] = [];
  for (let tests = fewest; tests <= most; tests++) {
    for (let wrong = 0; wrong <= tests; wrong++) records.push({ right: tests - wrong, wrong });
  }
  return records.filter((record) => canHappen(rules.expert, testsOf(record))).map((record) => rowFor(rules, record));
}

/** Perfect play's win chance: told the accuracy, working it out, never testing, and with no expert. */
export function worthOfKnowing(rules: Rules): Record<'told' | 'testing' | 'neverTesting' | 'alone', number> {
  const told = (rules.expert.stranger ?? []).map(
    (each) => thresholdsFor({ ...rules, expert: yesNoExpert(each) }).winChance,
  );
  return {
    told: told.reduce((sum, chance) => sum + chance) / told.length,
    testing: winChanceWithStranger(rules),
    neverTesting: winChanceWithStranger(rules, false),
    alone: winChanceWithStranger({ ...rules, asks: 0 }),
  };
}
