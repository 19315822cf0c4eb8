import { signal } from '@preact/signals';
import { read, watch, write } from './local.ts';

export interface Preferences<T> {
  get(): T;
  /** The same, and the component that asks is drawn again when they change. */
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
    get: () => current.peek(),
    use: () => current.value,
    stored,
    follow: () => watch(key, () => (current.value = stored())),
    change(changes) {
      if (Object.entries(changes).every(([name, value]) => current.peek()[name] === value)) return;
      // Read again, so that what another tab has changed is kept.
      write(key, { ...stored(), ...changes });
      current.value = { ...current.peek(), ...changes };
    },
  };
}
