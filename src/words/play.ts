import catalogue from './en/play.json';
import { wordsOf } from './say.ts';

export const t = wordsOf('play', catalogue);
