/** A link's `lang`. It is no part of a challenge, so one that makes no sense is passed over, and never refused. */
import type { Pairs } from './query.ts';

/** "pt-BR", from that or from "pt_BR". */
export const languageTag = (text = ''): string | undefined =>
  /^[a-z]{2,3}([-_][a-z\d]{2,8}){0,3}$/i.exec(text.trim())?.[0].replaceAll('_', '-');

export const languageIn = (pairs: Pairs): string | undefined =>
  languageTag(pairs.findLast(([name]) => name === 'lang')?.[1]);

/** `query` is one of our own, from its `?` on. Without a tag, it is left as it is. */
export function withLanguage(query: string, tag?: string | null): string {
  if (!tag) return query;
  const others = query
    .slice(1)
    .split('&')
    .filter((field) => field !== '' && !field.startsWith('lang='));
  return `?${[...others, `lang=${tag}`].join('&')}`;
}
