/** Everything in this folder is in CSS pixels, and needs no Phaser. */

export interface Size {
  width: number;
  height: number;
}

export interface Point {
  x: number;
  y: number;
}

export type Box = Point & Size;

export const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));

export const boxAround = (x: number, y: number, width: number, height = width): Box => ({
  x: x - width / 2,
  y: y - height / 2,
  width,
  height,
});

/** A box that stands with the middle of its foot at the point. */
export const boxOn = (x: number, bottom: number, width: number, height: number): Box =>
  boxAround(x, bottom - height / 2, width, height);

export const centreOf = (box: Box): Point => ({ x: box.x + box.width / 2, y: box.y + box.height / 2 });

/** Shifts marks along a line, as little as it can, so that none overlap and all stay between `low` and `high`. */
export function spread(marks: { x: number; width: number }[], low: number, high: number): number[] {
  const squeeze = Math.min(1, (high - low) / marks.reduce((sum, mark) => sum + mark.width, 0));
  const places: number[] = [];
  let edge = low;
  for (const { x, width } of marks) {
    places.push(Math.max(x, edge + (width * squeeze) / 2));
    edge = places[places.length - 1] + (width * squeeze) / 2;
  }
  edge = high;
  for (let i = marks.length - 1; i >= 0; i--) {
    places[i] = Math.min(places[i], edge - (marks[i].width * squeeze) / 2);
    edge = places[i] - (marks[i].width * squeeze) / 2;
  }
  return places;
}
