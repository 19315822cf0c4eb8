import { oval, PAINT, prop, slab, type TradeArt, wheels } from '../prop.ts';

const { ink, white, steel, crust, sand, red, pink, water } = PAINT;

/** Buns, the van, a cake, the till and a pie. */
export const art: TradeArt = {
  front: '#f3c9b4',
  trim: '#d9736a',
  props: [
    prop(
      'rise',
      'sink',
      [crust, 'M26 64c-6-36 54-36 48 0z'],
      [crust, 'M5 86c-6-40 50-40 45 0z'],
      [crust, 'M50 86c-5-40 51-40 45 0z'],
      [sand, 'M18 68l5 6M30 65l5 6M63 68l5 6M75 65l5 6M42 46l5 6M54 45l5 6', 4],
      [steel, slab(0, 86, 100, 11)],
    ),
    prop(
      'roll',
      'flee',
      [white, 'M3 86V40q0-6 6-6h56q6 0 10 6l12 20q10 2 10 10v16z'],
      [water, 'M64 42h5l11 18H64z'],
      [pink, 'M3 68h94v9H3z'],
      [crust, 'M18 60c-3-22 33-22 30 0z'],
      ...wheels(87, 11, 25, 76),
    ),
    prop(
      'rise',
      'topple',
      [pink, slab(12, 66, 76, 26)],
      [white, slab(24, 44, 52, 22)],
      [pink, slab(35, 24, 30, 20)],
      [red, oval(50, 16, 7)],
      [white, 'M16 76q8 9 17 0q8 9 17 0q8 9 17 0q8 9 17 0', 4],
      [steel, slab(4, 91, 92, 7)],
    ),
    prop(
      'hop',
      'burn',
      [white, slab(48, 20, 36, 18)],
      [red, 'M10 78l10-40h66l4 40z'],
      [white, 'M32 50h1M48 50h1M64 50h1M29 65h1M46 65h1M63 65h1', 9],
      [steel, slab(4, 78, 92, 20)],
      [ink, 'M40 88h20M57 29h18', 4],
    ),
    prop(
      'hop',
      'flee',
      [crust, 'M6 72c8-44 80-44 88 0z'],
      [red, 'M33 54l-4 8M50 50v10M67 54l4 8', 5],
      [steel, 'M8 76h84l-10 22H18z'],
      [sand, slab(2, 69, 96, 10, 5)],
      [steel, 'M38 30q-7-7 0-13t0-12M60 30q-7-7 0-13t0-12', 3],
    ),
  ],
};
