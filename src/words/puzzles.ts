import catalogue from './en/puzzles.json';
import { wordsOf } from './say.ts';

export const t = wordsOf('puzzles', catalogue);
