/** One position as a link, to send to a friend. It holds only what could be seen there, so it gives no deal away. */

import { BadInput, orBadInput } from '../game/bad-input.ts';
import { streamFor } from '../game/chance.ts';
import { RULE_FIELDS } from '../game/fields.ts';
import { lowestWinningRank } from '../game/goal.ts';
import { answersAbout } from '../game/round.ts';
import { parseRules, ruleFields } from '../game/rules.ts';
import type { Rules, Seen, View } from '../game/types.ts';
import { parseSeed } from '../game/values.ts';
import { possibilitiesAt } from '../solver/belief.ts';
import { viewAfter } from '../solver/deal-from.ts';
import { checkVersion, damaged, fieldsOf, formatOf, NEWEST_FORMAT } from './link.ts';
import { type Pairs, writeQuery } from './query.ts';

/** The seed comes last, so that a link that is cut short is known for one. */
export function callLink(rules: Rules, { ranks, heard }: Seen, seed: string): string {
  const line = ranks.flatMap((rank, index) => {
    const answers = answersAbout(heard, index + 1);
    const matters = rank <= lowestWinningRank(rules) || answers.length > 0 || index === ranks.length - 1;
    return matters ? [index + 1, rank, ...answers].join('.') : [];
  });
  const fields = ruleFields(rules);
  return writeQuery({ page: 'call', v: formatOf({ ...fields, calls: '1' }), ...fields, line: line.join('-'), seed });
}

/** Those whom the line leaves out could never win, and are given any lower rank. */
export function seenIn(rules: Rules, line: string, seed: string): Seen {
  if (!/^\d{1,4}(\.\d{1,4})+(-\d{1,4}(\.\d{1,4})+)*$/.test(line)) throw damaged();
  const [random, places] = [streamFor(`line:${seed}`), lowestWinningRank(rules)];
  const { ranks, heard }: Seen = { ranks: [], heard: [] };
  for (const [candidate, rank, ...answers] of line.split('-').map((each) => each.split('.').map(Number))) {
    const isInOrder = candidate > ranks.length && candidate <= rules.candidates && rank >= 1 && rank <= candidate;
    if (!isInOrder || heard.length + answers.length > rules.asks) throw damaged();
    for (let next = ranks.length + 1; next < candidate; next++) {
      ranks.push(next - Math.floor(random() * Math.max(0, next - places)));
    }
    ranks.push(rank);
    heard.push(...answers.map((answer) => ({ candidate, answer })));
  }
  return { ranks, heard };
}

export function parseCall(pairs: Pairs): { rules: Rules; view: View; seed: string } {
  const fields = fieldsOf(pairs, ['v', ...RULE_FIELDS, 'line', 'seed']);
  checkVersion(fields.v ?? `${NEWEST_FORMAT}`);
  if (!fields.line || !fields.seed) throw damaged();
  const [rules, seed] = [parseRules(fields), parseSeed(fields.seed)];
  const seen = seenIn(rules, fields.line, seed);
  const view = orBadInput(() => viewAfter(rules, seen));
  // An answer that this expert could never give leaves no possibility with a chance.
  if (view instanceof BadInput || !possibilitiesAt(rules, view).some(({ chance }) => chance > 0)) throw damaged();
  return { rules, view, seed };
}
