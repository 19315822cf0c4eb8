import catalogue from './en/shell.json';
import { wordsOf } from './say.ts';

export const t = wordsOf('shell', catalogue);
