/** Which parts of Open Peeps the game uses, by DiceBear's names. The build bundles these and no others. */
import type { Character } from '../../game/types.ts';

export interface Look {
  head: string;
  face: string;
  accessories?: string;
  facialHair?: string;
  skin: string;
  hair: string;
  clothing: string;
}

/** Every mood but `idle`, which is each person's own. */
export const EXPRESSIONS = {
  sorry: 'tired',
  delighted: 'smileBig',
  overjoyed: 'smileLOL',
  wincing: 'concerned',
  thinking: 'eyesClosed',
  speaking: 'explaining',
  smug: 'contempt',
  sheepish: 'concerned',
};

export type Mood = 'idle' | keyof typeof EXPRESSIONS;

/** How a hire takes the end of a round. */
export const MOOD_AFTER = { won: 'delighted', close: 'wincing', lost: 'sorry' } as const;

/** How a hire takes their job, or if `opened` is given, the end of the firm. */
export function moodOfEmployee(isGood: boolean, opened?: boolean): Mood {
  if (opened === undefined) return isGood ? 'delighted' : 'sheepish';
  return opened ? (isGood ? 'overjoyed' : 'delighted') : isGood ? 'wincing' : 'sorry';
}

export const CANDIDATES = {
  // biome-ignore format: a long list of short words
  head: [
    'afro', 'bangs', 'bangs2', 'bantuKnots', 'bun', 'bun2', 'buns', 'cornrows', 'cornrows2', 'dreads1', 'dreads2',
    'flatTop', 'flatTopLong', 'grayBun', 'grayMedium', 'grayShort', 'hatBeanie', 'hijab', 'long', 'longBangs',
    'longCurly', 'medium1', 'medium2', 'medium3', 'mediumBangs', 'mediumBangs2', 'mediumBangs3', 'mediumStraight',
    'noHair1', 'pomp', 'shaved1', 'shaved2', 'shaved3', 'short1', 'short2', 'short3', 'short4', 'short5', 'turban',
    'twists', 'twists2',
  ],
  face: ['smile', 'smile', 'smile', 'calm', 'cute'],
  accessories: ['glasses', 'glasses2', 'glasses3', 'glasses5'],
  skin: ['#ffdbb4', '#edb98a', '#d08b5b', '#ae5d29', '#8d5a3b'],
  hair: ['#2c1b18', '#e8e1e1', '#ecdcbf', '#d6b370', '#f59797', '#b58143', '#a55728', '#724133', '#c93305'],
  // No gold and no violet, which have meanings here.
  clothing: ['#e78276', '#8fd19e', '#9ddadb', '#8fb4df', '#f0a6c0', '#f4a76f'],
};

const EXPERT = { hair: '#4a312c', clothing: '#a08cdf' };

/** One disguise for every stranger, whoever is under it. */
const STRANGER: Look = {
  ...EXPERT,
  head: 'hatBeanie',
  face: 'blank',
  accessories: 'sunglasses2',
  facialHair: 'full3',
  skin: '#e0a273',
};

export const EXPERTS: Record<Character, Look> = {
  reliable: { ...EXPERT, head: 'short4', face: 'suspicious', accessories: 'glasses4', skin: '#d08b5b' },
  infallible: { ...EXPERT, head: 'grayBun', face: 'calm', accessories: 'glasses2', skin: '#ae5d29', hair: '#e8e1e1' },
  scout: { ...EXPERT, head: 'flatTopLong', face: 'driven', facialHair: 'moustache4', skin: '#8d5a3b' },
  waverer: { ...EXPERT, head: 'bangs2', face: 'concerned', accessories: 'glasses', skin: '#ffdbb4', hair: '#b58143' },
  coin: { ...EXPERT, head: 'mohawk', face: 'cheeky', skin: '#ffdbb4', hair: '#c93305' },
  liar: { ...EXPERT, head: 'hatHip', face: 'driven', facialHair: 'moustache4', skin: '#ffdbb4' },
  flatterer: { ...EXPERT, head: 'longCurly', face: 'lovingGrin1', skin: '#edb98a' },
  critic: { ...EXPERT, head: 'mediumStraight', face: 'contempt', accessories: 'glasses5', skin: '#edb98a' },
  hedger: { ...EXPERT, head: 'noHair3', face: 'old', accessories: 'glasses3', skin: '#edb98a' },
  honestOrLiar: STRANGER,
  expertOrFraud: STRANGER,
};

/** Everyone who has a portrait in the page. */
export const PEOPLE = {
  ...EXPERTS,
  solver: { head: 'bun', face: 'smile', accessories: 'glasses', skin: '#8d5a3b', hair: '#8fb4df', clothing: '#8fb4df' },
  chair: { ...EXPERT, head: 'grayShort', face: 'driven', accessories: 'glasses4', skin: '#d08b5b', hair: '#e8e1e1' },
} satisfies Record<string, Look>;

export type Portrayed = keyof typeof PEOPLE;

export const inMood = (look: Look, mood: Mood): Look => (mood === 'idle' ? look : { ...look, face: EXPRESSIONS[mood] });

/** From back to front, on top of the body. */
export const LAYERS = ['head', 'face', 'facialHair', 'accessories'] as const;
