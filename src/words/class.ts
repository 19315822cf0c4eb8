import catalogue from './en/class.json';
import { wordsOf } from './say.ts';

export const t = wordsOf('class', catalogue);
