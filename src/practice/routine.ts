import { soundsLikeYes } from '../game/expert.ts';
import { canWin } from '../game/goal.ts';
import type { Move, Position, Rules } from '../game/types.ts';

/**
 * The habit that most players have after three rounds, and that puzzles are there to break: pass the first
 * three, then ask about each leader and obey. With no asks left, or at the last candidate, hire a leader.
 */
export function routineMove(rules: Rules, position: Position): Move {
  const [{ candidates, expert }, { candidate, answers, asksLeft }] = [rules, position];
  if (!canWin(rules, position) || candidate <= 3) return 'pass';
  if (answers.length > 0) return soundsLikeYes(expert, answers[0]) ? 'hire' : 'pass';
  return asksLeft === 0 || candidate === candidates ? 'hire' : 'ask';
}
