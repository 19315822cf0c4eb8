import type { JSX } from 'preact';
import { TRADES, type Trade } from '../../../practice/trades.ts';
import { INKING, type Prop } from '../../../stage/art/prop.ts';
import { fetchArt } from '../../../stage/art/trades/fetch.ts';
import { fetchedLater } from '../../kit/lazy.tsx';
import './trade-art.css';

const ART = TRADES.map((trade) => fetchedLater(() => fetchArt(trade)));

/** A trade's art, which `use` gives once it has arrived. */
export const artOf = (trade: Trade): (typeof ART)[number] => ART[TRADES.indexOf(trade)];

/** Its place is kept until the art arrives. */
export function PropPicture({ prop }: { prop?: Prop }): JSX.Element {
  return (
    <svg class="prop" viewBox="-3 -3 106 106" aria-hidden="true">
      {prop?.shapes.map(([color, outline, width]) => (
        <path
          d={outline}
          fill={width ? 'none' : color}
          stroke={width ? color : INKING.color}
          stroke-width={width ?? INKING.width}
        />
      ))}
    </svg>
  );
}
