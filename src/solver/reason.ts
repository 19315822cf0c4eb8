/** Why one move is better than another. The rule of thumb, the bars and the steps of Why? are all made from this. */

import type { Move, Position, Rules } from '../game/types.ts';
import type { Work } from '../game/work.ts';
import { bandsAround } from './bands.ts';
import { branchesAt } from './odds.ts';
import { type Comparison, isLevel, type RuleOfThumb, ruleOfThumb } from './rule-of-thumb.ts';
import { solving } from './solver.ts';
import { bestMove, costOf, type Values } from './values.ts';

export interface Reason extends Comparison {
  rules: Rules;
  position: Position;
  rule: RuleOfThumb;
}

/** The move to set against the best one: the one that was made, or else the best of those that cost something. */
function rivalMove(values: Values, { legalMoves }: Position, made?: Move): Move {
  const others = legalMoves.filter((move) => move !== bestMove(values));
  const costly = others
    .filter((move) => costOf(values, move) > 0)
    .sort((a, b) => costOf(values, a) - costOf(values, b));
  return others.find((move) => move === made) ?? costly[0] ?? others.filter((move) => move !== 'ask')[0];
}

/** The best move if this were a lone round, with the asks that are left. */
function* moveAlone(rules: Rules, position: Position): Work<Move> {
  return bestMove((yield* solving({ ...rules, firm: undefined })).valuesAt(position));
}

/** A firm or a trend is named where it is what turns the best move round. */
function* ruleOfSetting(rules: Rules, position: Position, comparison: Comparison): Work<RuleOfThumb | undefined> {
  const { better, worse, values } = comparison;
  if ((!rules.firm && !rules.trend) || isLevel(comparison)) return undefined;
  const alone = yield* moveAlone(rules, position);
  if (alone !== better) return alone === 'ask' && worse === 'ask' ? 'ask.forLaterJobs' : undefined;
  if (!rules.trend || values.winnerChance === 0) return undefined;
  const passesWithout = (yield* moveAlone({ ...rules, trend: undefined }, position)) === 'pass';
  if (rules.trend > 0.5) return better === 'pass' && !passesWithout ? 'trend.wait' : undefined;
  return worse === 'pass' && passesWithout ? 'trend.leap' : undefined;
}

export function* reasonFor(rules: Rules, position: Position, made?: Move): Work<Reason> {
  const solver = yield* solving(rules);
  const values = solver.valuesAt(position);
  const [better, worse] = [bestMove(values), rivalMove(values, position, made)];
  const bands = yield* bandsAround(solver, position, better);
  const branches = [better, worse].includes('ask') ? branchesAt(solver, position) : [];
  const comparison = { values, better, worse, bands, branches };
  const rule = (yield* ruleOfSetting(rules, position, comparison)) ?? ruleOfThumb(rules, position, comparison);
  return { ...comparison, rules, position, rule };
}
