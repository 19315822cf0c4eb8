/** The experts on offer, and which of them any other expert most resembles. */
import { sameExpert, strangerOf, tellsNothing, yesNoExpert } from './expert.ts';
import type { Character, Expert } from './types.ts';

export const CHARACTERS: Record<Character, Expert> = {
  reliable: yesNoExpert(0.85),
  infallible: yesNoExpert(1),
  scout: yesNoExpert(0.95),
  waverer: yesNoExpert(0.75),
  coin: yesNoExpert(0.5),
  liar: yesNoExpert(0.15),
  flatterer: { ifBest: [0.95, 0.05], ifNot: [0.4, 0.6] },
  critic: { ifBest: [0.5, 0.5], ifNot: [0.02, 0.98] },
  hedger: { ifBest: [0.6, 0.25, 0.1, 0.05], ifNot: [0.05, 0.1, 0.25, 0.6] },
  honestOrLiar: strangerOf([0.9, 0.1]),
  expertOrFraud: strangerOf([0.9, 0.5]),
};

export const ALL_CHARACTERS = Object.keys(CHARACTERS) as Character[];

export const characterOf = (expert: Expert): Character | undefined =>
  ALL_CHARACTERS.find((character) => sameExpert(CHARACTERS[character], expert));

export function lookOf(expert: Expert): Character {
  if (expert.stranger) return 'honestOrLiar';
  if (tellsNothing(expert)) return 'coin';
  if (expert.ifBest.length > 2) return 'hedger';
  return characterOf(expert) ?? (expert.ifBest[0] < expert.ifNot[0] ? 'liar' : 'reliable');
}
