/** What experts and their answers are called. */

import { characterOf } from '../game/characters.ts';
import { accuracyOf } from '../game/expert.ts';
import type { Expert } from '../game/types.ts';
import catalogue from './en/experts.json';
import { statedPercent } from './format.ts';
import { anyOf, type Blanks, type KeyIn, wordsOf } from './say.ts';

const t = wordsOf('experts', catalogue);

/** By the number of answers, warmest first. */
const SCALES: Record<number, KeyIn<typeof catalogue.answer>[]> = {
  2: ['yes', 'no'],
  3: ['yes', 'maybe', 'no'],
  4: ['surely', 'probably', 'probablyNot', 'surelyNot'],
  5: ['surely', 'probably', 'maybe', 'probablyNot', 'surelyNot'],
  6: ['surely', 'probably', 'perhaps', 'perhapsNot', 'probablyNot', 'surelyNot'],
  7: ['surely', 'probably', 'perhaps', 'noIdea', 'perhapsNot', 'probablyNot', 'surelyNot'],
  8: ['surely', 'veryLikely', 'probably', 'perhaps', 'perhapsNot', 'probablyNot', 'veryUnlikely', 'surelyNot'],
};

export const answerName = (expert: Expert, answer: number): string =>
  t(`answer.${SCALES[expert.ifBest.length][answer]}`);

/** An answer where there is room for a mark and no more: Y or N, or for finer answers Y2, Y1, N1, N2. */
export function answerMark(expert: Expert, answer: number): string {
  const warmth = (expert.ifBest.length - 1) / 2 - answer;
  if (warmth === 0) return t('mark.neither');
  const strength = expert.ifBest.length > 3 ? Math.ceil(Math.abs(warmth)) : '';
  return t(warmth > 0 ? 'mark.warm' : 'mark.cold', { strength });
}

/** "yes, then no", or for a long run "yes (5 times) and no (twice)". */
export function answersText(expert: Expert, answers: number[]): string {
  const names = answers.map((answer) => answerName(expert, answer));
  if (names.length <= 3)
    return names.reduce((earlier, later, turn) => (turn ? t('run.then', { earlier, later }) : later), '');
  return [...new Set(names)]
    .map((answer) => {
      const count = names.filter((other) => other === answer).length;
      return t(count === 2 ? 'run.twice' : 'run.times', { answer, count });
    })
    .reduce((earlier, later) => t('run.and', { earlier, later }));
}

export function reliabilityOf(expert: Expert): [kind: KeyIn<typeof catalogue.reliability>, blanks: Blanks] {
  const [accuracy, character] = [accuracyOf(expert), characterOf(expert)];
  if (expert.stranger) return ['stranger', { accuracies: anyOf(expert.stranger.map(statedPercent)) }];
  if (character === 'flatterer' || character === 'critic' || character === 'hedger') return [character, {}];
  if (accuracy === null) return ['answers', { count: expert.ifBest.length }];
  if (accuracy === 1) return ['always', {}];
  return [accuracy < 0.5 && accuracy > 0 ? 'seldom' : 'often', { accuracy: statedPercent(accuracy) }];
}

export function reliabilityText(expert: Expert): string {
  const [kind, blanks] = reliabilityOf(expert);
  return t(`reliability.${kind}`, blanks);
}

export const kindOfStranger = (accuracy: number): 'honest' | 'fraud' | 'liar' =>
  accuracy === 0.5 ? 'fraud' : accuracy > 0.5 ? 'honest' : 'liar';
