/** Every page is this one file with a different query, so the site works under any folder of any static host. */
import { type Pairs, writeQuery } from '../../links/query.ts';
import { afterUpdate } from './offline.ts';
import { signal } from './signal.ts';

/** A page may throw a BadInput while it reads its address. */
export interface PageProps {
  pairs: Pairs;
}

/** Rises with each change of page. A page is made afresh for each visit. */
export const visit = signal(0);

const nextVisit = (): void => visit.set(visit.get() + 1);

export const pageLink = (page: string, fields: Record<string, string> = {}): string => writeQuery({ page, ...fields });

export const fullAddress = (query: string): string => `${location.origin}${location.pathname}${query}`;

export function go(query: string, state: unknown = null): void {
  afterUpdate((updated) => {
    history.pushState(state, '', location.pathname + query);
    if (updated) location.reload();
    else nextVisit();
  });
}

/** Rewrites the address of the page that is showing. */
export function setAddress(query: string, state: unknown = history.state): void {
  try {
    history.replaceState(state, '', location.pathname + query);
  } catch {
    // Safari refuses when a slider does this too often. The next change catches up.
  }
}

addEventListener('popstate', nextVisit);

/** Whether this page's address means "this computer", and so is no use to a phone. */
export const isLoopback = (): boolean =>
  /^(localhost|.*\.localhost|127\.[\d.]+|\[::1?\]|0\.0\.0\.0)$/.test(location.hostname);
