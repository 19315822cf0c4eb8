import type { Work } from '../../../game/work.ts';
import { type Run, runsAmong } from '../../../practice/runs.ts';
import { savedSeeds } from '../../platform/storage/all-attempts.ts';
import { type Attempt, attemptsOn } from '../../platform/storage/attempts.ts';

/** A firm that was staffed against a friend, or only watched, is a part of their run and not of the player's. */
export const runsIn = (attempts: Attempt[]): Run<Attempt>[] =>
  runsAmong(attempts.filter(({ watched, rival }) => !watched && !rival).sort((a, b) => a.startedAt - b.startedAt));

export function* savedRuns(): Work<Run<Attempt>[]> {
  const attempts: Attempt[] = [];
  for (const seed of savedSeeds().filter((each) => each.includes('-year-')))
    yield void attempts.push(...attemptsOn(seed));
  return runsIn(attempts);
}
