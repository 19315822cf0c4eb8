import { eyes, oval, PAINT, prop, slab, type TradeArt } from '../prop.ts';

const { ink, white, steel, slate, wood, sand, red, leaf, water } = PAINT;

/** A suitcase, the soup, the bell, a bath and a hedge. */
export const art: TradeArt = {
  front: '#e9cfd6',
  trim: '#9c4a62',
  props: [
    prop(
      'roll',
      'flee',
      [ink, 'M36 38V24h28v14', 6],
      [wood, slab(6, 36, 88, 60, 8)],
      [sand, 'M22 36h9v60h-9zM69 36h9v60h-9z'],
      [water, oval(46, 58, 9)],
      [red, 'M46 74l15-4l3 12l-15 4z'],
    ),
    prop(
      'hop',
      'burn',
      [slate, 'M14 60H4v12h10M86 60h10v12H86', 5],
      [steel, slab(14, 50, 72, 47, 8)],
      [red, 'M10 52c8-24 72-24 80 0z'],
      [white, oval(50, 30, 6)],
      [steel, 'M26 26q-7-6 0-11t0-11M74 26q-7-6 0-11t0-11', 3],
    ),
    prop(
      'sway',
      'crack',
      [slate, 'M50 40V28M40 26h20', 7],
      [steel, 'M12 84c0-60 76-60 76 0z'],
      [white, 'M27 72q2-16 16-21', 5],
      [wood, slab(4, 83, 92, 14, 5)],
    ),
    prop(
      'rise',
      'sink',
      [slate, 'M14 58V18q12-16 22 2M22 88l-4 9M78 88l4 9', 6],
      [water, oval(48, 52, 12) + oval(68, 48, 14) + oval(84, 54, 8) + oval(62, 24, 5)],
      [white, 'M6 60h88q0 30-24 30H30Q6 90 6 60z'],
      [white, slab(1, 55, 98, 9, 4)],
    ),
    prop(
      'rise',
      'topple',
      [wood, 'M50 80V56', 6],
      [
        leaf,
        'M20 38c8 0 14-4 10-14C20 26 14 20 12 18c4-16 34-20 34 6c0 8-4 12-4 14c18-10 32-2 46-14c4 30-14 42-40 42C28 66 16 54 20 38z',
      ],
      eyes(14, 30),
      [red, 'M32 78h36l-5 20H37z'],
    ),
  ],
};
