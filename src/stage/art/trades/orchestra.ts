import { oval, PAINT, prop, slab, type TradeArt } from '../prop.ts';

const { ink, white, steel, slate, wood, red } = PAINT;

/** A drum, a violin, the piano, a trumpet and the score. */
export const art: TradeArt = {
  front: '#d8d3c4',
  trim: '#8a4a3c',
  props: [
    prop(
      'hop',
      'crack',
      [wood, 'M14 10l30 30M86 10L56 40', 5],
      [red, 'M10 50v36q40 22 80 0V50z'],
      [white, 'M12 60l13 30l13-26l12 30l12-30l13 26l13-30', 3],
      [white, oval(50, 50, 40, 12)],
    ),
    prop(
      'sway',
      'topple',
      [wood, 'M50 30c-24 0-24 18-14 26q4 5-4 9c-14 12-8 33 18 33s32-21 18-33q-8-4-4-9c10-8 10-26-14-26z'],
      [ink, 'M50 8v56M50 82v10M42 74h16', 6],
      [wood, oval(50, 7, 5)],
      [ink, 'M10 84L92 44', 3],
    ),
    prop(
      'roll',
      'flee',
      [slate, 'M12 74v23M88 74v23', 8],
      [slate, slab(6, 18, 88, 46, 5)],
      [white, slab(34, 26, 32, 24, 1)],
      [ink, 'M40 34h20M40 42h20', 2],
      [white, slab(2, 60, 96, 18)],
      [ink, 'M16 61v8M28 61v8M48 61v8M60 61v8M72 61v8M86 61v8', 5],
    ),
    prop(
      'sway',
      'sink',
      [slate, 'M46 76v20M30 97h32', 5],
      [steel, 'M26 56c-16 0-16 22 0 22h28c16 0 16-22 0-22', 6],
      [slate, 'M32 38v18M42 38v18M52 38v18', 6],
      [steel, 'M3 48h58q22 0 33-22v52Q83 56 61 56H3z'],
    ),
    prop(
      'rise',
      'burn',
      [slate, 'M50 58v26L32 97M50 84l18 13', 6],
      [white, 'M50 14Q30 4 10 10v46q20-6 40 4q20-10 40-4V10q-20-6-40 4z'],
      [ink, 'M50 14v46M28 42V22l10 3M72 42V22l9 5', 3],
      [ink, oval(23, 42, 4) + oval(67, 42, 4)],
    ),
  ],
};
