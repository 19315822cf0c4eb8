import { useEffect, useState } from 'preact/hooks';
import type { Line } from './api.ts';

/** A line to the server that lasts as long as the component, and whether it is down. */
export function useLine(): [line: Line, reconnecting: boolean] {
  const [reconnecting, onReconnecting] = useState(false);
  const [stop] = useState(() => new AbortController());
  useEffect(() => () => stop.abort(), []);
  return [{ signal: stop.signal, onReconnecting }, reconnecting];
}
