/** The career. test/practice/levels.test.ts tunes it by simulation. A try has a link, so a level's rounds must never change. */

import { shuffled, streamFor } from '../game/chance.ts';
import { CHARACTERS } from '../game/characters.ts';
import { strangerOf, yesNoExpert } from '../game/expert.ts';
import { plainRules, withSecondOpinions } from '../game/rules.ts';
import type { Challenge, Character, Round, RoundKind, Rules } from '../game/types.ts';
import { parseSeed } from '../game/values.ts';

interface Level {
  /** Whose portrait is on its door. */
  host: Character | 'solver' | 'chair';
  /** Those of the whole round that begins it. */
  rules: Rules;
  /** They come in a shuffled order. */
  calls: [RoundKind, Rules][];
}

const { reliable, infallible, flatterer, coin, liar, critic, hedger, waverer, scout } = CHARACTERS;

export const level = (host: Level['host'], rules: Rules, tactics: RoundKind[]): Level => ({
  host,
  rules,
  calls: tactics.map((tactic) => [tactic, rules]),
});

const TOP_THREE: Rules = { ...plainRules(20, 2, reliable), goal: 'top-3' };
const SECOND: Rules = { ...plainRules(20, 2, waverer), goal: 'second' };
const STRANGER = plainRules(20, 6, strangerOf([0.95, 0.05]));

/** The names are in links and in saved games. */
export const LEVELS = {
  alone: level('solver', plainRules(20, 0, reliable), ['wait', 'wait', 'wait', 'leap', 'leap']),
  oracle: level('infallible', plainRules(20, 1, infallible), ['keep', 'keep', 'ask', 'ask', 'leap']),
  fallible: level('reliable', plainRules(25, 3, yesNoExpert(0.8)), ['doubt', 'take', 'obey', 'overrule', 'ask']),
  flatterer: level('flatterer', plainRules(40, 4, flatterer), ['doubt', 'take', 'obey', 'overrule', 'keep']),
  shortlist: level('reliable', TOP_THREE, ['keep', 'ask', 'settle', 'wait', 'overrule']),
  liar: level('liar', plainRules(20, 3, liar), ['take', 'take', 'obey', 'overrule', 'ask']),
  critic: level('critic', plainRules(20, 3, critic), ['obey', 'obey', 'overrule', 'overrule', 'ask']),
  hedger: level('hedger', plainRules(30, 4, hedger), ['doubt', 'take', 'obey', 'overrule', 'ask']),
  again: level('waverer', withSecondOpinions(plainRules(20, 6, waverer)), ['again', 'again', 'obey', 'take', 'ask']),
  long: level('scout', plainRules(100, 1, scout), ['keep', 'ask', 'wait', 'leap', 'overrule']),
  second: level('waverer', SECOND, ['keep', 'ask', 'take', 'doubt', 'overrule']),
  stranger: level('honestOrLiar', STRANGER, ['test', 'ask', 'take', 'obey', 'doubt']),
  board: {
    host: 'chair',
    rules: plainRules(20, 3, reliable),
    calls: [
      ['obey', plainRules(30, 2, liar)],
      ['overrule', plainRules(30, 2, critic)],
      ['doubt', plainRules(15, 3, coin)],
      ['keep', SECOND],
      ['test', STRANGER],
    ],
  },
} satisfies Record<string, Level>;

export type LevelName = keyof typeof LEVELS;

/** In the order of the career. */
export const LEVEL_NAMES = Object.keys(LEVELS) as LevelName[];

export const FLOORS = {
  intern: ['alone', 'oracle', 'fallible', 'flatterer'],
  recruiter: ['shortlist', 'liar', 'critic', 'hedger'],
  director: ['again', 'long', 'second', 'stranger', 'board'],
} satisfies Record<string, LevelName[]>;

type Floor = keyof typeof FLOORS;

export const FLOOR_NAMES = Object.keys(FLOORS) as Floor[];

export const floorOf = (name: LevelName): Floor =>
  FLOOR_NAMES.find((floor) => FLOORS[floor].some((each) => each === name)) ?? 'intern';

export const levelNamed = (name?: string): LevelName | undefined => LEVEL_NAMES.find((each) => each === name);

/** How the seed of every try begins, so that they can be found without reading all other games. */
export const CAREER_SEED = 'career-';

/** One whole round, and then the level's calls. */
export function roundsAt({ rules, calls }: Level, seed: string): Round[] {
  const inOrder = shuffled(calls.length, streamFor(`lessons:${seed}`)).map((number) => calls[number - 1]);
  return [{ rules, kind: 'whole' }, ...inOrder.map(([kind, rules]) => ({ rules, kind }))];
}

export function levelTry(name: LevelName, text: string): Challenge {
  const seed = parseSeed(`${CAREER_SEED}${name}-${text}`);
  return { level: name, seed, rounds: roundsAt(LEVELS[name], seed) };
}
