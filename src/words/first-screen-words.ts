/** The words of the first download. */

import playCatalogue from './en/play.json';
import shellCatalogue from './en/shell.json';
import { wordsOf } from './say.ts';

export const shellWords = wordsOf('shell', shellCatalogue);
export const playWords = wordsOf('play', playCatalogue);
