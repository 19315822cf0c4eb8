/** A page is made afresh when its language changes. This carries over what was typed and not yet sent. */

import { useLayoutEffect, useState } from 'preact/hooks';

const onPage = new Map<string, unknown>();
let carried = new Map<string, unknown>();

export function carryDrafts(): void {
  carried = new Map(onPage);
}

/** Like useState. `name` must be the only one of its kind on the page. */
export function useDraft<T>(name: string, initial: () => T): [T, (value: T) => void] {
  const [value, setValue] = useState(() => (carried.has(name) ? (carried.get(name) as T) : initial()));
  useLayoutEffect(() => {
    carried.delete(name);
    onPage.set(name, value);
    return () => void onPage.delete(name);
  }, [value]);
  return [value, setValue];
}
