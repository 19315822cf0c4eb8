/** Faces: Open Peeps by Pablo Stanley (CC0), through DiceBear. Each is made when first needed. */
import { createAvatar } from '@dicebear/core';
import * as openPeeps from '@dicebear/open-peeps';
import type { Character } from '../game/types.ts';

type Options = openPeeps.Options;

const EXPRESSIONS = {
  idle: ['smile', 'smile', 'smile', 'calm', 'cute'],
  sorry: ['tired'],
  delighted: ['smileBig'],
  speaking: ['explaining'],
  smug: ['contempt'],
  sheepish: ['concerned'],
} satisfies Record<string, Options['face']>;

export type Mood = keyof typeof EXPRESSIONS;
export type Face = { mood: Mood } & ({ person: string } | { expert: Character });

// biome-ignore format: a long list of short words
const HEADS: Options['head'] = [
  'afro', 'bangs', 'bangs2', 'bantuKnots', 'bun', 'bun2', 'buns', 'cornrows', 'cornrows2', 'dreads1', 'dreads2',
  'flatTop', 'flatTopLong', 'grayBun', 'grayMedium', 'grayShort', 'hatBeanie', 'hijab', 'long', 'longBangs',
  'longCurly', 'medium1', 'medium2', 'medium3', 'mediumBangs', 'mediumBangs2', 'mediumBangs3', 'mediumStraight',
  'noHair1', 'pomp', 'shaved1', 'shaved2', 'shaved3', 'short1', 'short2', 'short3', 'short4', 'short5', 'turban',
  'twists', 'twists2',
];

const CANDIDATE: Options = {
  head: HEADS,
  accessories: ['glasses', 'glasses2', 'glasses3', 'glasses5'],
  accessoriesProbability: 18,
  // No gold and no violet, which have meanings here.
  clothingColor: ['e78276', '8fd19e', '9ddadb', '8fb4df', 'f0a6c0', 'f4a76f'],
  skinColor: ['ffdbb4', 'edb98a', 'd08b5b', 'ae5d29', '8d5a3b'],
};

const EXPERTS: Record<Character, Options> = {
  reliable: { head: ['short4'], face: ['suspicious'], accessories: ['glasses4'], skinColor: ['d08b5b'] },
  infallible: {
    head: ['grayBun'],
    face: ['calm'],
    accessories: ['glasses2'],
    skinColor: ['ae5d29'],
    headContrastColor: ['e8e1e1'],
  },
  coin: { head: ['mohawk'], face: ['cheeky'], skinColor: ['ffdbb4'], headContrastColor: ['c93305'] },
  liar: { head: ['hatHip'], face: ['driven'], facialHair: ['moustache4'], skinColor: ['ffdbb4'] },
  flatterer: { head: ['longCurly'], face: ['lovingGrin1'], skinColor: ['edb98a'] },
  hedger: { head: ['noHair3'], face: ['old'], accessories: ['glasses3'], skinColor: ['edb98a'] },
};

function optionsFor(face: Face): Options & { seed?: string } {
  if ('person' in face) return { ...CANDIDATE, seed: face.person, face: EXPRESSIONS[face.mood] };
  const look = EXPERTS[face.expert];
  return {
    headContrastColor: ['4a312c'],
    ...look,
    ...(face.mood !== 'idle' && { face: EXPRESSIONS[face.mood] }),
    clothingColor: ['a08cdf'],
    accessoriesProbability: look.accessories ? 100 : 0,
    facialHairProbability: look.facialHair ? 100 : 0,
  };
}

export const faceKey = (face: Face): string => `${face.mood} ${'person' in face ? face.person : face.expert}`;

/** More than any one shot shows. The least recently used go first, which keeps memory flat. */
const KEPT_FACES = 72;
const images = new Map<string, HTMLImageElement>();

/** The face's image. Until it is `complete`, it draws nothing. */
export function imageOf(face: Face): HTMLImageElement {
  const key = faceKey(face);
  let image = images.get(key);
  if (!image) {
    image = new Image();
    // Firefox draws an SVG onto a canvas only if it has a size.
    const options = { size: 256, maskProbability: 0, facialHairProbability: 0, ...optionsFor(face) };
    image.src = createAvatar(openPeeps, options).toDataUri();
  }
  images.delete(key);
  images.set(key, image);
  if (images.size > KEPT_FACES) images.delete([...images.keys()][0]);
  return image;
}
