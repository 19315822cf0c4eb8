/** The lanes under the true ranks: where each player asked, what they heard, and whom they hired. */

import { type Box, boxAround } from './geometry.ts';
import { spread } from './layout.ts';
import { type Piece, popIn } from './piece.ts';
import { type Lane, RISE_TIME, WALK_TIME } from './shots.ts';
import { COLORS } from './tokens.ts';

export interface LaneLayout {
  unit: number;
  /** The centre line. */
  y: number;
  label: Box;
  /** The stretch that marks may cover. */
  low: number;
  high: number;
  count: number;
  xOf(candidate: number): number;
}

interface Mark {
  x: number;
  width: number;
  text: string;
  fill: string;
  isEnding: boolean;
}

/** Full words if they fit side by side, else short marks. */
function marksOf(lane: Lane, { unit, xOf, count }: LaneLayout): Mark[] {
  const sized = (candidate: number, text: string, fill: string, isEnding = false): Mark => ({
    x: xOf(candidate),
    width: Math.max(22, text.length * 7.4 + (text.length > 2 ? 16 : 12)) * unit,
    text,
    fill,
    isEnding,
  });
  const worded = lane.answers.map(({ candidate, text }) => sized(candidate, text, COLORS.violet));
  const crowded = worded.some(
    (mark, i) => i > 0 && mark.x - worded[i - 1].x < (mark.width + worded[i - 1].width) * 0.4,
  );
  const answers = crowded ? lane.answers.map(({ candidate, mark }) => sized(candidate, mark, COLORS.violet)) : worded;
  return [...answers, sized(lane.hired ?? count, lane.ending, lane.won ? COLORS.green : COLORS.card, true)];
}

export function lanePieces(id: string, lane: Lane, layout: LaneLayout, walks: boolean): Piece[] {
  const { unit, y } = layout;
  const marks = marksOf(lane, layout);
  const places = spread(marks, layout.low, layout.high);
  const start = Math.min(layout.xOf(1), places[0]);
  const length = Math.max(1, places[places.length - 1] - start);
  const [delay, time] = walks ? [RISE_TIME, WALK_TIME - 200] : [0, 200];

  const labelType = { size: layout.label.height * 0.8, weight: 800, align: 'left' as const, fit: layout.label.width };
  const label: Piece = {
    id: `${id} label`,
    box: layout.label,
    picture: { look: [lane.label], paint: (pen) => pen.text(lane.label, 0, pen.height / 2, labelType) },
  };
  const line: Piece = {
    id: `${id} line`,
    box: { x: start, y: y - 1.25, width: length, height: 2.5 },
    picture: { look: [], paint: (pen) => pen.fillPiece(1, { fill: COLORS.ink }) },
    enter: { from: { stretch: 0 }, steps: [{ time, delay, ease: 'Linear' }] },
  };
  const walker: Piece = {
    id: `${id} walker`,
    box: boxAround(start + length, y, 22 * unit, 18 * unit),
    fleeting: true,
    picture: {
      look: [],
      paint(pen) {
        pen.fillPiece(5 * unit, { fill: COLORS.ink });
        for (const eye of [0.3, 0.7]) pen.disc(pen.width * eye, pen.height * 0.45, 2.6 * unit, { fill: COLORS.card });
      },
    },
    enter: {
      from: { dx: -length },
      steps: [
        { time, delay, ease: 'Linear' },
        { time: 100, alpha: 0 },
      ],
    },
  };
  const pills = marks.map(
    ({ width, text, fill, isEnding }, index): Piece => ({
      id: `${id} mark ${index}`,
      box: boxAround(places[index], y, width - 2, (isEnding ? 26 : 22) * unit),
      enter: popIn(delay + (time * (places[index] - start)) / length),
      picture: {
        look: [text, fill],
        paint(pen) {
          pen.fillPiece(isEnding ? 8 * unit : pen.height / 2, { fill, stroke: isEnding ? COLORS.ink : undefined });
          const color = fill === COLORS.card ? COLORS.ink : COLORS.card;
          pen.text(text, pen.width / 2, pen.height / 2, { size: 13.5 * unit, weight: 800, color, fit: pen.width - 4 });
        },
      },
    }),
  );
  return [label, line, ...(walks ? [walker] : []), ...pills];
}
