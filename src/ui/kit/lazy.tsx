/** Code that is not in the first download. */

import { signal } from '@preact/signals';
import type { ComponentType, FunctionComponent } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';

export class NotFetched extends Error {}

interface FetchedLater<Code> {
  /** A hook: the code, or undefined until it has arrived. A failed fetch goes to the nearest error boundary. */
  use(isNeeded?: boolean): Code | undefined;
  /** Fetches the code ahead of need. If that fails, the next use tries again. */
  preload(): Promise<void>;
}

export function fetchedLater<Code>(load: () => Promise<Code>): FetchedLater<Code> {
  const code = signal<Code | undefined>(undefined);
  async function fetchCode(): Promise<void> {
    code.value = code.peek() ?? (await load());
  }
  return {
    use(isNeeded = true) {
      const [failure, setFailure] = useState<unknown>();
      useLayoutEffect(() => {
        if (isNeeded && !code.peek()) fetchCode().catch((cause) => setFailure(new NotFetched('', { cause })));
      }, [isNeeded]);
      if (failure) throw failure;
      return code.value;
    },
    preload: () => fetchCode().catch(() => {}),
  };
}

/** A component whose code is fetched when it is first shown. The game goes on without an `extra` that fails to arrive. */
export function lazy<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  need: 'needed' | 'extra' = 'needed',
): FunctionComponent<Props> & { preload(): Promise<void> } {
  const { use, preload } = fetchedLater(load);
  const Shown: FunctionComponent<Props> = (props) => {
    const Loaded = use(need === 'needed');
    useEffect(() => void (need === 'extra' && preload()), []);
    return Loaded ? <Loaded {...props} /> : null;
  };
  return Object.assign(Shown, { preload });
}
