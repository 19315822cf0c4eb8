/** The career. test/practice/levels.test.ts tunes it by simulation. A saved try holds its own rules, so these may change. */
import { CHARACTERS } from '../game/characters.ts';
import { yesNoExpert } from '../game/expert.ts';
import { plainRules, withSecondOpinions } from '../game/rules.ts';
import type { Challenge, Character, Rules } from '../game/types.ts';

export interface Level {
  /** Whose portrait is on its door. */
  host: Character | 'solver' | 'chair';
  rounds: Rules[];
  /** The score needed for one star, for two and for three. */
  stars: [number, number, number];
}

const { reliable, infallible, flatterer, coin, liar, critic, hedger, waverer, scout, honestOrLiar } = CHARACTERS;

const times = (count: number, rules: Rules): Rules[] => Array(count).fill(rules);

/** In order. The names are in links and in saved games. */
export const LEVELS = {
  alone: { host: 'solver', rounds: times(4, plainRules(20, 0, reliable)), stars: [60, 90, 97] },
  oracle: { host: 'infallible', rounds: times(4, plainRules(20, 2, infallible)), stars: [65, 88, 97] },
  fallible: { host: 'reliable', rounds: times(4, plainRules(20, 3, yesNoExpert(0.8))), stars: [65, 90, 97] },
  flatterer: { host: 'flatterer', rounds: times(4, plainRules(40, 4, flatterer)), stars: [65, 92, 97] },
  coin: { host: 'coin', rounds: times(4, plainRules(20, 3, coin)), stars: [65, 90, 97] },
  liar: { host: 'liar', rounds: times(4, plainRules(20, 3, liar)), stars: [65, 90, 97] },
  critic: { host: 'critic', rounds: times(4, plainRules(20, 3, critic)), stars: [65, 92, 97] },
  hedger: { host: 'hedger', rounds: times(4, plainRules(30, 4, hedger)), stars: [65, 90, 97] },
  again: { host: 'waverer', rounds: times(4, withSecondOpinions(plainRules(15, 8, waverer))), stars: [65, 88, 97] },
  long: { host: 'scout', rounds: times(4, plainRules(100, 1, scout)), stars: [65, 90, 97] },
  stranger: { host: 'honestOrLiar', rounds: times(4, plainRules(20, 5, honestOrLiar)), stars: [60, 82, 95] },
  board: {
    host: 'chair',
    rounds: [
      plainRules(20, 2, liar),
      plainRules(30, 2, critic),
      plainRules(15, 3, coin),
      withSecondOpinions(plainRules(40, 6, flatterer)),
      plainRules(20, 5, honestOrLiar),
    ],
    stars: [65, 85, 96],
  },
} satisfies Record<string, Level>;

export type LevelName = keyof typeof LEVELS;

export const LEVEL_NAMES = Object.keys(LEVELS) as LevelName[];

export const FLOORS = ['intern', 'recruiter', 'director'] as const;

export type Floor = (typeof FLOORS)[number];

export const floorOf = (name: LevelName): Floor =>
  FLOORS[Math.floor((LEVEL_NAMES.indexOf(name) * FLOORS.length) / LEVEL_NAMES.length)];

export const levelNamed = (name?: string): LevelName | undefined => LEVEL_NAMES.find((each) => each === name);

export const starsFor = (name: LevelName, score: number): number =>
  LEVELS[name].stars.filter((needed) => score >= needed).length;

/** How the seed of every try begins, so that they can be found without reading all other games. */
export const CAREER_SEED = 'career-';

export function levelChallenge(name: LevelName, seed: string): Challenge {
  const { rounds } = LEVELS[name];
  const isMixed = rounds.some((rules) => rules !== rounds[0]);
  return { level: name, seed, rules: rounds[0], rounds: rounds.length, ...(isMixed && { mix: rounds }) };
}

/** The best score at each level that has been finished. */
export type Progress = Partial<Record<LevelName, number>>;

export const starsIn = (progress: Progress, name: LevelName): number => starsFor(name, progress[name] ?? 0);

/** The first level that has no star yet, if any. */
export const nextLevel = (progress: Progress): LevelName | undefined =>
  LEVEL_NAMES.find((name) => starsIn(progress, name) === 0);
