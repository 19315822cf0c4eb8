/** The tries that a link with `deal` names. They have only whole rounds, and earn stars by the score alone. */

import { CHARACTERS } from '../game/characters.ts';
import { yesNoExpert } from '../game/expert.ts';
import { plainRules, withSecondOpinions } from '../game/rules.ts';
import type { Challenge, Rules } from '../game/types.ts';
import { parseSeed } from '../game/values.ts';
import { CAREER_SEED, LEVELS, type LevelName } from './levels.ts';

const { reliable, infallible, flatterer, coin, liar, critic, hedger, waverer, scout, honestOrLiar } = CHARACTERS;

interface WholeRounds {
  /** One set of rules is played four times. */
  rules: Rules[];
  /** The score needed for one star, for two and for three. */
  scores: number[];
}

const WHOLE_ROUNDS: Partial<Record<LevelName, WholeRounds>> = {
  alone: { rules: [plainRules(20, 0, reliable)], scores: [60, 90, 97] },
  oracle: { rules: [plainRules(20, 2, infallible)], scores: [65, 88, 97] },
  fallible: { rules: [plainRules(20, 3, yesNoExpert(0.8))], scores: [65, 90, 97] },
  flatterer: { rules: [plainRules(40, 4, flatterer)], scores: [65, 92, 97] },
  coin: { rules: [plainRules(20, 3, coin)], scores: [65, 90, 97] },
  liar: { rules: [plainRules(20, 3, liar)], scores: [65, 90, 97] },
  critic: { rules: [plainRules(20, 3, critic)], scores: [65, 92, 97] },
  hedger: { rules: [plainRules(30, 4, hedger)], scores: [65, 90, 97] },
  again: { rules: [withSecondOpinions(plainRules(15, 8, waverer))], scores: [65, 88, 97] },
  long: { rules: [plainRules(100, 1, scout)], scores: [65, 90, 97] },
  stranger: { rules: [plainRules(20, 5, honestOrLiar)], scores: [60, 82, 95] },
  board: {
    rules: [
      plainRules(20, 2, liar),
      plainRules(30, 2, critic),
      plainRules(15, 3, coin),
      withSecondOpinions(plainRules(40, 6, flatterer)),
      plainRules(20, 5, honestOrLiar),
    ],
    scores: [65, 85, 96],
  },
};

/** A link may name one of these by its number. */
export const NUMBERED_LEVELS = Object.keys(WHOLE_ROUNDS) as LevelName[];

export const wholeRoundsOf = (name: LevelName): WholeRounds =>
  WHOLE_ROUNDS[name] ?? { rules: [LEVELS[name].rules], scores: [65, 90, 97] };

export function wholeRoundsTry(name: LevelName, text: string): Challenge {
  const { rules } = wholeRoundsOf(name);
  const rounds = rules.length > 1 ? { rounds: rules.length, mix: rules } : { rounds: 4 };
  return { level: name, seed: parseSeed(CAREER_SEED + text), rules: rules[0], ...rounds };
}
