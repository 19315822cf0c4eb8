import catalogue from './en/rules.json';
import { wordsOf } from './say.ts';

export const t = wordsOf('rules', catalogue);
