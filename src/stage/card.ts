/** A candidate's big card, and the burst of stars that greets a leader. */

import type { Cast } from '../game/types.ts';
import type { Face, Mood } from './faces.ts';
import { type Box, boxAround, centreOf } from './geometry.ts';
import type { Picture, Piece } from './piece.ts';
import type { CardWords } from './shots.ts';
import { COLORS } from './tokens.ts';

export const faceOf = (cast: Cast, candidate: number, mood: Mood = 'idle'): Face => ({
  person: `${candidate}/${cast.key}`,
  mood,
});

const TONES = {
  best: { backdrop: COLORS.cream, band: COLORS.gold, text: COLORS.ink },
  plain: { backdrop: '#eef1ef', band: '#e3e7e5', text: COLORS.ink },
  threat: { backdrop: COLORS.blush, band: COLORS.rust, text: COLORS.card },
};

export function cardPicture(
  cast: Cast,
  words: CardWords,
  tone: keyof typeof TONES,
  mood: Mood,
  mirrored = false,
): Picture {
  const face = faceOf(cast, words.candidate, mood);
  const { backdrop, band, text } = TONES[tone];
  return {
    look: [words.place, words.standing, tone],
    faces: [face],
    paint(pen) {
      const { width, height } = pen;
      const unit = Math.max(0.52, Math.min(width / 290, height / 370));
      const bandTop = height - 52 * unit;
      const nameTop = bandTop - Math.max(42, 76 * unit);
      pen.card(18 * unit, COLORS.card, () => {
        pen.box({ x: 0, y: 0, width, height: nameTop }, 0, { fill: backdrop });
        const size = Math.min(width * 1.02, nameTop * 0.98);
        pen.disc(width / 2, nameTop - size * 0.48, size * 0.44, { fill: 'rgba(255, 255, 255, 0.6)' });
        pen.face(face, width / 2, nameTop, size, mirrored);
        pen.box({ x: 0, y: bandTop, width, height: height - bandTop }, 0, { fill: band });
        pen.path(`M0 ${nameTop}H${width}M0 ${bandTop}H${width}`, { stroke: COLORS.ink });
      });
      const [fit, gap] = [width - 16, bandTop - nameTop];
      pen.text(cast.nameOf(words.candidate), width / 2, nameTop + gap * 0.36, { size: 31 * unit, heading: true, fit });
      pen.text(words.place, width / 2, nameTop + gap * 0.76, {
        size: Math.max(12, 17 * unit),
        color: COLORS.muted,
        fit,
      });

      const star = tone === 'best' ? 28 * unit : 0;
      const type = { size: 25 * unit, heading: true, color: text, fit: fit - star };
      const middle = (bandTop + height) / 2;
      pen.text(words.standing, (width + star) / 2, middle, type);
      if (star) pen.star((width - pen.measure(words.standing, type) - 6 * unit) / 2, middle, 11 * unit, { fill: text });
    },
  };
}

/** Someone walking in from `dx` away, with a rock in their step. */
export const walkIn = (dx: number): Piece['enter'] => ({
  from: { dx, dy: 8, alpha: 0, angle: 5 },
  steps: [
    { time: 130, dx: dx * 0.15, dy: -7, angle: -2, ease: 'Quad.easeOut' },
    { time: 90, ease: 'Sine.easeInOut' },
  ],
});

export function starBurst(id: string, around: Box, delay: number, count = 10): Piece[] {
  const { x, y } = centreOf(around);
  return Array.from({ length: count }, (_, index) => {
    const angle = (2 * Math.PI * (index + 0.3)) / count;
    const reach = index % 2 ? 0.7 : 0.82;
    const size = Math.max(14, around.width * (index % 2 ? 0.08 : 0.12));
    const [dx, dy] = [Math.sin(angle) * around.width * reach, -Math.cos(angle) * around.height * reach * 0.82];
    return {
      id: `${id} star ${index}`,
      box: boxAround(x, y, size),
      fleeting: true,
      picture: {
        look: [],
        paint: (pen) => pen.star(size / 2, size / 2, size / 2, { fill: COLORS.gold, stroke: COLORS.ink, line: 1.5 }),
      },
      enter: {
        from: { dx: dx * 0.5, dy: dy * 0.5, scale: 0.4, alpha: 0 },
        steps: [
          { time: 220, delay, dx, dy, angle: 60, ease: 'Cubic.easeOut' },
          { time: 200, dx: dx * 1.08, dy: dy * 1.08 + 10, angle: 110, scale: 0.5, alpha: 0 },
        ],
      },
    };
  });
}
