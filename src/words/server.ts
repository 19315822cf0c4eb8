import catalogue from './en/server.json';
import { plainWordsOf } from './say.ts';

export const t = plainWordsOf('server', catalogue);
