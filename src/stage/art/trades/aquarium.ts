import { eyes, oval, PAINT, prop, slab, type TradeArt } from '../prop.ts';

const { ink, white, wood, crust, red, pink, orange, water } = PAINT;

/** A fishbowl, a helmet, the octopus, a boat and a crab. */
export const art: TradeArt = {
  front: '#b5dfdd',
  trim: '#3d8f9c',
  props: [
    prop(
      'hop',
      'crack',
      [white, 'M26 22C-10 50 8 98 34 98h32c26 0 44-48 8-76z'],
      [water, 'M13 42C0 70 16 98 34 98h32c18 0 34-28 21-56z'],
      [orange, 'M26 68q18-22 38-3l14-10v26L64 71q-20 19-38-3z'],
      eyes(65, 38),
      [white, slab(20, 15, 60, 9, 4)],
    ),
    prop(
      'rise',
      'sink',
      [wood, 'M12 97q2-22 20-24h36q18 2 20 24z'],
      [crust, slab(42, 4, 16, 12)],
      [crust, oval(50, 46, 36)],
      [water, oval(50, 46, 21)],
      [ink, 'M43 27v38M57 27v38M30 46h40', 3],
    ),
    prop(
      'sway',
      'flee',
      [pink, 'M30 56C26 82 6 84 6 66M42 60c0 30-14 40-22 30M58 60c0 30 14 40 22 30M70 56c4 26 24 28 24 10', 10],
      [pink, 'M24 60C10 0 90 0 76 60q-26 14-52 0z'],
      eyes(42, 40, 60),
      [ink, 'M43 52q7 6 14 0', 3],
    ),
    prop(
      'roll',
      'sink',
      [ink, 'M50 72V4', 4],
      [white, 'M55 8q30 24 32 56H55z'],
      [red, 'M45 20L16 64h29z'],
      [wood, 'M4 72h92L80 97H20z'],
      [white, 'M34 84h1M50 84h1M66 84h1', 7],
    ),
    prop(
      'hop',
      'float',
      [red, 'M24 80L8 94M32 86L22 97M76 80l16 14M68 86l10 11M26 66L16 48M74 66l10-18M42 58V44M58 58V44', 5],
      [red, 'M16 52C-4 46 4 22 12 22l4 14l8-13c12 8 8 28-8 29zM84 52c20-6 12-30 4-30l-4 14l-8-13c-12 8-8 28 8 29z'],
      [red, oval(50, 73, 30, 19)],
      [white, oval(42, 42, 7) + oval(58, 42, 7)],
      eyes(42, 42, 58),
      [ink, 'M41 74q9 8 18 0', 3],
    ),
  ],
};
