/** The ladder of those seen so far. A row keeps its id as it moves, so the others slide to make room. */

import type { Cast } from '../game/types.ts';
import { faceOf } from './card.ts';
import { centreOf } from './geometry.ts';
import { type PlayLayout, ranksShown } from './layout.ts';
import type { Picture, Piece } from './piece.ts';
import type { PlayShot } from './shots.ts';
import { COLORS } from './tokens.ts';

function rowPicture(cast: Cast, candidate: number, rank: number, isNew: boolean): Picture {
  const face = faceOf(cast, candidate);
  return {
    look: [rank, isNew],
    faces: [face],
    paint(pen) {
      const { width, height } = pen;
      const named = width > height * 2.6;
      const faceX = named ? height * 1.3 : width - height * 0.47;
      const gold = isNew ? COLORS.gold : COLORS.cream;
      const ink = { fill: rank === 1 ? gold : COLORS.card, stroke: isNew ? COLORS.ink : COLORS.line };
      pen.fillPiece(height * 0.26, ink, () => pen.face(face, faceX, height + 1, height * 0.98));
      const type = {
        size: Math.max(13, height * 0.37),
        weight: isNew ? 800 : 700,
        color: isNew ? COLORS.ink : COLORS.muted,
      };
      const numberWidth = faceX - height * 0.36;
      pen.text(String(rank), numberWidth / 2 + 2, height / 2, { ...type, weight: 800, fit: numberWidth - 4 });
      const nameX = height * 1.95;
      if (named)
        pen.text(cast.nameOf(candidate), nameX, height / 2, { ...type, align: 'left', fit: width - nameX - 6 });
    },
  };
}

export function ladderPieces({ cast, ladder, ladderTitle, card }: PlayShot, layout: PlayLayout): Piece[] {
  const { unit, rowHeight, ladder: area } = layout;
  const titleHeight = area.width > rowHeight * 2.6 ? Math.max(20, 28 * unit) : 0;
  const breakHeight = 12 * unit;
  const rows = Math.max(2, Math.floor((area.height - titleHeight - breakHeight) / rowHeight));
  const ranks = ranksShown(ladder.length, ladder.indexOf(card.candidate) + 1, rows);

  const pieces = ranks.map((rank, row): Piece => {
    const candidate = ladder[rank - 1];
    const isNew = candidate === card.candidate;
    const y = area.y + titleHeight + row * rowHeight + (rank > row + 1 ? breakHeight : 0);
    const box = {
      x: area.x + (isNew && titleHeight ? 10 * unit : 0),
      y,
      width: area.width,
      height: rowHeight - 6 * unit,
    };
    const fromCard = {
      dx: (centreOf(layout.card).x - centreOf(box).x) * 0.6,
      dy: -rowHeight / 2,
      scale: 1.2,
      alpha: 0,
    };
    return {
      id: `row ${candidate} ${cast.key}`,
      box,
      picture: rowPicture(cast, candidate, rank, isNew),
      enter: { from: isNew ? fromCard : { alpha: 0 }, steps: [{ time: 240, ease: 'Cubic.easeOut' }] },
      exit: { step: { time: 100, alpha: 0 } },
    };
  });

  const breakRow = ranks.findIndex((rank, row) => rank > row + 1);
  if (breakRow > 0) {
    pieces.unshift({
      id: 'ladder break',
      box: { ...area, y: area.y + titleHeight + breakRow * rowHeight - 3 * unit, height: breakHeight },
      picture: {
        look: [],
        paint(pen) {
          for (const dot of [-1, 0, 1])
            pen.disc(pen.width / 2 + dot * 9 * unit, pen.height / 2, 2 * unit, { fill: COLORS.muted });
        },
      },
    });
  }
  if (titleHeight) {
    const type = { size: Math.max(12, 16 * unit), color: COLORS.muted, align: 'left' as const, fit: area.width };
    pieces.unshift({
      id: 'ladder title',
      box: { ...area, height: titleHeight },
      picture: { look: [], paint: (pen) => pen.text(ladderTitle, 2, titleHeight * 0.4, type) },
    });
  }
  return pieces;
}
