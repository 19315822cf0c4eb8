import { useEffect, useState } from 'preact/hooks';
import type { Line } from './api.ts';

/** A line to the server that lasts as long as the component, and what to say while it is down. */
export function useLine(): [line: Line, downText: (ifCauseUnknown: string) => string] {
  const [cause, onDown] = useState<string | null>(null);
  const [stop] = useState(() => new AbortController());
  useEffect(() => () => stop.abort(), []);
  return [{ signal: stop.signal, onDown }, (ifCauseUnknown) => (cause === null ? '' : cause || ifCauseUnknown)];
}
