/** The one parser of rules, for links, flags, forms and rooms. Nothing past it checks them again. */
import { BadInput } from './bad-input.ts';
import { accuracyOf, yesNoExpert } from './expert.ts';
import type { Expert, Rules } from './types.ts';
import { parseChance, parseChances, parseSwitch, parseWhole, withCommas } from './values.ts';

export type Fields = Partial<Record<string, string>>;

export const RULE_FIELDS = ['candidates', 'asks', 'accuracy', 'if-best', 'if-not', 'repeats'];

/** Part of link format 1: these never change. */
export const DEFAULT_RULES: Rules = { candidates: 20, asks: 3, expert: yesNoExpert(0.85), repeats: false };

export const MAX_ASKS = 100;
export const PLAYABLE_CANDIDATES = { min: 2, max: 1000 };
export const SOLVABLE_CANDIDATES = { min: 1, max: 1_000_000 };
const MAX_CELLS = 20_000_000;
const MAX_STATES = 50_000_000;

/** The binomial coefficient. */
export function choose(from: number, count: number): number {
  let ways = 1;
  for (let i = 1; i <= count; i++) ways = (ways * (from - count + i)) / i;
  return ways;
}

/** The work of solving: table cells, or with second opinions n·C(K+M+1, M+1) states. */
export function solvingSize({ candidates, asks, expert, repeats }: Rules): number {
  const answers = expert.ifBest.length;
  return candidates * (repeats ? choose(asks + answers + 1, answers + 1) : asks + 1);
}

/** Refuses rules that take more than `limit` to solve, and says how many asks would fit. */
export function refuseOversized(rules: Rules, limit: number, prefix = ''): void {
  if (solvingSize(rules) <= limit) return;
  let asks = rules.asks;
  while (asks > 0 && solvingSize({ ...rules, asks }) > limit) asks--;
  const size = `over ${withCommas(limit)} ${rules.repeats ? 'states with repeats' : 'table cells'}`;
  throw new BadInput(
    `${prefix}asks`,
    `These rules are too large to solve (${size}): lower ${prefix}asks to ${asks} or fewer, or lower ${prefix}candidates.`,
  );
}

function parseExpert(fields: Fields, prefix: string): Expert {
  const [accuracy, best, not] = ['accuracy', 'if-best', 'if-not'].map((name) => prefix + name);
  const [accuracyText, bestText, notText] = [fields[accuracy], fields[best], fields[not]];
  if (bestText === undefined && notText === undefined) {
    return accuracyText === undefined ? DEFAULT_RULES.expert : yesNoExpert(parseChance(accuracy, accuracyText));
  }
  if (accuracyText !== undefined) {
    throw new BadInput(accuracy, `Give either ${accuracy} or the two lists ${best} and ${not}, not both.`);
  }
  if (bestText === undefined || notText === undefined) {
    const missing = bestText === undefined ? best : not;
    throw new BadInput(missing, `${missing} is missing: ${best} and ${not} are two lists of chances that go together.`);
  }
  const expert = { ifBest: parseChances(best, bestText), ifNot: parseChances(not, notText) };
  if (expert.ifBest.length !== expert.ifNot.length) {
    throw new BadInput(not, `${not} must list as many chances as ${best}, which has ${expert.ifBest.length}.`);
  }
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
  refuseOversized(rules, rules.repeats ? MAX_STATES : MAX_CELLS, prefix);
  return rules;
}

/** The inverse of parseRules. */
export function ruleFields({ candidates, asks, expert, repeats }: Rules, prefix = ''): Record<string, string> {
  const accuracy = accuracyOf(expert);
  const fields = {
    candidates,
    asks,
    ...(accuracy === null ? { 'if-best': expert.ifBest, 'if-not': expert.ifNot } : { accuracy }),
    ...(repeats ? { repeats: 1 } : {}),
  };
  return Object.fromEntries(Object.entries(fields).map(([name, value]) => [prefix + name, String(value)]));
}

/** Equal for equal rules. */
export function rulesKey({ candidates, asks, expert, repeats }: Rules): string {
  return `${candidates} ${asks} ${expert.ifBest} ${expert.ifNot} ${repeats}`;
}
