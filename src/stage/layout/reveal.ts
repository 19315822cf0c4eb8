/** Where things stand while those never met walk in. */
import { type Box, boxAround, boxOn, type Size } from './geometry.ts';
import { interviewLayout, type QueueLayout } from './interview.ts';
import { catOn, type OfficeLayout, officeBeside, plantOn, windowOn } from './office.ts';

export interface RevealLayout {
  unit: number;
  office: OfficeLayout;
  queue: QueueLayout;
  /** The row of winning places, for a goal that has a banner. */
  places?: Box;
  /** The hire's card, alone and then beside a visitor's. */
  alone: Box;
  hire: Box;
  visitor: Box;
}

export function revealLayout(size: Size, hasPlaces = false): RevealLayout {
  const { unit, wide, queue, card } = interviewLayout(size, false);
  const middle = size.width / 2;
  const placesHeight = hasPlaces ? Math.min(54 * unit, size.height * 0.13) : 0;
  const top = queue.y + queue.height + placesHeight * 1.25;
  const places = hasPlaces ? { ...queue, y: top - placesHeight * 1.1, height: placesHeight } : undefined;
  const foot = wide ? card.y + card.height : size.height - Math.min(size.height * 0.16, 90 * unit);
  const width = Math.min(card.width, size.width * 0.45);
  const height = Math.min(foot - top - 10, card.height, width * 1.5);
  const apart = Math.min(width * 0.58, size.width * 0.24);
  // Lower than a card in play, to leave room for a crown.
  const aloneHeight = Math.min((foot - top) * 0.9, size.width * 0.9);
  const cards = {
    alone: boxOn(middle, foot, Math.min(aloneHeight * 0.8, size.width * 0.68), aloneHeight),
    hire: boxOn(middle - apart, foot, width, height),
    visitor: boxOn(middle + apart, foot, width, height),
  };
  const deskTop = foot - height * 0.16;
  if (wide) {
    const wall = (x: number): Box => ({ x, y: top, width: cards.hire.x, height: deskTop - top });
    return { unit, queue, places, ...cards, office: officeBeside(wall(0), wall(size.width - cards.hire.x), unit) };
  }
  const [above, below] = [cards.hire.y - top, size.height - foot];
  const pane = Math.min(above * 0.68, size.width * 0.36);
  const office = {
    unit,
    deskTop,
    ...(pane > 56 && {
      window: windowOn(size.width * 0.3, top + above / 2 + pane * 0.62, pane),
      clock: boxAround(size.width * 0.76, top + above * 0.45, pane * 0.5),
    }),
    ...(below > 50 && {
      cat: catOn(size.width * 0.24, size.height - below * 0.16, below * 1.05),
      plant: plantOn(size.width * 0.86, size.height - below * 0.1, below * 0.55),
    }),
  };
  return { unit, queue, places, ...cards, office };
}
