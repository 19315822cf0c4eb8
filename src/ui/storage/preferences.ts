import { signal } from '../browser/signal.ts';
import { read, watch, write } from './local.ts';

export interface Preferences<T> {
  get(): T;
  use(): T;
  /** Reads the values from storage again, so it includes what other tabs have changed. */
  stored(): T;
  change(changes: Partial<T>): void;
  /** Takes up what other tabs change from now on, and returns a function that stops that. */
  follow(): () => void;
}

/** A few plain values under one key. A stored value must have the type of its default. */
export function preferences<T extends Record<string, string | number | boolean | object>>(
  key: string,
  defaults: T,
): Preferences<T> {
  function stored(): T {
    const data = read(key, (values) => {
      if (
        Object.entries(defaults).some(
          ([name, value]) => name in values && (typeof values[name] !== typeof value || values[name] === null),
        )
      )
        throw new Error('Wrong type');
      return values;
    });
    return { ...defaults, ...data };
  }
  const current = signal(stored());
  return {
    get: current.get,
    use: current.use,
    stored,
    follow: () => watch(key, () => current.set(stored())),
    change(changes) {
      if (Object.entries(changes).every(([name, value]) => current.get()[name] === value)) return;
      // Read again, so that what another tab has changed is kept.
      write(key, { ...stored(), ...changes });
      current.set({ ...current.get(), ...changes });
    },
  };
}
