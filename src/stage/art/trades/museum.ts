import { oval, PAINT, prop, slab, type TradeArt } from '../prop.ts';

const { ink, white, slate, wood, crust, sand, red, water, blue } = PAINT;

/** A vase, a diamond, a skull, a portrait and the mummy. */
export const art: TradeArt = {
  front: '#e3dccb',
  trim: '#5d7f6b',
  props: [
    prop(
      'rise',
      'crack',
      [white, 'M34 6h32q-10 14-4 22c34 14 22 48 4 62v8H34v-8C16 76 4 42 38 28q6-8-4-22z'],
      [blue, 'M24 52q7-9 13 0t13 0t13 0t13 0M29 72h42M42 22h16', 5],
    ),
    prop(
      'sway',
      'flee',
      [red, slab(14, 78, 72, 20, 9)],
      [water, 'M30 22h40l20 22l-40 38l-40-38z'],
      [ink, 'M10 44h80M30 22l6 22l14-22l14 22l6-22M36 44l14 38l14-38', 2.5],
    ),
    prop(
      'hop',
      'topple',
      [slate, 'M40 72v22M22 96h38', 6],
      [sand, 'M12 52l74 14q2 10-8 10L22 74z'],
      [white, 'M44 52l5 12l5-11l5 12l5-11l5 12l5-11l5 11l5-11z'],
      [sand, 'M6 42C6 10 44 8 58 22l30 6q12 6 6 26L22 58Q6 56 6 42z'],
      [slate, oval(34, 33, 9)],
      [ink, 'M82 38h2', 5],
    ),
    prop(
      'sway',
      'burn',
      [wood, 'M30 76l-8 21M70 76l8 21', 5],
      [crust, slab(16, 3, 68, 78)],
      [water, slab(25, 12, 50, 60, 1)],
      [slate, 'M32 72c2-14 4-18 4-36c0-20 28-20 28 0c0 18 2 22 4 36z'],
      [sand, oval(50, 39, 10, 12)],
      [ink, 'M45 36h1M54 36h1M46 44q5 2 8-1', 2.5],
    ),
    prop(
      'hop',
      'flee',
      [white, 'M36 98L26 48q0-10 8-14C26-6 74-6 66 34q8 4 8 14L64 98z'],
      [slate, 'M36 17h28v10H36z'],
      [white, 'M44 22h1M55 22h1', 5],
      [ink, 'M34 36l38 14L29 60l39 10l-34 10l31 9', 2.5],
    ),
  ],
};
