import { eyes, oval, PAINT, type Prop, prop, slab } from '../prop.ts';

const { ink, white, steel, wood, sand, red, pink, blue } = PAINT;

/** A mug, a piggy bank and a broom, for the sixth to eighth jobs of any trade. */
export const SPARE_PROPS: Prop[] = [
  prop(
    'hop',
    'topple',
    [blue, 'M68 54c30-4 30 34 0 32', 8],
    [blue, 'M16 42h54v40q0 16-16 16H32q-16 0-16-16z'],
    [white, 'M18 62h50', 7],
    [steel, 'M34 32q-7-7 0-13t0-12M54 32q-7-7 0-13t0-12', 3],
  ),
  prop(
    'rise',
    'flee',
    [pink, 'M28 82v14M66 82v14', 11],
    [pink, 'M66 42l12-16l4 24z'],
    [pink, oval(47, 62, 39, 28)],
    [pink, slab(82, 54, 15, 17, 6)],
    eyes(53, 72),
    [ink, 'M34 44h20', 5],
  ),
  prop(
    'sway',
    'burn',
    [wood, 'M50 3v60', 7],
    [sand, 'M38 62h24l16 36H22z'],
    [ink, 'M40 80l-4 18M50 80v18M60 80l4 18', 2.5],
    [red, slab(35, 58, 30, 11)],
  ),
];
