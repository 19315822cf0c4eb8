/** Rules to and from their fields. Links, flags, forms and rooms all use this parser, and nothing checks them again. */

import { BadInput } from './bad-input.ts';
import { accuracyOf, strangerOf, yesNoExpert } from './expert.ts';
import {
  type CandidateRange,
  EXPERT_FIELDS,
  type Fields,
  PLAYABLE_CANDIDATES,
  parseValues,
  type RuleValues,
  writeValues,
} from './fields.ts';
import { winningRanks } from './goal.ts';
import { refuseOversized } from './size.ts';
import type { Expert, Firm, Rules } from './types.ts';

/** One ask about each candidate, and only the best of all wins. */
export const plainRules = (candidates: number, asks: number, expert: Expert): Rules => ({
  candidates,
  asks,
  expert,
  repeats: false,
});

export const withSecondOpinions = (rules: Rules): Rules => ({ ...rules, repeats: true });

/** Part of link format 1: these never change. */
export const DEFAULT_RULES = plainRules(20, 3, yesNoExpert(0.85));

function expertFrom(values: RuleValues, prefix: string): Expert {
  const { accuracy, 'if-best': ifBest, 'if-not': ifNot, stranger } = values;
  const [best, not] = [`${prefix}if-best`, `${prefix}if-not`];
  if (stranger) {
    const other = EXPERT_FIELDS.find((name) => name !== 'stranger' && name in values);
    if (other) throw new BadInput(`${prefix}stranger`, 'rules.strangerAndOther', { other: prefix + other });
    return strangerOf(stranger);
  }
  if (!ifBest && !ifNot) return accuracy === undefined ? DEFAULT_RULES.expert : yesNoExpert(accuracy);
  if (accuracy !== undefined) throw new BadInput(`${prefix}accuracy`, 'rules.twoExperts', { best, not });
  if (!ifBest || !ifNot) throw new BadInput(ifBest ? not : best, 'rules.oneList', { best, not });
  if (ifBest.length !== ifNot.length) throw new BadInput(not, 'rules.unevenLists', { best, length: ifBest.length });
  return { ifBest, ifNot };
}

interface Parsing {
  /** It stands before the name of each field. */
  prefix?: string;
  range?: CandidateRange;
  /** The largest size to accept, if that is less than can be solved. */
  limit?: number;
}

export function parseRules(fields: Fields, { prefix = '', range = PLAYABLE_CANDIDATES, limit }: Parsing = {}): Rules {
  const values = parseValues(fields, prefix, range);
  const { accuracy, 'if-best': _ifBest, 'if-not': _ifNot, stranger, ...others } = values;
  const rules: Rules = { ...DEFAULT_RULES, ...others, expert: expertFrom(values, prefix) };
  const { length: winners } = winningRanks(rules);
  if (rules.goal && rules.candidates <= winners) {
    throw new BadInput(`${prefix}candidates`, 'rules.tooFew', { fewest: winners + 1, other: `${prefix}goal` });
  }
  refuseOversized(rules, prefix, limit);
  return rules;
}

function expertValues(expert: Expert): RuleValues {
  if (expert.stranger) return { stranger: expert.stranger };
  const accuracy = accuracyOf(expert);
  return accuracy === null ? { 'if-best': expert.ifBest, 'if-not': expert.ifNot } : { accuracy };
}

/** The inverse of `parseRules`. */
export const ruleFields = ({ expert, ...others }: Rules, prefix = ''): Record<string, string> =>
  writeValues({ ...others, ...expertValues(expert) }, prefix);

const firmKeys = new WeakMap<Rules[], string>();

/** Equal for equal firms. Every move of a review asks for it, so it is written only once. */
export function firmKey({ jobs, goodHires }: Firm): string {
  const key = firmKeys.get(jobs) ?? [goodHires, ...jobs.map(rulesKey)].join(' ');
  firmKeys.set(jobs, key);
  return key;
}

/** Equal for equal rules. */
export function rulesKey(rules: Rules): string {
  const { firm } = rules;
  const own = Object.entries(ruleFields(rules)).map((field) => field.join('='));
  return [...own, ...(firm ? [firm.job, firm.needed, firmKey(firm)] : [])].join('&');
}
