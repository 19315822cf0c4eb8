/** What a kind of expert has to supply. docs/architecture.md says how to add one. */
import type { Position, Rules } from '../game/types.ts';
import type { Work } from '../game/work.ts';
import type { Thresholds } from './table.ts';

/** The win chance after each legal move, with perfect play from then on. Hiring's is the chance of being the best. */
export interface Values {
  hire: number;
  pass: number;
  ask?: number;
}

/** One set of rules, solved. */
export interface Solver {
  rules: Rules;
  winChance: number;
  /** The perfect win chance for each budget from none up to the rules' own. */
  winChanceByAsks: number[];
  valuesAt(position: Position): Values;
}

export interface Kind {
  solve(rules: Rules): Work<Solver>;
  /** Only for a kind whose optimal policy is a list of thresholds. */
  thresholds?(rules: Rules): Thresholds & { winChance: number };
  /** For a kind that can find this in less memory than `solve` takes. */
  winChance?(rules: Rules): number;
  /** The states walked to value a move at a leader: 0 where it is looked up. */
  statesAtLeader(rules: Rules): number;
}
