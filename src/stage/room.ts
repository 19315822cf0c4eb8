/** The room behind a round: the desk, and the queue of candidates along the top. */

import { boxAround, clamp } from './geometry.ts';
import type { PlayLayout } from './layout.ts';
import type { Piece } from './piece.ts';
import type { Size } from './shots.ts';
import { COLORS } from './tokens.ts';

export function deskPiece({ width, height }: Size, top: number): Piece {
  return {
    id: 'desk',
    box: { x: 0, y: top, width, height: height - top },
    picture: {
      look: [],
      paint(pen) {
        pen.fillPiece(0, { fill: COLORS.desk });
        pen.box({ x: 0, y: 0, width, height: 7 }, 0, { fill: 'rgba(255, 255, 255, 0.35)' });
        pen.path(`M0 0H${width}`, { stroke: 'rgba(34, 37, 43, 0.22)' });
      },
    },
  };
}

/** Dots while they fit, and a bar when there are too many. */
export function queuePieces({ queue, unit }: PlayLayout, count: number, now: number, asked: number[]): Piece[] {
  const gap = Math.min(32 * unit, queue.width / count);
  const dots = gap >= 11;
  const start = (queue.width - gap * count) / 2;
  const xOf = (candidate: number): number => start + gap * (candidate - 0.5);
  const middle = queue.height / 2;
  const radius = dots ? gap * 0.39 : Math.max(4, 5 * unit);

  const line: Piece = {
    id: 'queue',
    box: queue,
    picture: {
      look: [count, now, asked],
      paint(pen) {
        if (dots) {
          for (let candidate = 1; candidate <= count; candidate++) {
            const ink = candidate <= now ? { fill: '#b4bfbc' } : { fill: COLORS.card, stroke: '#97a3a0', line: 1.5 };
            pen.disc(xOf(candidate), middle, radius, ink);
          }
        } else {
          const track = { x: 0, y: middle - radius, width: queue.width, height: 2 * radius };
          pen.box(track, radius, { fill: COLORS.card, stroke: '#97a3a0', line: 1.5 }, () =>
            pen.box({ ...track, width: xOf(now) }, 0, { fill: '#b4bfbc' }),
          );
        }
        for (const candidate of asked) {
          pen.disc(xOf(candidate), middle, radius + 0.75, { fill: COLORS.violet });
          if (dots) pen.text('?', xOf(candidate), middle, { size: radius * 1.4, weight: 800, color: COLORS.card });
        }
      },
    },
  };

  const height = queue.height - 2;
  const width = height + Math.max(0, String(now).length - 2) * height * 0.35;
  const marker: Piece = {
    id: 'marker',
    box: boxAround(queue.x + clamp(xOf(now), width / 3, queue.width - width / 3), queue.y + middle, width, height),
    picture: {
      look: [now],
      paint(pen) {
        pen.fillPiece(height / 2, { fill: COLORS.ink });
        pen.text(String(now), width / 2, height / 2, { size: height * 0.56, weight: 800, color: COLORS.card });
      },
    },
  };
  return [line, marker];
}
