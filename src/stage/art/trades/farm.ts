import { oval, PAINT, prop, slab, type TradeArt, wheels } from '../prop.ts';

const { ink, white, slate, wood, crust, red, orange, leaf, water } = PAINT;

/** A sheep, a pumpkin, the tractor, a hive and the mill. */
export const art: TradeArt = {
  front: '#e2a08e',
  trim: '#5f8f55',
  props: [
    prop(
      'hop',
      'flee',
      [slate, 'M28 80v17M40 80v17M60 80v17M70 80v17', 6],
      [
        white,
        'M18 72C0 68 4 46 16 46c-2-18 18-22 26-14c10-12 30-6 30 6c16 4 14 22 8 26c4 18-16 24-24 16c-8 10-22 8-26 0q-12 4-12-8z',
      ],
      [slate, oval(68, 42, 8, 4) + oval(82, 50, 13, 17)],
      [white, 'M78 46h1M87 46h1', 4],
    ),
    prop(
      'rise',
      'sink',
      [leaf, 'M50 34q-2-14 8-20', 8],
      [orange, oval(30, 65, 26, 32)],
      [orange, oval(70, 65, 26, 32)],
      [orange, oval(50, 65, 19, 33)],
    ),
    prop(
      'roll',
      'burn',
      [slate, 'M76 52V28', 6],
      [leaf, 'M12 70V18h38l4 32h36q6 0 6 6v22H40z'],
      [water, 'M20 26h23l3 24H20z'],
      ...wheels(75, 23, 27),
      ...wheels(85, 13, 80),
    ),
    prop(
      'hop',
      'float',
      [crust, 'M12 92C8 4 84 4 80 92z'],
      [wood, 'M27 42h38M18 58h56M14 75h64', 3],
      [ink, 'M37 92c0-20 18-20 18 0z'],
      [wood, slab(4, 91, 84, 7)],
      [white, oval(84, 12, 5, 7)],
      [orange, oval(84, 23, 10, 7)],
      [ink, 'M81 17v12M87 17v12', 3],
    ),
    prop(
      'sway',
      'topple',
      [red, 'M30 98l8-54l12-12l12 12l8 54z'],
      [wood, 'M44 98V84q6-8 12 0v14z'],
      [white, 'M50 38L16 14l10-11zM50 38L74 4l11 10zM50 38l34 24l-10 11zM50 38L26 72L15 62z'],
      [slate, oval(50, 38, 5)],
    ),
  ],
};
