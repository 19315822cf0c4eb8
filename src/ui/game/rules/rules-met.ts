/** Which of the game's rules this player has played under, so that one that is new can be explained. */

import { lookOf } from '../../../game/characters.ts';
import { mayAskAgain } from '../../../game/expert.ts';
import { isForBest, winningRanks } from '../../../game/goal.ts';
import type { Rules } from '../../../game/types.ts';
import { settings } from '../../platform/storage/settings.ts';

const SPECIAL_EXPERTS = ['liar', 'flatterer', 'critic', 'hedger', 'honestOrLiar'] as const;

export type RuleName = 'ranks' | 'asks' | 'again' | 'top' | 'second' | (typeof SPECIAL_EXPERTS)[number];

function rulesIn(rules: Rules): RuleName[] {
  const names: RuleName[] = ['ranks'];
  if (!isForBest(rules)) names.push(winningRanks(rules).length > 1 ? 'top' : 'second');
  if (rules.asks === 0) return names;
  names.push('asks', ...SPECIAL_EXPERTS.filter((look) => look === lookOf(rules.expert)));
  return mayAskAgain(rules) ? [...names, 'again'] : names;
}

export const rulesNotMet = (rules: Rules): RuleName[] =>
  rulesIn(rules).filter((name) => !settings.stored().rulesMet.split(' ').includes(name));

export function noteRulesMet(rules: Rules): void {
  const added = rulesNotMet(rules);
  if (added.length > 0) settings.change({ rulesMet: [settings.stored().rulesMet, ...added].join(' ').trim() });
}
