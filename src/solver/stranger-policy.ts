/** The optimal policy with a stranger, record by record, and what not knowing them costs. */

import { NO, YES } from '../game/expert.ts';
import { lowestWinningRank } from '../game/goal.ts';
import { atLeader } from '../game/round.ts';
import type { TrackRecord } from '../game/track-record.ts';
import { testsOf } from '../game/track-record.ts';
import type { Position, Rules } from '../game/types.ts';
import { canHappen, possibleExperts } from './belief.ts';
import { perfectWinChance, winChanceByInduction } from './induction.ts';
import { type Band, bandsOf } from './policy.ts';
import { solverFor } from './solver.ts';
import { solverMove } from './values.ts';

export interface TrackRecordRow extends TrackRecord {
  atLeader: Band[];
  /** This and the next list are empty when no asks are left. */
  atOthers: Band[];
  hireOn: Band<'neither' | 'yes' | 'no' | 'either'>[];
}

function rowFor(rules: Rules, record: TrackRecord): TrackRecordRow {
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
    atOthers: bands((candidate) => solverMove(solver, { ...fresh(candidate), rank: lowestWinningRank(rules) + 1 })),
    hireOn: bands((candidate) => {
      if (hires(candidate, YES)) return hires(candidate, NO) ? 'either' : 'yes';
      return hires(candidate, NO) ? 'no' : 'neither';
    }),
  };
}

/** A row for each record that can happen, of `fewest` to `most` tests. */
export function policyByTrackRecord(rules: Rules, fewest: number, most: number): TrackRecordRow[] {
  const records: TrackRecord[] = [];
  for (let tests = fewest; tests <= most; tests++) {
    for (let wrong = 0; wrong <= tests; wrong++) records.push({ right: tests - wrong, wrong });
  }
  return records.filter((record) => canHappen(rules.expert, testsOf(record))).map((record) => rowFor(rules, record));
}

/** Perfect play's win chance: told the accuracy, working it out, never testing, and with no expert. */
export function worthOfKnowing(rules: Rules): Record<'told' | 'testing' | 'neverTesting' | 'alone', number> {
  const told = possibleExperts(rules.expert).map((expert) => perfectWinChance({ ...rules, expert }));
  return {
    told: told.reduce((sum, chance) => sum + chance) / told.length,
    testing: perfectWinChance(rules),
    neverTesting: winChanceByInduction(rules, false),
    alone: perfectWinChance({ ...rules, asks: 0 }),
  };
}
