/** A prop is the thing that a job looks after. It is drawn on a grid of 100 by 100, and stands on the foot of it. */

/** A filled and inked outline in SVG path notation, or with a `width`, a line of that colour. */
export type Shape = [color: string, outline: string, width?: number];

/** What becomes of it in good hands, and in bad ones. */
export type Triumph = 'rise' | 'hop' | 'roll' | 'sway';
export type Mishap = 'sink' | 'flee' | 'float' | 'topple' | 'burn' | 'crack';

export interface Prop {
  shapes: Shape[];
  ifGood: Triumph;
  ifBad: Mishap;
}

export interface TradeArt {
  /** The colours of the front of the building, and of its awning. */
  front: string;
  trim: string;
  /** One for each job, in order. */
  props: Prop[];
}

export const prop = (ifGood: Triumph, ifBad: Mishap, ...shapes: Shape[]): Prop => ({ shapes, ifGood, ifBad });

export const oval = (x: number, y: number, across: number, down = across): string =>
  `M${x - across} ${y}a${across} ${down} 0 1 0 ${2 * across} 0a${across} ${down} 0 1 0 ${-2 * across} 0z`;

export function slab(x: number, y: number, width: number, height: number, corner = 3): string {
  const turn = (across: number, down: number): string =>
    `a${corner} ${corner} 0 0 1 ${across * corner} ${down * corner}`;
  const [long, tall] = [width - 2 * corner, height - 2 * corner];
  return `M${x + corner} ${y}h${long}${turn(1, 1)}v${tall}${turn(-1, 1)}h${-long}${turn(-1, -1)}v${-tall}${turn(1, -1)}z`;
}

/** There is no gold and no violet, which have meanings here. */
export const PAINT = {
  ink: '#3a3937',
  white: '#fffefb',
  steel: '#b9c2c7',
  slate: '#6d777e',
  wood: '#b97f4f',
  crust: '#e2a45c',
  sand: '#f3dcae',
  red: '#e0685a',
  pink: '#f3aec4',
  orange: '#f2954a',
  leaf: '#72b77f',
  water: '#9ed6e8',
  blue: '#6f9fd4',
};

/** The outline of every filled shape. */
export const INKING = { color: PAINT.ink, width: 3 };

export const wheels = (y: number, radius: number, ...places: number[]): Shape[] =>
  places.flatMap((x): Shape[] => [
    [PAINT.slate, oval(x, y, radius)],
    [PAINT.white, oval(x, y, radius / 3)],
  ]);

export const eyes = (y: number, ...places: number[]): Shape => [
  PAINT.ink,
  places.map((x) => `M${x} ${y}v1`).join(''),
  6,
];
