import catalogue from './en/rooms.json';
import { wordsOf } from './say.ts';

export const t = wordsOf('rooms', catalogue);
