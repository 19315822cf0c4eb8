/**
 * The service worker keeps every file of one version. A newer version waits until no tab is left to strand:
 * it takes over when all tabs have closed, or when the only tab is changing page anyway.
 */

import { IS_ONE_FILE } from './built-in.ts';

const TAB_LOCK = 'best-so-far-tab';
/** How long a change of page waits for the new version to take over. */
const HANDOVER_TIME = 4000;

/**
 * For this many milliseconds of a first visit, nothing that is only needed later is fetched, so the stage has the
 * connection to itself.
 */
export const STAGE_FIRST = 3000;

let registration: ServiceWorkerRegistration | undefined;
/** True once the new version has been told to take over. This page's files are then gone, or soon will be. */
let replaced = false;

export function keepOffline(): void {
  // Plain HTTP on a school's network has no service worker, and the game does without.
  if (import.meta.env.DEV || IS_ONE_FILE || !('serviceWorker' in navigator)) return;
  navigator.locks?.request(TAB_LOCK, { mode: 'shared' }, () => new Promise(() => {})).catch(() => {});
  const register = async (): Promise<void> => {
    registration = await navigator.serviceWorker.register('./sw.js').catch(() => undefined);
  };
  addEventListener('load', () => setTimeout(register, navigator.serviceWorker.controller ? 0 : STAGE_FIRST));
}

/** Resolves to whether the waiting version has taken over. It is not asked to while another tab is open. */
async function handOver(waiting: ServiceWorker): Promise<boolean> {
  const { held = [] } = await navigator.locks.query();
  if (held.filter((lock) => lock.name === TAB_LOCK).length > 1) return false;
  replaced = true;
  waiting.postMessage({ type: 'SKIP_WAITING' });
  return new Promise((resolve) => {
    navigator.serviceWorker.addEventListener('controllerchange', () => resolve(true));
    setTimeout(resolve, HANDOVER_TIME, false);
  });
}

/**
 * Calls `then` with whether the page must be reloaded. If a new version is waiting, that version takes over first. The
 * caller must not change the address until then, because even that fetches the icon, and the old worker does not give
 * way while it has files to serve.
 */
export async function afterUpdate(then: (updated: boolean) => void): Promise<void> {
  const waiting = navigator.locks && registration?.waiting;
  then(waiting ? await handOver(waiting) : replaced);
}

/** Fetches the newest version now, for a link that this one cannot read. */
export async function updateNow(): Promise<void> {
  await registration?.update().catch(() => {});
  const installing = registration?.installing;
  if (installing) await new Promise((resolve) => installing.addEventListener('statechange', resolve));
  await afterUpdate(() => location.reload());
}
