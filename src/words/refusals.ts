/** The server's refusals that a person may meet. It sends each with its code, so that a page can say it in its own language. */
import catalogue from './en/refusals.json';
import { type KeyIn, plainWordsOf } from './say.ts';

export const t = plainWordsOf('refusals', catalogue);

export type RefusalCode = KeyIn<typeof catalogue>;
