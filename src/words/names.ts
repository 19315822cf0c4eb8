import { shuffled, streamFor } from '../game/chance.ts';
import type { Cast } from '../stage/shots.ts';

/** Names that suit any face. */
const NAMES = `Addison Adi Akira Alex Amal Amari Andy Angel Ari Ariel Arden Ash Aubrey Avery Ayo Bailey Billie Blair Bo
  Cam Carey Casey Charlie Chris Cleo Corey Dakota Dale Dana Dani Dara Deniz Devon Drew Eden Eli Ellis Emery Femi Finley
  Frankie Gabi Hao Harper Haru Hayden Hikaru Imani Indy Ira Jackie Jaime Jan Jesse Jin Jo Jody Jordan Jules Kai Kelly Kim
  Kiran Kit Lane Lee Lin Logan Lou Luca Marley Max Micah Mika Min Morgan Nat Nico Nikita Noa Noel Noor Parker Pat Quinn
  Ray Reese Remy Ren Riley River Robin Rory Rowan Sam Sasha Shay Sidney Sky Sol Sunny Tai Taylor Terry Toni Val Wei Yuki
  Yuri Zuri`.split(/\s+/);

/** The names of a round. They come from `key` alone, by a stream of their own, so they tell nothing about rank. */
export function castFor(key: string, size: number): Cast {
  const order = shuffled(NAMES.length, streamFor(`names:${key}`));
  return {
    key,
    size,
    nameOf(candidate) {
      const lap = Math.floor((candidate - 1) / NAMES.length);
      const name = NAMES[order[(candidate - 1) % NAMES.length] - 1];
      return lap === 0 ? name : `${name} ${'BDFGHKMPRS'[lap - 1]}.`;
    },
  };
}
