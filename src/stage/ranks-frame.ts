/** The end of the reveal: everyone rises to their true rank, and the solver walks the same line. */
import { faceOf, starBurst } from './card.ts';
import type { Face } from './faces.ts';
import { type Box, boxAround, clamp } from './geometry.ts';
import { lanePieces } from './lanes.ts';
import { type Frame, type Piece, popIn } from './piece.ts';
import { type RanksShot, RISE_TIME, type Size } from './shots.ts';
import { COLORS } from './tokens.ts';

/** Past this many, most candidates are dots, and the scale is logarithmic so that the top few can be told apart. */
const MOST_FACES = 40;

interface Plot {
  unit: number;
  wide: boolean;
  /** Where the faces stand. */
  area: Box;
  faceSize: number;
  laneHeight: number;
  xOf(candidate: number): number;
  yOf(trueRank: number): number;
}

function plotOf({ cast, lanes, expert }: RanksShot, { width, height }: Size): Plot {
  const wide = width >= 620;
  const unit = clamp(Math.min(height / 320, width / (wide ? 1100 : 370)), 0.85, 2.2);
  const laneHeight = (wide ? 40 : 44) * unit;
  const left = (wide ? 96 : 10) * unit;
  const right = width - (wide && expert ? 150 : wide ? 20 : 10) * unit;
  const top = (wide ? 12 : expert ? 44 : 22) * unit;
  const area = { x: left, y: top, width: right - left, height: height - top - lanes.length * laneHeight - 12 * unit };
  const faceSize = clamp(Math.min((area.width / cast.size) * 1.15, area.height / 3.4), 29 * unit, 60 * unit);
  const depthOf = (rank: number): number =>
    cast.size > MOST_FACES ? Math.log(rank) / Math.log(cast.size) : (rank - 1) / (cast.size - 1);
  const inset = Math.max(faceSize * 0.62, area.width / cast.size / 2);
  return {
    unit,
    wide,
    area,
    faceSize,
    laneHeight,
    xOf: (candidate) => left + inset + ((area.width - 2 * inset) * (candidate - 1)) / (cast.size - 1),
    yOf: (rank) => top + faceSize * 0.6 + (area.height - faceSize * 1.1) * depthOf(rank),
  };
}

function backdrop(shot: RanksShot, size: Size, plot: Plot, withFaces: number[]): Piece {
  const { unit, wide, area, xOf, yOf } = plot;
  return {
    id: `backdrop ${shot.cast.key}`,
    box: { x: 0, y: 0, ...size },
    enter: { from: { alpha: 0 }, steps: [{ time: RISE_TIME }] },
    picture: {
      look: [shot.trueRanks, shot.lanes.length],
      paint(pen) {
        const floor = area.y + area.height + 4 * unit;
        pen.box({ x: 0, y: floor, width: size.width, height: size.height - floor }, 0, {
          fill: 'rgba(255, 255, 255, 0.45)',
        });
        pen.path(`M${area.x} ${yOf(1)}h${area.width}`, { stroke: COLORS.gold, dashed: true });
        for (const candidate of withFaces) {
          const stem = `M${xOf(candidate)} ${yOf(shot.trueRanks[candidate - 1])}V${size.height - plot.laneHeight / 2}`;
          pen.path(stem, { stroke: 'rgba(34, 37, 43, 0.1)', line: 1 });
        }
        if (shot.cast.size > MOST_FACES) {
          const radius = clamp(area.width / shot.cast.size / 2, 1.4, 4) * unit;
          for (const [index, rank] of shot.trueRanks.entries())
            pen.disc(xOf(index + 1), yOf(rank), radius, { fill: '#7f8f8b' });
        }
        const type = { size: 13.5 * unit, color: COLORS.muted, align: 'left' as const };
        pen.text(shot.bestLabel, (wide ? 18 : 10) * unit, wide ? yOf(1) : area.y - 8 * unit, type);
        if (wide) pen.text(shot.worstLabel, 18 * unit, yOf(shot.cast.size), type);
      },
    },
  };
}

