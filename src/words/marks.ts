import type { Status } from '../classroom/report/grade.ts';
import catalogue from './en/marks.json';
import { wordsOf } from './say.ts';

export const t = wordsOf('marks', catalogue);

/** For the page. The CSV has the status itself. */
export const statusText = (status: Status): string => t(`status.${status}`);
