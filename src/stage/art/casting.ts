/** Who looks how. A face tells nothing of rank. */
import type Phaser from 'phaser';
import RandomClass from 'phaser-src/math/random-data-generator/RandomDataGenerator.js';
import type { Cast, Character } from '../../game/types.ts';
import { CANDIDATES, EXPERTS, inMood, type Look, type Mood } from './looks.ts';

// It does not come through phaser.ts, or a photograph in the album would fetch the whole engine.
const RandomDataGenerator = RandomClass as typeof Phaser.Math.RandomDataGenerator;

export function candidateFace(cast: Cast, candidate: number, mood: Mood = 'idle'): Look {
  // Heads are dealt like cards, so that no two in a short line are alike.
  const heads = new RandomDataGenerator([cast.key]).shuffle([...CANDIDATES.head]);
  const chance = new RandomDataGenerator([`${candidate}`, cast.key]);
  const look = {
    head: heads[candidate % heads.length],
    face: chance.pick(CANDIDATES.face),
    accessories: chance.frac() < 0.18 ? chance.pick(CANDIDATES.accessories) : undefined,
    skin: chance.pick(CANDIDATES.skin),
    hair: chance.pick(CANDIDATES.hair),
    clothing: chance.pick(CANDIDATES.clothing),
  };
  return inMood(look, mood);
}

export const expertFace = (character: Character, mood: Mood): Look => inMood(EXPERTS[character], mood);
