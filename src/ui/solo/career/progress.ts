/** How far the career has got, and the links to its parts. */

import { isFinished } from '../../../game/moves.ts';
import type { Work } from '../../../game/work.ts';
import { linkToPlay } from '../../../links/career-link.ts';
import { CAREER_SEED, type LevelName, levelNamed, levelTry } from '../../../practice/levels.ts';
import { type Progress, starsFor } from '../../../practice/stars.ts';
import { reviewGame } from '../../../solver/review.ts';
import { freshSeed } from '../../platform/browser/fresh-seed.ts';
import { pageLink } from '../../platform/browser/route.ts';
import { savedAttempts } from '../../platform/storage/all-attempts.ts';
import type { Attempt } from '../../platform/storage/attempts.ts';
import { useWork } from '../../platform/work/use-work.ts';

/** Stars are worked out from the saved tries, and so move with a history file. */
export interface Career {
  progress: Progress;
  /** The latest try at each level. */
  latest: Partial<Record<LevelName, Attempt>>;
  /** Of the levels whose latest try is half done, the one begun last. */
  unfinished?: LevelName;
}

function* careerIn(attempts: Attempt[]): Work<Career> {
  const { progress, latest }: Career = { progress: {}, latest: {} };
  for (const attempt of attempts.sort((a, b) => a.startedAt - b.startedAt)) {
    const [name, { award }] = [levelNamed(attempt.challenge.level), attempt];
    if (award) progress[award.level] = Math.max(progress[award.level] ?? 0, award.stars);
    if (!name || attempt.watched) continue;
    latest[name] = attempt;
    if (!isFinished(attempt) || attempt.replayed.length > 0) continue;
    progress[name] = Math.max(progress[name] ?? 0, starsFor(attempt, yield* reviewGame(attempt)));
  }
  const halfDone = attempts.findLast((attempt) => !isFinished(attempt) && Object.values(latest).includes(attempt));
  return { progress, latest, unfinished: levelNamed(halfDone?.challenge.level) };
}

/** The career as it stood when the component appeared. */
export const useCareer = (): Career | undefined =>
  useWork(function* () {
    return yield* careerIn(yield* savedAttempts(CAREER_SEED));
  }, []).result;

export const levelLink = (level: LevelName): string => pageLink('career', { level });

export const ENDING_LINK = pageLink('career', { part: 'ending' });

export const newTryLink = (level: LevelName): string => linkToPlay(levelTry(level, freshSeed()));
