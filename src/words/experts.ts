/** The experts on offer, and what any expert's answers are called. */
import { accuracyOf, sameExpert, tellsNothing, yesNoExpert } from '../game/expert.ts';
import type { Expert, Rules } from '../game/types.ts';
import type { ExpertLook } from '../stage/shots.ts';
import { plural, statedPercent } from './format.ts';

export interface Character {
  look: ExpertLook;
  title: string;
  blurb: string;
  expert: Expert;
}

export const CHARACTERS = {
  reliable: { look: 'reliable', title: 'Reliable', blurb: 'Usually right', expert: yesNoExpert(0.85) },
  infallible: { look: 'infallible', title: 'Infallible', blurb: 'Never wrong', expert: yesNoExpert(1) },
  coin: { look: 'coin', title: 'A coin', blurb: 'Knows nothing', expert: yesNoExpert(0.5) },
  liar: { look: 'liar', title: 'Liar', blurb: 'Usually wrong', expert: yesNoExpert(0.15) },
  flatterer: {
    look: 'flatterer',
    title: 'Flatterer',
    blurb: 'Says yes too easily',
    expert: { ifBest: [0.95, 0.05], ifNot: [0.4, 0.6] },
  },
  hedger: {
    look: 'hedger',
    title: 'Hedger',
    blurb: 'Four levels of confidence',
    expert: { ifBest: [0.6, 0.25, 0.1, 0.05], ifNot: [0.05, 0.1, 0.25, 0.6] },
  },
} satisfies Record<string, Character>;

export const characterOf = (expert: Expert): Character | undefined =>
  Object.values(CHARACTERS).find((character) => sameExpert(character.expert, expert));

export function lookOf(expert: Expert): ExpertLook {
  if (tellsNothing(expert)) return 'coin';
  if (expert.ifBest.length > 2) return 'hedger';
  return characterOf(expert)?.look ?? (expert.ifBest[0] < expert.ifNot[0] ? 'liar' : 'reliable');
}

/** By the number of answers, warmest first. */
const ANSWER_NAMES: Record<number, string[]> = {
  2: ['yes', 'no'],
  3: ['yes', 'maybe', 'no'],
  4: ['surely', 'probably', 'probably not', 'surely not'],
  5: ['surely', 'probably', 'maybe', 'probably not', 'surely not'],
  6: ['surely', 'probably', 'perhaps', 'perhaps not', 'probably not', 'surely not'],
  7: ['surely', 'probably', 'perhaps', 'no idea', 'perhaps not', 'probably not', 'surely not'],
  8: ['surely', 'very likely', 'probably', 'perhaps', 'perhaps not', 'probably not', 'very unlikely', 'surely not'],
};

export const answerName = (expert: Expert, answer: number): string => ANSWER_NAMES[expert.ifBest.length][answer];

/** An answer where there is room for a mark and no more: Y or N, or for finer answers Y2, Y1, N1, N2. */
export function answerMark(expert: Expert, answer: number): string {
  const warmth = (expert.ifBest.length - 1) / 2 - answer;
  if (warmth === 0) return '?';
  return `${warmth > 0 ? 'Y' : 'N'}${expert.ifBest.length > 3 ? Math.ceil(Math.abs(warmth)) : ''}`;
}

/** "yes, then no", or for a long run "yes (5 times) and no (twice)". */
export function answersText(expert: Expert, answers: number[]): string {
  if (answers.length <= 3) return answers.map((answer) => answerName(expert, answer)).join(', then ');
  const times = (count: number): string => ['', 'once', 'twice'][count] ?? `${count} times`;
  return [...new Set(answers)]
    .map((answer) => `${answerName(expert, answer)} (${times(answers.filter((other) => other === answer).length)})`)
    .join(' and ');
}

export function reliabilityText(expert: Expert): string {
  const accuracy = accuracyOf(expert);
  if (accuracy === null) return characterOf(expert)?.blurb ?? `Gives one of ${expert.ifBest.length} answers`;
  if (accuracy === 1) return 'Always right';
  return `Right ${accuracy < 0.5 && accuracy > 0 ? 'only ' : ''}${statedPercent(accuracy)} of the time`;
}

export function rulesText({ candidates, asks, expert, repeats }: Rules): string {
  const line = plural(candidates, 'candidate');
  if (asks === 0) return `${line}, no expert`;
  const reliability = reliabilityText(expert).replace(/^./, (letter) => letter.toLowerCase());
  return `${line}, ${plural(asks, 'ask')} (${reliability})${repeats ? ', second opinions' : ''}`;
}
