import { useLayoutEffect, useState } from 'preact/hooks';

/** A value that lives outside any component. */
export interface Signal<T> {
  get(): T;
  set(value: T): void;
  /** A hook: the value, and a new render whenever it changes. */
  use(): T;
}

export function signal<T>(initial: T): Signal<T> {
  let current = initial;
  const listeners = new Set<() => void>();
  return {
    get: () => current,
    set(value) {
      current = value;
      for (const listener of listeners) listener();
    },
    use() {
      const [, setSeen] = useState({ current });
      useLayoutEffect(() => {
        const listener = (): void => setSeen((seen) => (seen.current === current ? seen : { current }));
        listeners.add(listener);
        listener();
        return () => void listeners.delete(listener);
      }, []);
      return current;
    },
  };
}
