/** What a drag of the card means. Only distance counts, and never speed, so that a flick cannot hire. */
import { clamp } from './geometry.ts';

/** Up to here, a press has not yet gone anywhere. */
export const DEAD_ZONE = 10;

/** How far the card must go for letting go to count. */
export const reachOf = (cardWidth: number): number => clamp(cardWidth * 0.35, 72, 140);

export type DragDirection = 'undecided' | 'sideways' | 'elsewhere';

/** A drag that sets out up or down is a scroll, wherever it goes next. */
export function directionAfter(direction: DragDirection, dx: number, dy: number): DragDirection {
  if (direction !== 'undecided' || Math.hypot(dx, dy) < DEAD_ZONE) return direction;
  return Math.abs(dx) > Math.abs(dy) ? 'sideways' : 'elsewhere';
}

/** How far the card leans. A drag that wanders up or down takes it back, so the stamp always shows what would happen. */
export const leanOf = (dx: number, dy: number): number =>
  Math.sign(dx) * Math.max(0, Math.abs(dx) - Math.max(0, Math.abs(dy) - 0.6 * Math.abs(dx)) * 2);

export function moveAt(lean: number, reach: number): 'pass' | 'hire' | null {
  if (Math.abs(lean) < reach) return null;
  return lean < 0 ? 'pass' : 'hire';
}
