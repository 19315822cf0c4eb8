/** Every page is this one file with a different query, so the site works under any folder of any static host. */

import { signal } from '@preact/signals';
import { BadInput, orBadInput } from '../../../game/bad-input.ts';
import { languageIn, withLanguage } from '../../../links/language.ts';
import { type Pairs, QUERY_AFTER_HASH, readQuery, writeQuery } from '../../../links/query.ts';
import { builtIn, IS_IN_COURSE, IS_ONE_FILE } from './built-in.ts';
import { afterUpdate } from './offline.ts';

/** A page may throw a BadInput while it reads its address. */
export interface PageProps {
  pairs: Pairs;
}

/** Rises with each change of page. A page is made afresh for each visit. */
export const visit = signal(0);

export const nextVisit = (): void => void visit.value++;

export const pageLink = (page: string, fields: Record<string, string> = {}): string => writeQuery({ page, ...fields });

/** Whether a link to this page could be of use to anyone else. From disk or from a package, it is not. */
export const hasAddress = (): boolean => /^https?:$/.test(location.protocol) && !IS_IN_COURSE;

/** A result holds a name, so it goes after the `#`, which a browser sends to no host. */
const isResult = (query: string): boolean => /[?&]check=/.test(query);

/**
 * A link to this page with that query. Where the page has no useful address, a fixed word stands in, and the result can
 * still be pasted.
 */
export const fullAddress = (query: string): string =>
  hasAddress() ? `${location.origin}${location.pathname}${isResult(query) ? '#' : ''}${query}` : `best-so-far${query}`;

/** The one file keeps every page after the `#`, since a course site may have put a key of its own in the query. */
const hasOwnQuery = (): boolean => QUERY_AFTER_HASH.test(location.hash);

export function currentQuery(): string {
  if (hasOwnQuery()) return location.hash.slice(1);
  return builtIn && !/[?&](?:page|seed|daily)=/i.test(location.search) ? builtIn.link : location.search;
}

function languageOf(query: string): string | undefined {
  const pairs = /lang/i.test(query) ? orBadInput(() => readQuery(query)) : [];
  return pairs instanceof BadInput ? undefined : languageIn(pairs);
}

export const linkedLanguage = (): string | undefined =>
  (hasOwnQuery() ? undefined : languageOf(location.search)) ?? languageOf(currentQuery());

/** A language that came with the link stays in the address, from page to page. */
export function hrefOf(query: string): string {
  const whole = languageOf(query) ? query : withLanguage(query, linkedLanguage());
  if (IS_ONE_FILE) return `#${whole || '?'}`;
  return isResult(whole) ? `${location.pathname}#${whole}` : whole || location.pathname;
}

/** A screen that lies over the page, and has an entry of its own in the history. */
let layer: { address: string; close?(): void } | undefined;

/** Makes Back call `close`, and not leave the page. Returns a function to call once the screen has closed. */
export function closeOnBack(close: () => void): () => void {
  history.pushState(history.state, '');
  const opened = { address: location.href, close };
  layer = opened;
  return () => {
    if (layer !== opened) return;
    layer = { address: opened.address };
    history.back();
  };
}

export function go(query: string, state: unknown = null): void {
  layer = undefined;
  afterUpdate((updated) => {
    history.pushState(state, '', hrefOf(query));
    if (updated) location.reload();
    else nextVisit();
  });
}

/** Rewrites the address of the page that is showing. */
export function setAddress(query: string, state: unknown = history.state): void {
  try {
    history.replaceState(state, '', hrefOf(query));
  } catch {
    // Safari refuses when a slider does this too often. The next change catches up.
  }
}

addEventListener('popstate', () => {
  const left = layer;
  layer = undefined;
  if (left?.address === location.href) left.close?.();
  else nextVisit();
});
