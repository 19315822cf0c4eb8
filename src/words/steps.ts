import catalogue from './en/steps.json';
import { wordsOf } from './say.ts';

export const t = wordsOf('steps', catalogue);
