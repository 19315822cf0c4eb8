/** What a lesson asks the phones. A question holds no answer: answers.ts gets that from the solver. */

import type { Fields } from '../../game/fields.ts';

/** What is to be guessed. */
export type Quantity =
  /** How many candidates to look at before leaping. */
  | 'look'
  /** The first candidate at which someone of this rank so far is worth hiring. */
  | 'settle'
  /** Out of 100: the chance that this candidate is a winner, that the stranger is honest, or that perfect play wins. */
  | 'winner'
  | 'honest'
  | 'win'
  /** The best move here. */
  | 'move'
  /** The order of some advisers, from the most useful. */
  | 'order';

export interface Question {
  about: Quantity;
  /** As in a challenge link. */
  rules: Fields;
  /** The position, as in a call's link. */
  line?: string;
  /** Each is an accuracy, or a name in `ADVISERS`. */
  advisers?: string[];
  /** The slide has a picture of the position. */
  isDrawn?: boolean;
}

export const ADVISERS = {
  liar: { accuracy: '0.1' },
  flatterer: { 'if-best': '0.95,0.05', 'if-not': '0.4,0.6' },
  coin: { accuracy: '0.5' },
  yes: { 'if-best': '1,0', 'if-not': '1,0' },
} satisfies Record<string, Fields>;

export const isNamedAdviser = (adviser: string): adviser is keyof typeof ADVISERS => adviser in ADVISERS;

/** With these, a hundred candidates split into whole people. */
export const FALLIBLE = { candidates: '20', accuracy: '0.8' };
/** The line of the paper's Figure 1. */
export const PAPERS = { candidates: '100' };
export const TOP_THREE = { asks: '2', goal: 'top-3' };
export const STRANGER = { asks: '6', stranger: '0.95,0.05' };
/** The advisers get better from job to job, so an early ask is dear. */
export const FIRM = {
  ...{ purse: '3', rounds: '5', 'good-hires': '3', candidates: '10', accuracy: '0.75' },
  ...{ 'r3-accuracy': '0.85', 'r4-accuracy': '1', 'r5-accuracy': '1', 'r2-goal': 'top-2', 'r3-goal': 'top-2' },
};

/** Rooms store guesses under these names, so a name keeps its question for good. */
export const QUESTIONS = {
  leap: { about: 'look', rules: { candidates: '20', asks: '0' } },
  earlyYes: { about: 'winner', rules: FALLIBLE, line: '1.1-2.1.0', isDrawn: true },
  lateNo: { about: 'move', rules: FALLIBLE, line: '1.1-3.1-18.1.1', isDrawn: true },
  oneAsk: { about: 'win', rules: { ...PAPERS, asks: '1', accuracy: '0.9' } },
  advisers: { about: 'order', rules: { ...PAPERS, asks: '3' }, advisers: ['flatterer', 'coin', 'liar'] },
  flats: { about: 'look', rules: { candidates: '50', asks: '0' } },
  fakes: { about: 'winner', rules: { candidates: '20', accuracy: '0.9' }, line: '1.1-2.1.0' },
  forecasters: { about: 'order', rules: { ...PAPERS, asks: '3' }, advisers: ['0.7', 'yes', '0.2'] },
  settle: { about: 'settle', rules: { ...TOP_THREE, asks: '0' }, line: '1.1-2.2' },
  tested: { about: 'honest', rules: STRANGER, line: '1.1-2.2.1' },
  firstJob: { about: 'move', rules: FIRM, line: '1.1-6.1' },
} satisfies Record<string, Question>;

export type QuestionName = keyof typeof QUESTIONS;

export const QUESTION_NAMES = Object.keys(QUESTIONS) as QuestionName[];

/** A whole number, a move, or advisers with spaces between them. */
export type Guess = number | string;

export type Guesses = Partial<Record<QuestionName, Guess>>;
