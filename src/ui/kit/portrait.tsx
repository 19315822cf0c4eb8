import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { portraitOf } from '../../stage/art/faces.ts';
import type { Mood, Portrayed } from '../../stage/art/looks.ts';
import { fetchedLater } from './lazy.tsx';
import './portrait.css';

async function fetchPainter(): Promise<typeof portraitOf> {
  const faces = await import('../../stage/art/faces.ts');
  await faces.fetchFaces();
  return faces.portraitOf;
}

const painter = fetchedLater(() => fetchPainter().catch(() => undefined));

/** Its place is kept until the faces arrive. Every page works without them. */
export function Portrait({ who, mood = 'idle' }: { who: Portrayed; mood?: Mood }): JSX.Element {
  const draw = painter.use();

  const src = useMemo(() => draw?.(who, mood), [draw, who, mood]);
  return <span class="portrait">{src && <img src={src} alt="" />}</span>;
}
