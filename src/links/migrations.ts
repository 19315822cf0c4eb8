/**
 * A result is its player's own, so it opens even if it names a try that the career does not have. It is read as the
 * ordinary challenge that has the same deals.
 */
import { parseChallenge } from '../game/challenge.ts';
import { CHARACTERS } from '../game/characters.ts';
import { plainRules } from '../game/rules.ts';
import type { Challenge } from '../game/types.ts';
import { folded, parseSeed } from '../game/values.ts';
import { level, roundsAt } from '../practice/levels.ts';
import { fieldsOf, isResultLink } from './link.ts';
import { type Pairs, readQuery } from './query.ts';
import type { Named } from './result-link.ts';

/** The rules that `deal=` stands for, by level. There are four rounds unless it says otherwise. */
const WHOLE_ROUNDS = new Map(
  Object.entries({
    alone: 'asks=0',
    oracle: 'asks=2&accuracy=1',
    fallible: 'accuracy=0.8',
    flatterer: 'candidates=40&asks=4&if-best=0.95,0.05&if-not=0.4,0.6',
    shortlist: 'asks=2&goal=top-3',
    coin: 'accuracy=0.5',
    liar: 'accuracy=0.15',
    critic: 'if-best=0.5,0.5&if-not=0.02,0.98',
    hedger: 'candidates=30&asks=4&if-best=0.6,0.25,0.1,0.05&if-not=0.05,0.1,0.25,0.6',
    again: 'candidates=15&asks=8&accuracy=0.75&repeats=1',
    long: 'candidates=100&asks=1&accuracy=0.95',
    second: 'asks=2&accuracy=0.75&goal=second',
    stranger: 'asks=5&stranger=0.9,0.1',
    board: [
      'rounds=5&asks=2&accuracy=0.15',
      'r2-candidates=30&r2-if-best=0.5,0.5&r2-if-not=0.02,0.98',
      'r3-candidates=15&r3-asks=3&r3-accuracy=0.5',
      'r4-candidates=40&r4-asks=6&r4-if-best=0.95,0.05&r4-if-not=0.4,0.6&r4-repeats=1',
      'r5-asks=5&r5-stranger=0.9,0.1',
    ].join('&'),
  }),
);

const COIN = level('coin', plainRules(20, 3, CHARACTERS.coin), ['doubt', 'doubt', 'overrule', 'overrule', 'leap']);

/** It is undefined if the career has such a try, or never had one. */
export function retiredTry(name: string, kind: 'try' | 'deal', text: string): Challenge | undefined {
  if (kind === 'try') {
    const seed = parseSeed(`career-${name}-${text}`);
    return name === 'coin' ? { seed, rounds: roundsAt(COIN, seed) } : undefined;
  }
  const rules = WHOLE_ROUNDS.get(name);
  if (rules === undefined) return undefined;
  return parseChallenge({ rounds: '4', ...Object.fromEntries(readQuery(`?${rules}`)) }, () => `career-${text}`);
}

export function retiredResultIn(pairs: Pairs): Named | undefined {
  const given = fieldsOf(pairs, ['level', 'try', 'deal']);
  const kind = given.try === undefined ? 'deal' : 'try';
  const [name, text] = [folded(given.level ?? ''), folded(given[kind] ?? '')];
  const challenge = isResultLink(pairs) ? retiredTry(name, kind, text) : undefined;
  return challenge && { challenge, fields: { page: 'career', level: name, [kind]: text } };
}
