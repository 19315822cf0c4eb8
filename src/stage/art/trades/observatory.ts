import { oval, PAINT, prop, slab, type TradeArt } from '../prop.ts';

const { white, steel, slate, wood, sand, red, orange, water, blue } = PAINT;

/** A telescope, its mirror, a rocket, Saturn and the teapot. */
export const art: TradeArt = {
  front: '#b9c9e4',
  trim: '#4f74a8',
  props: [
    prop(
      'sway',
      'topple',
      [wood, 'M50 54L28 97M50 54L72 97M50 54v40', 6],
      [slate, 'M4 58l16-9l6 10l-16 9z'],
      [blue, 'M16 45l52-31l14 24l-54 28z'],
      [white, 'M64 11l14-8l18 31l-14 8z'],
      [steel, oval(50, 54, 6)],
    ),
    prop(
      'sway',
      'crack',
      [slate, 'M50 76v18M30 96h40', 7],
      [steel, oval(50, 42, 38)],
      [water, oval(50, 42, 30)],
      [white, 'M34 42l18-18M44 52l20-20', 5],
    ),
    prop(
      'hop',
      'float',
      [red, 'M34 58L16 84v13l20-12zM66 58l18 26v13L64 85z'],
      [white, 'M34 86C24 50 34 20 50 3c16 17 26 47 16 83z'],
      [red, 'M37 24Q42 11 50 3q8 8 13 21z'],
      [water, oval(50, 46, 10)],
      [slate, slab(39, 86, 22, 9)],
    ),
    prop(
      'rise',
      'flee',
      [slate, 'M50 74v20M32 96h36', 7],
      [orange, oval(50, 46, 29)],
      [sand, 'M28 34q20 4 40-8', 5],
      [blue, 'M22 46C-14 72 40 70 76 48C104 30 94 26 76 32', 6],
    ),
    prop(
      'hop',
      'burn',
      [blue, 'M74 54c30-8 26 32 0 28', 7],
      [blue, 'M26 80Q10 76 4 46h10q4 14 14 14z'],
      [blue, 'M30 97C4 64 30 40 51 40s47 24 21 57z'],
      [white, 'M34 44c2-18 32-18 34 0z'],
      [red, oval(51, 27, 5)],
      [white, 'M38 68h1M52 78h1M64 64h1', 8],
    ),
  ],
};
