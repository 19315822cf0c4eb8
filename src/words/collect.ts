import catalogue from './en/collect.json';
import { wordsOf } from './say.ts';

export const t = wordsOf('collect', catalogue);
