import { useEffect } from 'preact/hooks';

/** Asks the screen to stay on while `isWanted`. Plain HTTP has no way to ask, and a browser that saves power refuses. */
export function useAwake(isWanted = true): void {
  useEffect(() => {
    if (!isWanted) return undefined;
    let lock: Promise<WakeLockSentinel | undefined> | undefined;
    // The browser lets go of the lock whenever the tab is hidden.
    const ask = (): void => {
      if (!document.hidden) lock = navigator.wakeLock?.request('screen').catch(() => undefined);
    };
    ask();
    document.addEventListener('visibilitychange', ask);
    return () => {
      document.removeEventListener('visibilitychange', ask);
      lock?.then((held) => held?.release());
    };
  }, [isWanted]);
}
