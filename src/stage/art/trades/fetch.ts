/** Each trade's art is a file of its own, which is fetched when a firm of that trade is first shown. */
import type { TradeArt } from '../prop.ts';
import { SPARE_PROPS } from './spare.ts';

const FILES = {
  bakery: () => import('./bakery.ts'),
  observatory: () => import('./observatory.ts'),
  circus: () => import('./circus.ts'),
  aquarium: () => import('./aquarium.ts'),
  hotel: () => import('./hotel.ts'),
  orchestra: () => import('./orchestra.ts'),
  museum: () => import('./museum.ts'),
  farm: () => import('./farm.ts'),
};

export async function fetchArt(trade: keyof typeof FILES): Promise<TradeArt> {
  const { art } = await FILES[trade]();
  return { ...art, props: [...art.props, ...SPARE_PROPS] };
}
