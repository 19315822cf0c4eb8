import type { LevelName } from '../practice/levels.ts';
import catalogue from './en/career.json';
import { wordsOf } from './say.ts';

export const t = wordsOf('career', catalogue);

export const levelTitle = (name: LevelName): string => t(`level.${name}.title`);
