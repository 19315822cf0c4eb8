import type { ComponentType, FunctionComponent } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

type Lazy<Props> = FunctionComponent<Props> & {
  /** Fetches the code ahead of need. If that fails, showing it tries again. */
  preload(): void;
};

/** A component whose code is fetched when it is first shown. A failed fetch goes to the nearest error boundary. */
export function lazy<Props extends object>(load: () => Promise<ComponentType<Props>>): Lazy<Props> {
  let Loaded: ComponentType<Props> | undefined;
  const fetchCode = async (): Promise<void> => {
    Loaded ??= await load();
  };
  const Shown: FunctionComponent<Props> = (props) => {
    const [outcome, setOutcome] = useState<{ error?: unknown }>({});
    useLayoutEffect(() => {
      if (Loaded) return;
      fetchCode().then(
        () => setOutcome({}),
        (error) => setOutcome({ error }),
      );
    }, []);
    if (outcome.error) throw outcome.error;
    return Loaded ? <Loaded {...props} /> : null;
  };
  return Object.assign(Shown, { preload: () => void fetchCode().catch(() => {}) });
}
