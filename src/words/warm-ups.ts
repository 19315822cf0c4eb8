import catalogue from './en/warm-ups.json';
import { wordsOf } from './say.ts';

export const t = wordsOf('warm-ups', catalogue);

export type SituationName = keyof typeof catalogue.situation;
