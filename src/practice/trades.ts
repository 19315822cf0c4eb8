/** What a firm does for a living. It changes the pictures and the words, and never the rules. */

import { pick, streamFor } from '../game/chance.ts';

export const TRADES = ['bakery', 'observatory', 'circus', 'aquarium', 'hotel', 'orchestra', 'museum', 'farm'] as const;

export type Trade = (typeof TRADES)[number];

/** `faces` is a seed, or a room's key to its faces. What follows a slash is one player's own. A seed may end in a trade's name. */
export function tradeOf(faces: string): Trade {
  const [shared] = faces.split('/');
  return TRADES.find((trade) => trade === shared.split('-').at(-1)) ?? pick(TRADES, streamFor(`trade:${shared}`));
}
