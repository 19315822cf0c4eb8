/** Each trade's art is a file of its own, which is fetched when a firm of that trade is first shown. */
import type { TradeArt } from './prop.ts';
import { SPARE_PROPS } from './trades/spare.ts';

const FILES = {
  bakery: () => import('./trades/bakery.ts'),
  observatory: () => import('./trades/observatory.ts'),
  circus: () => import('./trades/circus.ts'),
  aquarium: () => import('./trades/aquarium.ts'),
  hotel: () => import('./trades/hotel.ts'),
  orchestra: () => import('./trades/orchestra.ts'),
  museum: () => import('./trades/museum.ts'),
  farm: () => import('./trades/farm.ts'),
};

export async function fetchArt(trade: keyof typeof FILES): Promise<TradeArt> {
  const { art } = await FILES[trade]();
  return { ...art, props: [...art.props, ...SPARE_PROPS] };
}
