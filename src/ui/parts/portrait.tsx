import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import type { portraitOf } from '../../stage/art/faces.ts';
import type { Mood, Portrayed } from '../../stage/art/looks.ts';
import { signal } from '../browser/signal.ts';
import '../styles/portrait.css';

const painter = signal<typeof portraitOf | undefined>(undefined);

async function fetchPainter(): Promise<void> {
  const faces = await import('../../stage/art/faces.ts');
  await faces.fetchFaces();
  painter.set(faces.portraitOf);
}

/** Its place is kept until the faces arrive. Every page works without them. */
export function Portrait({ who, mood = 'idle' }: { who: Portrayed; mood?: Mood }): JSX.Element {
  const draw = painter.use();
  useEffect(() => {
    if (!draw) fetchPainter().catch(() => {});
  }, []);
  const src = useMemo(() => draw?.(who, mood), [draw, who, mood]);
  return <span class="portrait">{src && <img src={src} alt="" />}</span>;
}
