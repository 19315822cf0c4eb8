import { RULE_FIELDS, SOLVABLE_CANDIDATES } from '../game/fields.ts';
import { parseRules } from '../game/rules.ts';
import type { Rules } from '../game/types.ts';
import { type Solution, solutionOf } from '../solver/solver.ts';
import { fieldsFromOptions, type RulesOptions, withWordedErrors } from './options.ts';

export const rulesToSolve = (options: RulesOptions): Rules =>
  parseRules(fieldsFromOptions(options, RULE_FIELDS), { range: SOLVABLE_CANDIDATES });

type FastOption = 'candidates' | 'asks' | 'accuracy' | 'ifBest' | 'ifNot' | 'stranger' | 'repeats' | 'trend';

/** The options with which there is sure to be a `hireFrom`. */
type PlainOptions = RulesOptions & { goal?: 'best' } & {
  [Name in Exclude<keyof RulesOptions, FastOption | 'goal'>]?: undefined;
};

/** The optimal policy and its win chance, for up to a million candidates. */
export function solve(options?: PlainOptions): Solution;
export function solve(options: RulesOptions): Solution<number | null>;
export function solve(options: RulesOptions = {}): Solution<number | null> {
  return withWordedErrors(() => solutionOf(rulesToSolve(options)));
}
