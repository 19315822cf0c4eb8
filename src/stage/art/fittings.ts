/** What a firm's building and its photograph are both made of. */
import type { Box } from '../layout/geometry.ts';
import { COLORS } from '../tokens.ts';
import type { Pen } from './pen.ts';
import { INKING, PAINT, type Shape } from './prop.ts';

export const EDGE = { stroke: COLORS.ink, line: 2 };

/** Sol's colours. */
export const SOLVERS_PAINT = { front: '#c3d8ee', trim: COLORS.blue };

export function paintShapes(pen: Pen, shapes: Shape[], box: Box = pen.whole): void {
  pen.within(box, 100, () => {
    for (const [color, outline, line] of shapes)
      pen.path(outline, line ? { stroke: color, line } : { fill: color, stroke: INKING.color, line: INKING.width });
  });
}

/** The place where something used to be. */
export function paintGhost(pen: Pen, shapes: Shape[], fill: string): void {
  pen.onGrid(100, () => {
    for (const [, outline, line] of shapes)
      if (!line) pen.path(outline, { fill, stroke: COLORS.rust, line: 2.4, dashed: true });
  });
}

export const FLAMES: Shape[] = [
  [PAINT.red, 'M24 74C6 60 22 46 20 32q10 6 12 16C34 28 50 22 46 2c22 14 16 32 20 42q8-4 9-16c18 20 16 38 1 46z'],
  [PAINT.orange, 'M40 74c-10-10 6-18 8-34c16 14 20 26 12 34z'],
];

/** A gold star for a good hire, and a cross for any other. */
export function paintMark(pen: Pen, box: Box, isGood: boolean): void {
  pen.within(box, 20, () => {
    if (isGood) pen.star(10, 10.5, 10, { fill: COLORS.gold, stroke: COLORS.ink, line: 1.4 });
    else pen.path('M4.5 4.5l11 11m0-11l-11 11', { stroke: COLORS.rust, line: 3.6 });
  });
}

export function paintAwning(pen: Pen, { x, y, width, height }: Box, trim: string): void {
  const stripes = 2 * Math.round(width / height / 2.6) + 1;
  const across = width / stripes;
  for (let stripe = 0; stripe < stripes; stripe++) {
    const outline = `M${x + stripe * across} ${y}h${across}v${height * 0.6}a${across / 2} ${height * 0.4} 0 0 1 ${-across} 0z`;
    pen.path(outline, { ...EDGE, line: 1.5, fill: stripe % 2 ? COLORS.card : trim });
  }
}

export function paintBunting(pen: Pen): void {
  const { width, height } = pen;
  const count = Math.max(3, Math.round(width / height / 0.75));
  const colors = [PAINT.red, PAINT.water, PAINT.leaf, PAINT.pink, PAINT.orange];
  const sagAt = (flag: number): number => height * 0.35 * Math.sin((Math.PI * flag) / count);
  for (let flag = 0; flag < count; flag++) {
    const [from, to] = [(width * flag) / count, (width * (flag + 1)) / count];
    const outline = `M${from} ${sagAt(flag)}L${to} ${sagAt(flag + 1)}L${(from + to) / 2} ${sagAt(flag + 0.5) + height * 0.62}z`;
    pen.path(outline, { ...EDGE, line: 1.2, fill: colors[flag % colors.length] });
  }
}

export const CLOUD = 'M18 44a14 14 0 0 1 2-28a20 20 0 0 1 37-5a15 15 0 0 1 23 9a12 12 0 0 1 2 24z';
