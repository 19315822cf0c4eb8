import catalogue from './en/parts.json';
import { wordsOf } from './say.ts';

export const t = wordsOf('parts', catalogue);
