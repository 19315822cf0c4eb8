import catalogue from './en/student.json';
import { wordsOf } from './say.ts';

export const t = wordsOf('student', catalogue);