function medallion({ cast, trueRanks, lanes }: RanksShot, plot: Plot, candidate: number): Piece {
  const rank = trueRanks[candidate - 1];
  const hired = lanes.some((lane) => lane.hired === candidate);
  const face = faceOf(cast, candidate, hired ? 'delighted' : 'idle');
  const size = plot.faceSize * (hired || rank === 1 ? 1.16 : 1);
  return {
    id: `medallion ${candidate} ${cast.key}`,
    box: boxAround(plot.xOf(candidate), plot.yOf(rank), size),
    enter: {
      from: { dy: plot.yOf(cast.size) - plot.yOf(rank), scale: 0.7 },
      steps: [{ time: RISE_TIME * 0.6, delay: (RISE_TIME * 0.4 * candidate) / cast.size, ease: 'Back.easeOut' }],
    },
    picture: {
      look: [rank, hired],
      faces: [face],
      paint(pen) {
        const ink = { fill: rank === 1 ? COLORS.gold : COLORS.card, stroke: COLORS.ink, line: hired ? 3 : 1.25 };
        pen.fillPiece(size / 2, ink, () => pen.face(face, size / 2, size * 1.04, size));
      },
    },
  };
}

function expertAside({ look, mood, remark }: NonNullable<RanksShot['expert']>, size: Size, plot: Plot): Piece {
  const { unit, wide, area } = plot;
  const face: Face = { expert: look, mood };
  const box = wide
    ? { x: size.width - 146 * unit, y: area.y, width: 136 * unit, height: area.height + 4 * unit }
    : { x: 60 * unit, y: 4 * unit, width: size.width - 68 * unit, height: 38 * unit };
  return {
    id: 'expert aside',
    box,
    enter: popIn(RISE_TIME),
    picture: {
      look: [remark],
      faces: [face],
      paint(pen) {
        const { width, height } = pen;
        const type = { size: 13.5 * unit, weight: 700, color: COLORS.violet };
        if (wide) {
          const portrait = Math.min(width * 0.85, height - 52 * unit);
          const bubble = { x: 0, y: height - portrait - 50 * unit, width, height: 46 * unit };
          pen.face(face, width / 2, height, portrait, true);
          pen.box(bubble, 12 * unit, { fill: COLORS.card, stroke: COLORS.ink, line: 1.5 });
          pen.lines(remark, width / 2, bubble.y + bubble.height / 2, { ...type, fit: width - 18 });
        } else {
          const ink = { fill: COLORS.lilac, stroke: COLORS.violet, line: 1.5 };
          const [x, y] = [width - height / 2, height / 2];
          pen.box(boxAround(x, y, height), y, ink, () => pen.face(face, x, height * 1.04, height, true));
          pen.text(remark, width - height - 8, y, { ...type, align: 'right', fit: width - height - 8 });
        }
      },
    },
  };
}

export function ranksFrame(shot: RanksShot, size: Size): Frame {
  const { cast, trueRanks, lanes, expert } = shot;
  const plot = plotOf(shot, size);
  const { unit, wide, area, laneHeight, xOf } = plot;
  const isHired = (candidate: number): boolean => lanes.some((lane) => lane.hired === candidate);
  const rankOf = (candidate: number): number => trueRanks[candidate - 1];
  const withFaces = trueRanks
    .map((_, index) => index + 1)
    .filter((candidate) => cast.size <= MOST_FACES || rankOf(candidate) <= 10 || isHired(candidate))
    .sort((a, b) => Number(isHired(a)) - Number(isHired(b)) || rankOf(b) - rankOf(a));

  const walks = lanes.flatMap((lane, index) => {
    const top = area.y + area.height + 8 * unit + index * laneHeight;
    const y = top + laneHeight * (wide ? 0.5 : 0.66);
    const label = wide
      ? { x: 18 * unit, y: y - 10 * unit, width: area.x - 24 * unit, height: 20 * unit }
      : { x: area.x, y: top, width: area.width, height: 15 * unit };
    const layout = { unit, y, label, low: area.x, high: area.x + area.width, count: cast.size, xOf };
    return lanePieces(`lane ${index} ${cast.key}`, lane, layout, index === lanes.length - 1);
  });
  const podium = boxAround(xOf(trueRanks.indexOf(1) + 1), plot.yOf(1), plot.faceSize * 2.2);
  return {
    pieces: [
      backdrop(shot, size, plot, withFaces),
      ...withFaces.map((candidate) => medallion(shot, plot, candidate)),
      ...walks,
      ...(expert ? [expertAside(expert, size, plot)] : []),
      ...(lanes[0].won ? starBurst(`win ${cast.key}`, podium, RISE_TIME * 0.8, 14) : []),
    ],
  };
}
