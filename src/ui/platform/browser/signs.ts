import { nextTask } from '../../../slices.ts';
import { FONTS } from '../../../stage/tokens.ts';

/** Our fonts lack these, and a browser's first search for each is slow. This gets that over with, a sign at a time. */
export async function findSigns(): Promise<void> {
  const ruler = document.createElement('canvas').getContext('2d');
  if (!ruler) return;
  for (const sign of '★☆✓✗↗↘') {
    await nextTask();
    ruler.font = `800 16px ${FONTS.body}`;
    ruler.measureText(sign);
  }
}
