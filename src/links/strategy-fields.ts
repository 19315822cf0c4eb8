/** A strategy's thresholds as fields of the lab's link. */
import { refuse } from '../game/bad-input.ts';
import type { Fields } from '../game/fields.ts';
import type { Rules } from '../game/types.ts';
import { parseWhole } from '../game/values.ts';
import { rule37, simpleStrategy } from '../solver/strategies.ts';
import type { Thresholds } from '../solver/thresholds.ts';

export const STRATEGY_FIELDS = ['ask-from', 'hire-after', 'hire-from'];

export function strategyFields({ askFrom, hireAfterAnswerFrom, hireFrom }: Thresholds): Fields {
  return {
    ...(askFrom.length > 0 && { 'ask-from': `${askFrom}`, 'hire-after': `${hireAfterAnswerFrom}` }),
    'hire-from': `${hireFrom}`,
  };
}

/** What is not given comes from a plain strategy that leaves room to improve. One past the last candidate means never. */
export function parseStrategy(fields: Fields, rules: Rules): Thresholds {
  const never = rules.candidates + 1;
  const usual = strategyFields(simpleStrategy(rules, 1, never, rule37(rules).hireFrom));
  const list = (field: string, length: number): number[] => {
    const text = fields[field] ?? usual[field];
    const items = text?.split(',') ?? [];
    if (items.length !== length) refuse(field, 'thresholds', text ?? '', { length });
    return items.map((item) => parseWhole(field, item, 1, never));
  };
  const answers = rules.expert.ifBest.length;
  const [askFrom, after] = [list('ask-from', rules.asks), list('hire-after', rules.asks * answers)];
  return {
    askFrom,
    hireAfterAnswerFrom: askFrom.map((_, ask) => after.slice(ask * answers, (ask + 1) * answers)),
    hireFrom: list('hire-from', 1)[0],
  };
}

/** A strategy carried over to other rules, as far as it fits them. One that was never changed follows the rules. */
export function refitted(strategy: Thresholds, from: Rules, to: Rules): Thresholds {
  const usual = parseStrategy({}, to);
  if (JSON.stringify(strategyFields(strategy)) === JSON.stringify(strategyFields(parseStrategy({}, from))))
    return usual;
  const within = (threshold: number): number =>
    threshold > from.candidates ? to.candidates + 1 : Math.min(threshold, to.candidates);
  const rowFor = (ask: number): number => Math.min(ask, from.asks - 1);
  const sameAnswers = from.asks > 0 && from.expert.ifBest.length === to.expert.ifBest.length;
  return {
    askFrom: usual.askFrom.map((threshold, ask) => (from.asks > 0 ? within(strategy.askFrom[rowFor(ask)]) : threshold)),
    hireAfterAnswerFrom: usual.hireAfterAnswerFrom.map((row, ask) =>
      sameAnswers ? strategy.hireAfterAnswerFrom[rowFor(ask)].map(within) : row,
    ),
    hireFrom: within(strategy.hireFrom),
  };
}
