/** A game's rules, in a line. */
import { partsOf } from '../game/challenge.ts';
import { mayAskAgain } from '../game/expert.ts';
import { isForBest } from '../game/goal.ts';
import type { Rules, Schedule } from '../game/types.ts';
import catalogue from './en/rules-text.json';
import { reliabilityOf } from './experts.ts';
import { aboutGoal } from './goals.ts';
import { wordsOf } from './say.ts';

const t = wordsOf('rules-text', catalogue);

function expertRulesText(rules: Rules): string {
  const candidates = t('rules.candidates', { count: rules.candidates });
  if (rules.asks === 0) return t('rules.noExpert', { candidates });
  const [kind, blanks] = reliabilityOf(rules.expert);
  const expert = t(`inBrackets.${kind}`, blanks);
  return t(mayAskAgain(rules) ? 'rules.secondOpinions' : 'rules.expert', { candidates, count: rules.asks, expert });
}

export function rulesText(rules: Rules): string {
  const text = expertRulesText(rules);
  return isForBest(rules) ? text : t('rules.withGoal', { rules: text, ...aboutGoal(rules) });
}

/** "5 rounds of 20 candidates, no expert; then 5 rounds of…" */
function scheduleText(schedule: Schedule): string {
  const [first, second] = partsOf(schedule).map(({ rules, firstRound, lastRound }) =>
    t('part', { count: lastRound - firstRound + 1, rules: rulesText(rules) }),
  );
  return second ? t('twoParts', { first, second }) : first;
}

export function scheduleSentence(schedule: Schedule): string {
  const { calls, plan, rounds } = schedule;
  if (plan) return t(plan[0] === 'whole' ? 'level' : 'mixedCalls', { calls: rounds - Number(plan[0] === 'whole') });
  return t(calls ? 'calls' : 'schedule', { schedule: scheduleText(schedule) });
}
