/** Faces: Open Peeps by Pablo Stanley (CC0), through DiceBear, drawn straight from their outlines. */
import type OUTLINES from 'virtual:peeps';
import { inMood, LAYERS, type Look, type Mood, PEOPLE, type Portrayed } from './looks.ts';

/** The side of the square that the outlines are drawn in. */
export const FACE_SIZE = 704;

let parts: typeof OUTLINES;

/** No face can be drawn until this is done. The outlines are a large file, and the stage starts up while it arrives. */
export async function fetchFaces(): Promise<void> {
  parts = (await import('virtual:peeps')).default;
}

function shapesOf(look: Look): { fill: string; outline: string; rule: CanvasFillRule }[] {
  const own: Partial<Record<string, string>> = { skin: look.skin, hair: look.hair, clothing: look.clothing };
  return ['body', ...LAYERS.flatMap((layer) => look[layer] ?? [])]
    .flatMap((part) => parts[part])
    .map(([fill, outline, rule = 'evenodd']) => ({ fill: own[fill] ?? fill, outline, rule }));
}

const paths = new Map<string, Path2D>();

export function drawFace(context: CanvasRenderingContext2D, look: Look): void {
  for (const { fill, outline, rule } of shapesOf(look)) {
    const path = paths.get(outline) ?? new Path2D(outline);
    paths.set(outline, path);
    context.fillStyle = fill;
    context.fill(path, rule);
  }
}

/** The address of an image, for a page. */
export function portraitOf(who: Portrayed, mood: Mood): string {
  const shapes = shapesOf(inMood(PEOPLE[who], mood)).map(
    ({ fill, outline, rule }) => `<path fill="${fill}" fill-rule="${rule}" d="${outline}"/>`,
  );
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${FACE_SIZE} ${FACE_SIZE}">${shapes.join('')}</svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}
