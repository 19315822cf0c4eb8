/** The words of the career, puzzles, history and the lab. */
import type { LevelName } from '../practice/levels.ts';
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
