import catalogue from './en/lab.json';
import { wordsOf } from './say.ts';

export const t = wordsOf('lab', catalogue);
