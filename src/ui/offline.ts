/**
 * The service worker keeps every file of one version. A newer version waits until no tab is left to strand:
 * it takes over when all tabs have closed, or when the only tab is changing page anyway.
 */

const TAB_LOCK = 'best-so-far-tab';
let registration: ServiceWorkerRegistration | undefined;

export function keepOffline(): void {
  // Plain HTTP on a school's network has no service worker, and the game does without.
  if (import.meta.env.DEV || !('serviceWorker' in navigator)) return;
  navigator.locks?.request(TAB_LOCK, { mode: 'shared' }, () => new Promise(() => {})).catch(() => {});
  addEventListener('load', async () => {
    registration = await navigator.serviceWorker.register('./sw.js').catch(() => undefined);
  });
}

/** Reloads on the waiting version, if there is one and no other tab is open. */
export async function updateIfAlone(): Promise<void> {
  const waiting = registration?.waiting;
  if (!waiting || !navigator.locks) return;
  const { held = [] } = await navigator.locks.query();
  if (held.filter((lock) => lock.name === TAB_LOCK).length > 1) return;
  navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
  waiting.postMessage({ type: 'SKIP_WAITING' });
}

/** Fetches the newest version now, for a link that this one cannot read. */
export async function updateNow(): Promise<void> {
  await registration?.update().catch(() => {});
  const installing = registration?.installing;
  if (installing) await new Promise((resolve) => installing.addEventListener('statechange', resolve));
  if (registration?.waiting) await updateIfAlone();
  else location.reload();
}
