/** A shot is drawn as pieces: small pictures with a place and a way to come and go. Nothing here needs Phaser. */
import type { Face } from './faces.ts';
import type { Box } from './geometry.ts';
import type { Pen } from './pen.ts';

/** Relative to where a piece rests. What is left out is as at rest. */
export interface Pose {
  dx?: number;
  dy?: number;
  scale?: number;
  /** The share of its width that shows, from the left. */
  stretch?: number;
  alpha?: number;
  angle?: number;
}

export interface Step extends Pose {
  time: number;
  delay?: number;
  ease?: string;
}

export interface Picture {
  /** Everything that `paint` depends on, other than size and faces. It is painted again when this changes. */
  look: unknown[];
  faces?: Face[];
  paint(pen: Pen): void;
}

export interface Piece {
  id: string;
  box: Box;
  picture: Picture;
  /** From `from`, through `steps`. Unless the piece is fleeting, the last step should be at rest. */
  enter?: { from: Pose; steps: Step[] };
  exit?: { step: Step; picture?: Picture };
  /** It exists only for its entrance, and not at all with reduced motion. */
  fleeting?: boolean;
}

export interface Frame {
  /** From back to front. */
  pieces: Piece[];
  /** Faces that the next shot is likely to need. */
  soon?: Face[];
}

export const popIn = (delay = 0): Piece['enter'] => ({
  from: { scale: 0.3, alpha: 0 },
  steps: [{ time: 200, delay, ease: 'Back.easeOut' }],
});
