import catalogue from './en/command.json';
import { plainWordsOf } from './say.ts';

export const t = plainWordsOf('command', catalogue);
