import { tryLink } from '../../../links/career-link.ts';
import { type LevelName, levelTry } from '../../../practice/levels.ts';
import { freshSeed } from '../../browser/fresh-seed.ts';
import { pageLink } from '../../browser/route.ts';

export const levelLink = (level: LevelName): string => pageLink('career', { level });

export const ENDING_LINK = pageLink('career', { part: 'ending' });

export const newTryLink = (level: LevelName): string => tryLink(levelTry(level, freshSeed()));
