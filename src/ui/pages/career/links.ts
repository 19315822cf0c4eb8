import { CAREER_SEED, type LevelName } from '../../../practice/levels.ts';
import { freshSeed } from '../../browser/fresh-seed.ts';
import { pageLink } from '../../browser/route.ts';

export const levelLink = (level: LevelName): string => pageLink('career', { level });

export const warmUpLink = (level: LevelName): string => pageLink('career', { level, part: 'warm-up' });

export const ENDING_LINK = pageLink('career', { part: 'ending' });

/** The field is not `seed`, so that nothing can take this for a challenge under the default rules. */
export const tryLink = (level: LevelName, seed: string): string =>
  pageLink('career', { level, deal: seed.slice(CAREER_SEED.length) });

export const newTryLink = (level: LevelName): string => tryLink(level, CAREER_SEED + freshSeed());
