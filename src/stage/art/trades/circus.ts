import { eyes, oval, PAINT, prop, slab, type TradeArt } from '../prop.ts';

const { ink, white, slate, wood, crust, sand, red, pink, leaf, blue } = PAINT;

/** Clubs, the lion, balloons, a rabbit in a hat, and the cannon. */
export const art: TradeArt = {
  front: '#f6d9a8',
  trim: '#d9584a',
  props: [
    prop(
      'hop',
      'topple',
      [white, 'M22 97c-16-22-6-40-3-50V22h9v25c3 10 13 28-3 50z'],
      [red, 'M46 97c-16-26-6-46-3-58V8h10v31c3 12 13 32-3 58z'],
      [blue, 'M74 97c-16-22-6-40-3-50V22h9v25c3 10 13 28-3 50z'],
      [ink, 'M14 70h19M38 66h20M66 70h19', 3],
    ),
    prop(
      'hop',
      'flee',
      [crust, 'M74 90q24 0 18-26', 5],
      [crust, 'M24 97c-4-46 56-46 52 0z'],
      [wood, 'M50 4l11 8l14-1l3 13l10 10l-7 12l1 14l-14 3l-9 10l-9-5l-9 5l-9-10l-14-3l1-14l-7-12l10-10l3-13l14 1z'],
      [sand, oval(50, 38, 22)],
      eyes(32, 41, 59),
      [ink, 'M46 41h8l-4 4v4M42 50q8 4 16 0', 3],
      [ink, 'M42 97V84M58 97V84', 3],
    ),
    prop(
      'sway',
      'float',
      [ink, 'M24 58L50 90M50 46v44M77 60L50 90', 2],
      [blue, oval(23, 38, 19, 22)],
      [leaf, oval(77, 40, 19, 22)],
      [red, oval(50, 26, 20, 23)],
      [white, 'M41 20q2-7 8-8', 4],
      [slate, slab(41, 87, 18, 11)],
    ),
    prop(
      'rise',
      'sink',
      [white, oval(40, 19, 7, 17)],
      [white, oval(60, 19, 7, 17)],
      [pink, 'M40 12v14M60 12v14', 4],
      [white, oval(50, 46, 19, 17)],
      eyes(43, 43, 57),
      [slate, slab(26, 60, 48, 38)],
      [red, 'M26 66h48v9H26z'],
      [slate, slab(10, 56, 80, 9, 4)],
    ),
    prop(
      'roll',
      'burn',
      [ink, 'M16 52q-10-4-8-16', 3],
      [red, 'M18 82C0 70 10 54 20 50l56-30l16 28L36 82q-10 4-18 0z'],
      [white, 'M70 18l12-6l18 33l-12 7z'],
      [wood, oval(44, 78, 20)],
      [ink, 'M44 58v40M24 78h40M30 64l28 28M58 64L30 92', 3],
    ),
  ],
};
