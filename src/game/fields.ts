/**
 * The one table of the fields that set rules. Links and their format, the command's flags, the library's options, a
 * room's body and the rules form all follow from it. docs/architecture.md says how to add one.
 */
import { parseGoal } from './goal.ts';
import { parseAccuracies, parseChance, parseChances, parseSwitch, parseTrend, parseWhole } from './values.ts';

/** Values as they are typed, by the names that they have in a link. */
export type Fields = Partial<Record<string, string>>;

export const MAX_ASKS = 100;
export const PLAYABLE_CANDIDATES = { min: 2, max: 1000 };
export const SOLVABLE_CANDIDATES = { min: 1, max: 1_000_000 };

export type CandidateRange = typeof PLAYABLE_CANDIDATES;

interface RuleField {
  /** It decides the control in a form, and what `--help` shows after the flag. */
  input: 'number' | 'chance' | 'list' | 'switch' | 'goal';
  /**
   * The lowest link format that can hold it. An older page refuses that format, and so never plays other rules.
   * `NEWEST_FORMAT`, in links/link.ts, is the highest so far.
   */
  format: number;
  /** Throws a BadInput that names `field`. */
  parse(field: string, text: string, range: CandidateRange): unknown;
}

/** In the order of a link. A result's check value depends on that order, so new fields go last. */
export const RULE_TABLE = {
  /** How many arrive. 20 if left out. */
  candidates: { input: 'number', format: 1, parse: (field, text, { min, max }) => parseWhole(field, text, min, max) },
  /** The budget of asks. 3 if left out. */
  asks: { input: 'number', format: 1, parse: (field, text) => parseWhole(field, text, 0, MAX_ASKS) },
  /** How often a yes/no expert is right. 0.85 if left out. */
  accuracy: { input: 'chance', format: 1, parse: parseChance },
  /** In place of `accuracy`: the chance of each answer about a winner, from the most favourable. */
  'if-best': { input: 'list', format: 1, parse: parseChances },
  /** The chance of each answer about anyone else. */
  'if-not': { input: 'list', format: 1, parse: parseChances },
  /** In place of any other expert: the 2 to 4 accuracies that a stranger may have. One is drawn for each round. */
  stranger: { input: 'list', format: 2, parse: parseAccuracies },
  /** Second opinions: a candidate may be asked about more than once. */
  repeats: { input: 'switch', format: 1, parse: parseSwitch },
  /** Which true ranks win: `best`, `top-2` to `top-5`, or `second`. `best` if left out. */
  goal: { input: 'goal', format: 3, parse: parseGoal },
  /** The chance that, of two in a row, the later is better: from 0.2 to 0.8. 0.5 if left out. */
  trend: { input: 'chance', format: 4, parse: parseTrend },
} as const satisfies Record<string, RuleField>;

export type RuleName = keyof typeof RULE_TABLE;
export type RuleValues = { -readonly [Name in RuleName]?: ReturnType<(typeof RULE_TABLE)[Name]['parse']> };

export const RULE_FIELDS = Object.keys(RULE_TABLE) as RuleName[];

/** These describe the expert between them. Every other field is the property of `Rules` that has its name. */
export const EXPERT_FIELDS = ['accuracy', 'if-best', 'if-not', 'stranger'] as const satisfies RuleName[];

/** Parses the fields that are given. Each has `prefix` before its name. */
export function parseValues(fields: Fields, prefix: string, range: CandidateRange): RuleValues {
  const entries = RULE_FIELDS.flatMap((name) => {
    const text = fields[prefix + name];
    const { parse }: RuleField = RULE_TABLE[name];
    const value = text === undefined ? undefined : parse(prefix + name, text, range);
    return value === undefined ? [] : [[name, value]];
  });
  return Object.fromEntries(entries);
}

/** The inverse of `parseValues`. A switch that is off is left out. */
export function writeValues(values: RuleValues, prefix: string): Record<string, string> {
  const given = RULE_FIELDS.filter((name) => values[name] !== undefined && values[name] !== false);
  return Object.fromEntries(given.map((name) => [prefix + name, values[name] === true ? '1' : `${values[name]}`]));
}
