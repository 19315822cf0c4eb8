/** One dot for each student. Those in the same place are piled up, so that none hides another. */

import { grouped } from '../../../classroom/grouped.ts';
import type { Point, Size } from '../../../stage/layout/geometry.ts';

export interface Piled {
  radius: number;
  /** Each dot's place, and how many pixels across and up it is from the middle of that place's floor. */
  dots: { place: Point; across: number; up: number }[];
}

/** The dots are as large as the biggest pile allows within `room`, up to a diameter of `widest`. */
export function piled(places: Point[], room: Size, widest: number): Piled {
  const piles = [...grouped(places, ({ x, y }) => [`${x} ${y}`]).values()];
  const most = Math.max(1, ...piles.map(({ length }) => length));
  let size = widest;
  while (Math.floor(room.width / size) * Math.floor(room.height / size) < most && size > 0.5) size *= 0.97;
  const columns = Math.ceil(most / Math.max(1, Math.floor(room.height / size)));
  const dots = piles.flatMap((pile) =>
    pile.map((place, index) => ({
      place,
      across: ((index % columns) - (Math.min(columns, pile.length) - 1) / 2) * size,
      up: (Math.floor(index / columns) + 0.5) * size,
    })),
  );
  return { radius: 0.46 * size, dots };
}
