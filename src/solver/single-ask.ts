/** The paper's own problem: one ask about each candidate. */
import type { Rules } from '../game/types.ts';
import type { Kind } from './kind.ts';
import { solverFromTable } from './known-expert.ts';
import { sweep, type Thresholds } from './table.ts';

/** The best thresholds for one ask per candidate, in two rows of memory however many asks there are. */
export function thresholdsFor(rules: Rules): Thresholds & { winChance: number } {
  const rows = [new Float64Array(rules.candidates + 1), new Float64Array(rules.candidates + 1)];
  return sweep(rules, (asksLeft) => rows[asksLeft % 2]);
}

export const SINGLE_ASK: Kind = {
  *solve(rules) {
    const { ifBest, ifNot } = rules.expert;
    const wait = Array.from({ length: rules.asks + 1 }, () => new Float64Array(rules.candidates + 1));
    sweep(rules, (asksLeft) => wait[asksLeft]);
    yield;
    return solverFromTable(rules, wait, (t, asksLeft, hire, passScale) => {
      const passAfter = passScale * wait[asksLeft - 1][t];
      let ask = 0;
      for (let m = 0; m < ifBest.length; m++) ask += Math.max(ifBest[m] * hire, ifNot[m] * passAfter);
      return ask;
    });
  },
  thresholds: thresholdsFor,
  statesAtLeader: () => 0,
};
