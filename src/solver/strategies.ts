/** Strategies made of thresholds, and their exact win chances. They ask about a candidate at most once. */

import { leaning } from '../game/expert.ts';
import { canWin } from '../game/goal.ts';
import type { Move, Position, Rules } from '../game/types.ts';
import { lookThenLeap } from './look-and-leap.ts';
import type { Thresholds } from './thresholds.ts';

/** A threshold past the last candidate means never. A strategy with fewer rows than the budget leaves asks unused. */
export function strategyMove(rules: Rules, strategy: Thresholds, position: Position): Move {
  const { candidate, answers } = position;
  if (!canWin(rules, position)) return 'pass';
  const used = rules.asks - position.asksLeft;
  if (answers.length > 0) return candidate >= strategy.hireAfterAnswerFrom[used - 1][answers[0]] ? 'hire' : 'pass';
  if (used < strategy.askFrom.length) return candidate >= strategy.askFrom[used] ? 'ask' : 'pass';
  return candidate >= strategy.hireFrom ? 'hire' : 'pass';
}

/** The solver's recursion, with the strategy's choice in place of each maximum. */
export function winChanceOf({ candidates: n, expert }: Rules, strategy: Thresholds): number {
  const asks = strategy.askFrom.length;
  // By asks used. Rising through it leaves wait[used + 1] at the same t while wait[used] needs it.
  const wait = new Float64Array(asks + 1);
  for (let t = n; t >= 1; t--) {
    for (let used = 0; used < asks; used++) {
      if (t < strategy.askFrom[used]) continue;
      let act = 0;
      for (const [m, from] of strategy.hireAfterAnswerFrom[used].entries()) {
        act += t >= from ? expert.ifBest[m] * (t / n) : expert.ifNot[m] * wait[used + 1];
      }
      wait[used] += (act - wait[used]) / t;
    }
    if (t >= strategy.hireFrom) wait[asks] += (t / n - wait[asks]) / t;
  }
  return wait[0];
}

/** Look at the first 37% (n/e), then hire the next leader. It never asks. */
export const rule37 = ({ candidates }: Rules): Thresholds => lookThenLeap(Math.round(candidates / Math.E));

/** Ask about every leader, and hire on any answer from the warmer half. With no asks left, hire the next leader. */
export function obeyExpert({ candidates, asks, expert }: Rules): Thresholds {
  const row = expert.ifBest.map((_, answer, all) => (answer < Math.floor(all.length / 2) ? 1 : candidates + 1));
  return { askFrom: Array(asks).fill(1), hireAfterAnswerFrom: Array(asks).fill(row), hireFrom: 1 };
}

/** The same thresholds for every ask: ask from one point, and hire on a good answer at once and a bad one later. */
export function simpleStrategy(rules: Rules, askFrom: number, overruleFrom: number, hireFrom: number): Thresholds {
  const row = rules.expert.ifBest.map((_, answer) => (leaning(rules.expert, answer) > 0 ? 1 : overruleFrom));
  return { askFrom: Array(rules.asks).fill(askFrom), hireAfterAnswerFrom: Array(rules.asks).fill(row), hireFrom };
}
