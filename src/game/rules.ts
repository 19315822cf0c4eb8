/**
 * The one parser of rules, for links, flags, forms and rooms: nothing past it checks them again. It also says which
 * kind of expert they have, and so which module solves them.
 */
import { BadInput, type Complaint } from './bad-input.ts';
import { accuracyOf, strangerOf, yesNoExpert } from './expert.ts';
import type { Expert, Rules } from './types.ts';
import { parseAccuracies, parseChance, parseChances, parseSwitch, parseWhole } from './values.ts';

export type Fields = Partial<Record<string, string>>;

export const RULE_FIELDS = ['candidates', 'asks', 'accuracy', 'if-best', 'if-not', 'stranger', 'repeats'];

/** One ask about each candidate, of an expert whose chances are known. */
export const plainRules = (candidates: number, asks: number, expert: Expert): Rules => ({
  candidates,
  asks,
  expert,
  repeats: false,
});

export const withSecondOpinions = (rules: Rules): Rules => ({ ...rules, repeats: true });

export const mayAskAgain = (rules: Rules): boolean => rules.repeats;

/** Each kind has its own way of being solved, in src/solver. */
export type KindName = 'singleAsk' | 'secondOpinions' | 'stranger';

export function kindOf({ expert, repeats }: Rules): KindName {
  if (expert.stranger) return 'stranger';
  return repeats ? 'secondOpinions' : 'singleAsk';
}

/** Part of link format 1: these never change. */
export const DEFAULT_RULES = plainRules(20, 3, yesNoExpert(0.85));

export const MAX_ASKS = 100;
export const PLAYABLE_CANDIDATES = { min: 2, max: 1000 };
export const SOLVABLE_CANDIDATES = { min: 1, max: 1_000_000 };

/** The binomial coefficient. */
export function choose(from: number, count: number): number {
  let ways = 1;
  for (let i = 1; i <= count; i++) ways = (ways * (from - count + i)) / i;
  return ways;
}

interface Effort {
  /** The table cells or states that one candidate adds. */
  perCandidate(asks: number, answers: number): number;
  limit: number;
  complaint: Complaint;
}

const EFFORT: Record<KindName, Effort> = {
  singleAsk: { perCandidate: (asks) => asks + 1, limit: 20_000_000, complaint: 'rules.tooManyCells' },
  secondOpinions: {
    perCandidate: (asks, answers) => choose(asks + answers + 1, answers + 1),
    limit: 50_000_000,
    complaint: 'rules.tooManyStates',
  },
  stranger: { perCandidate: (asks) => choose(asks + 2, 2), limit: 50_000_000, complaint: 'rules.tooManyRecords' },
};

export const solvingSize = (rules: Rules): number =>
  rules.candidates * EFFORT[kindOf(rules)].perCandidate(rules.asks, rules.expert.ifBest.length);

/** Refuses rules that take more than `limit` to solve, and says how many asks would fit. */
export function refuseOversized(rules: Rules, limit: number, prefix = ''): void {
  if (solvingSize(rules) <= limit) return;
  let asks = rules.asks;
  while (asks > 0 && solvingSize({ ...rules, asks }) > limit) asks--;
  throw new BadInput(`${prefix}asks`, EFFORT[kindOf(rules)].complaint, { limit, asks, other: `${prefix}candidates` });
}

function parseExpert(fields: Fields, prefix: string): Expert {
  const [accuracy, best, not, stranger] = ['accuracy', 'if-best', 'if-not', 'stranger'].map((name) => prefix + name);
  if (fields[stranger] !== undefined) {
    const other = [accuracy, best, not].find((name) => fields[name] !== undefined);
    if (other) throw new BadInput(stranger, 'rules.strangerAndOther', { other });
    return strangerOf(parseAccuracies(stranger, fields[stranger]));
  }
  const [accuracyText, bestText, notText] = [fields[accuracy], fields[best], fields[not]];
  if (bestText === undefined && notText === undefined) {
    return accuracyText === undefined ? DEFAULT_RULES.expert : yesNoExpert(parseChance(accuracy, accuracyText));
  }
  if (accuracyText !== undefined) throw new BadInput(accuracy, 'rules.twoExperts', { best, not });
  if (bestText === undefined || notText === undefined) {
    throw new BadInput(bestText === undefined ? best : not, 'rules.oneList', { best, not });
  }
  const expert = { ifBest: parseChances(best, bestText), ifNot: parseChances(not, notText) };
  const { length } = expert.ifBest;
  if (length !== expert.ifNot.length) throw new BadInput(not, 'rules.unevenLists', { best, length });
  return expert;
}

export function parseRules(fields: Fields, { prefix = '', range = PLAYABLE_CANDIDATES } = {}): Rules {
  const read = <T>(name: string, fallback: T, parse: (field: string, text: string) => T): T => {
    const text = fields[prefix + name];
    return text === undefined ? fallback : parse(prefix + name, text);
  };
  const rules: Rules = {
    candidates: read('candidates', DEFAULT_RULES.candidates, (f, text) => parseWhole(f, text, range.min, range.max)),
    asks: read('asks', DEFAULT_RULES.asks, (field, text) => parseWhole(field, text, 0, MAX_ASKS)),
    expert: parseExpert(fields, prefix),
    repeats: read('repeats', DEFAULT_RULES.repeats, parseSwitch),
  };
  if (rules.repeats && rules.expert.stranger) {
    throw new BadInput(`${prefix}repeats`, 'rules.strangerRepeats', { other: `${prefix}stranger` });
  }
  refuseOversized(rules, EFFORT[kindOf(rules)].limit, prefix);
  return rules;
}

function expertFields(expert: Expert): object {
  if (expert.stranger) return { stranger: expert.stranger };
  const accuracy = accuracyOf(expert);
  return accuracy === null ? { 'if-best': expert.ifBest, 'if-not': expert.ifNot } : { accuracy };
}

/** The inverse of parseRules. */
export function ruleFields({ candidates, asks, expert, repeats }: Rules, prefix = ''): Record<string, string> {
  const fields = {
    candidates,
    asks,
    ...expertFields(expert),
    ...(repeats ? { repeats: 1 } : {}),
  };
  return Object.fromEntries(Object.entries(fields).map(([name, value]) => [prefix + name, String(value)]));
}

/** Equal for equal rules. */
export function rulesKey({ candidates, asks, expert, repeats }: Rules): string {
  return `${candidates} ${asks} ${expert.ifBest} ${expert.ifNot} ${expert.stranger ?? repeats}`;
}
