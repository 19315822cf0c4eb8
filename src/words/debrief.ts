import catalogue from './en/debrief.json';
import { wordsOf } from './say.ts';

export const t = wordsOf('debrief', catalogue);
