/** The positions worth a vote: ones that split the class, cost it something, and are not one question twice. */

import { canWin } from '../../game/goal.ts';
import type { Rules } from '../../game/types.ts';
import { bestMove } from '../../solver/values.ts';
import type { Debrief, SharedPosition } from './debrief.ts';

export type HardPosition = Required<SharedPosition>;

export const timesFaced = ({ moves }: SharedPosition): number => moves.pass + moves.ask + moves.hire;

export const totalCostAt = ({ costs }: SharedPosition): number => costs.pass + costs.ask + costs.hire;

/** The share of students who did not make the most popular move. */
const splitOf = (shared: SharedPosition): number => 1 - Math.max(...Object.values(shared.moves)) / timesFaced(shared);

const CLEAR_SPLIT = 0.2;
/** A position that fewer students faced would put one student's slip before the whole room. */
const FEWEST_FACED = 3;

/** What a question teaches: the right move, at a contender or not, with the same advice and the same moves on offer. */
function pointOf(rules: Rules, { example: { view }, values }: HardPosition): string {
  return [bestMove(values), canWin(rules, view), view.answers.at(-1), view.legalMoves.length].join();
}

/** Up to `count`, the best first. */
export function hardPositionsIn({ positions, rules }: Debrief, count: number): HardPosition[] {
  const all = [...positions.values()].filter((shared): shared is HardPosition => shared.example !== undefined);
  const isShared = (position: HardPosition): boolean => timesFaced(position) >= FEWEST_FACED;
  const costly = (all.some(isShared) ? all.filter(isShared) : all).sort(
    (a, b) => totalCostAt(b) * splitOf(b) - totalCostAt(a) * splitOf(a) || totalCostAt(b) - totalCostAt(a),
  );
  const chosen: HardPosition[] = [];
  const candidateOf = ({ example }: HardPosition): number => example.view.candidate;
  const splits = (position: HardPosition): boolean => splitOf(position) >= CLEAR_SPLIT;
  const isNew = (position: HardPosition): boolean =>
    chosen.every((other) => pointOf(rules, other) !== pointOf(rules, position));
  const isApart = (position: HardPosition): boolean =>
    chosen.every((other) => Math.abs(candidateOf(other) - candidateOf(position)) >= rules.candidates / 7);
  for (const tests of [[splits, isNew, isApart], [splits, isApart], [isNew, isApart], [isApart], [isNew]]) {
    for (const position of costly) {
      if (chosen.length < count && tests.every((test) => test(position))) chosen.push(position);
    }
  }
  return chosen;
}
