import catalogue from './en/course.json';
import { wordsOf } from './say.ts';

export const t = wordsOf('course', catalogue);
