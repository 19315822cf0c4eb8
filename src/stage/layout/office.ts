import { type Box, boxAround, boxOn } from './geometry.ts';

/** Where the furniture stands. A thing that does not fit is left out. */
export interface OfficeLayout {
  unit: number;
  deskTop: number;
  window?: Box;
  clock?: Box;
  plant?: Box;
  cat?: Box;
  mug?: Box;
}

export const windowOn = (x: number, sill: number, width: number): Box => boxOn(x, sill, width, width * 1.24);
export const plantOn = (x: number, foot: number, width: number): Box => boxOn(x, foot, width, width * 1.5);
export const catOn = (x: number, foot: number, width: number): Box => boxOn(x, foot, width, width * 0.6);

/** Furnishes the stretches of wall to the left and right of the cards. */
export function officeBeside(left: Box, right: Box, unit: number): OfficeLayout {
  const deskTop = left.y + left.height;
  const [leftX, rightX] = [left.x + left.width / 2, right.x + right.width / 2];
  const pane = Math.min(left.width * 0.8, 170 * unit, left.height * 0.5);
  const plant = Math.min(right.width * 0.7, 100 * unit, right.height * 0.3);
  const mug = plant * 0.42;
  return {
    unit,
    deskTop,
    ...(pane > 56 && {
      window: windowOn(leftX, left.y + left.height * 0.4 + pane * 0.62, pane),
      cat: catOn(leftX + pane * 0.08, deskTop + 26 * unit, pane * 0.72),
    }),
    ...(plant > 36 && {
      clock: boxAround(rightX, right.y + right.height * 0.22, plant * 0.8),
      plant: plantOn(rightX - plant * 0.1, deskTop + 14 * unit, plant),
      mug: boxOn(rightX + plant * 0.32, deskTop + 42 * unit, mug, mug * 0.84),
    }),
  };
}
