export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));

export const boxAround = (x: number, y: number, width: number, height = width): Box => ({
  x: x - width / 2,
  y: y - height / 2,
  width,
  height,
});

export const centreOf = (box: Box): { x: number; y: number } => ({
  x: box.x + box.width / 2,
  y: box.y + box.height / 2,
});
