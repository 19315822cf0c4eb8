/** The saved games as a whole, for History and the pages that look back. */
import { isFinished } from '../../../game/moves.ts';
import type { Work } from '../../../game/work.ts';
import { type Attempt, attemptsOn, GAMES } from './attempts.ts';
import { keysUnder, remove } from './local.ts';

export const savedSeeds = (): string[] => keysUnder(GAMES).map((key) => key.slice(GAMES.length));

/** Every attempt, or those whose seed begins with `start`. */
export function* savedAttempts(start = ''): Work<Attempt[]> {
  const seeds = savedSeeds().filter((seed) => seed.startsWith(start));
  const attempts: Attempt[] = [];
  for (const [index, seed] of seeds.entries()) {
    attempts.push(...attemptsOn(seed));
    yield index / seeds.length;
  }
  return attempts;
}

/** An exercise may hold its reviews back until its end. */
export const isWithheld = (attempt: Attempt): boolean =>
  Boolean(attempt.challenge.assignment?.reviewsAtEnd) && !isFinished(attempt);

export function eraseAttempts(): void {
  for (const key of keysUnder(GAMES)) remove(key);
}
