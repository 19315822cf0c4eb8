/** The words of the career, puzzles, history and the lab. */
import type { LevelName } from '../practice/levels.ts';
import { NEEDS, starsFor } from '../practice/stars.ts';
import { rightCallsIn } from '../solver/grade.ts';
import type { RoundReview } from '../solver/review.ts';
import { scoreIn } from '../solver/score.ts';
import careerCatalogue from './en/career.json';
import historyCatalogue from './en/history.json';
import labCatalogue from './en/lab.json';
import puzzlesCatalogue from './en/puzzles.json';
import { wordsOf } from './say.ts';

export const careerWords = wordsOf('career', careerCatalogue);
export const puzzlesWords = wordsOf('puzzles', puzzlesCatalogue);
export const historyWords = wordsOf('history', historyCatalogue);
export const labWords = wordsOf('lab', labCatalogue);

export const levelTitle = (name: LevelName): string => careerWords(`level.${name}.title`);

/** It names only what the next star still lacks. */
export function nextStarText(reviews: RoundReview[]): string {
  const needed = NEEDS.at(starsFor({}, reviews));
  if (!needed) return careerWords('outcome.full');
  if (rightCallsIn(reviews) >= needed.calls) return careerWords('outcome.short', needed);
  return careerWords(scoreIn(reviews) >= needed.score ? 'outcome.moreCalls' : 'outcome.needs', needed);
}
