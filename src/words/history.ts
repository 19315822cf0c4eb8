import catalogue from './en/history.json';
import { wordsOf } from './say.ts';

export const t = wordsOf('history', catalogue);
