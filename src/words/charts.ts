import catalogue from './en/charts.json';
import { wordsOf } from './say.ts';

export const t = wordsOf('charts', catalogue);
