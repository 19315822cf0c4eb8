import catalogue from './en/learn.json';
import { wordsOf } from './say.ts';

export const t = wordsOf(catalogue);
