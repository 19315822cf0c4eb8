/** Which level of the career trains a move that went wrong. */

import { characterOf } from '../game/characters.ts';
import { isKnown, mayAskAgain } from '../game/expert.ts';
import { isForBest, winningRanks } from '../game/goal.ts';
import type { Rules } from '../game/types.ts';
import type { Decision } from '../solver/review.ts';
import type { LevelName } from './levels.ts';

/** An adviser's quirk comes first if it had a part in the move, and then the goal. */
export function levelToTrain(rules: Rules, { position: { answers, asksLeft } }: Decision): LevelName {
  const [character, hasHeard] = [characterOf(rules.expert), answers.length > 0];
  if (!isKnown(rules.expert) && (hasHeard || asksLeft > 0)) return 'stranger';
  if (
    hasHeard &&
    (character === 'liar' || character === 'flatterer' || character === 'critic' || character === 'hedger')
  )
    return character;
  if (!isForBest(rules)) return winningRanks(rules).length > 1 ? 'shortlist' : 'second';
  if (hasHeard) return mayAskAgain(rules) ? 'again' : character === 'infallible' ? 'oracle' : 'fallible';
  return asksLeft > 0 ? 'oracle' : 'alone';
}
