/** A game's rules, in a line. */

import { mayAskAgain } from '../game/expert.ts';
import { budgetOf, firmOf } from '../game/firm.ts';
import { isForBest } from '../game/goal.ts';
import { isCall, type Part, partsOf } from '../game/schedule.ts';
import type { Rules, Schedule } from '../game/types.ts';
import catalogue from './en/rules-text.json';
import { reliabilityOf } from './experts.ts';
import { aboutGoal } from './goals.ts';
import { trendOf } from './round.ts';
import { wordsOf } from './say.ts';

const t = wordsOf('rules-text', catalogue);

function expertRulesText(rules: Rules): string {
  const candidates = t('rules.candidates', { count: rules.candidates });
  if (budgetOf(rules) === 0) return t('rules.noExpert', { candidates });
  const [kind, blanks] = reliabilityOf(rules.expert);
  const expert = t(`inBrackets.${kind}`, blanks);
  if (rules.firm) return t(mayAskAgain(rules) ? 'rules.jobAgain' : 'rules.job', { candidates, expert });
  return t(mayAskAgain(rules) ? 'rules.secondOpinions' : 'rules.expert', { candidates, count: rules.asks, expert });
}

export function rulesText(rules: Rules): string {
  const [asking, trend] = [expertRulesText(rules), trendOf(rules)];
  const text = trend ? t(`rules.${trend.way}`, { rules: asking, trend: trend.stated }) : asking;
  return isForBest(rules) ? text : t('rules.withGoal', { rules: text, ...aboutGoal(rules) });
}

/** With more parts than this, the rules are not spelt out. */
const MOST_PARTS_TOLD = 3;

/** "5 rounds of 20 candidates, no expert; then 5 rounds of…" */
const partsText = (parts: Part[]): string =>
  parts
    .map(({ rules, firstRound, lastRound }) =>
      t('part', { count: lastRound - firstRound + 1, rules: rulesText(rules) }),
    )
    .reduce((first, second) => t('twoParts', { first, second }));

export function scheduleSentence({ rounds }: Schedule): string {
  const firm = firmOf({ rounds });
  if (firm) return t('firm', { jobs: rounds.length, goodHires: firm.goodHires, purse: firm.purse });
  const [parts, calls] = [partsOf({ rounds }), rounds.filter(isCall).length];
  const isAllCalls = calls === rounds.length;
  if (calls > 1 && calls === rounds.length - 1 && !isCall(rounds[0])) return t('level', { calls });
  if (parts.length > MOST_PARTS_TOLD)
    return isAllCalls ? t('mixedCalls', { calls }) : t('mixed', { rounds: rounds.length });
  return t(isAllCalls ? 'calls' : calls > 0 ? 'someCalls' : 'schedule', { schedule: partsText(parts) });
}
