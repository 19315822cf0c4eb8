import catalogue from './en/teach.json';
import { wordsOf } from './say.ts';

export const t = wordsOf('teach', catalogue);
