import { useEffect, useState } from 'preact/hooks';
import type { Connection } from './api.ts';

/** A connection that lasts as long as the component, and what to say while it is down. */
export function useConnection(): [connection: Connection, downText: (ifCauseUnknown: string) => string] {
  const [cause, onDown] = useState<string | null>(null);
  const [stop] = useState(() => new AbortController());
  useEffect(() => () => stop.abort(), []);
  return [{ signal: stop.signal, onDown }, (ifCauseUnknown) => (cause === null ? '' : cause || ifCauseUnknown)];
}
