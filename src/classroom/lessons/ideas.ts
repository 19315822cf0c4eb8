/** What a lesson shows. Each idea is a picture of a question's figures, and has its words under the same name. */

import type { QuestionName } from './questions.ts';

export type Picture =
  /** The win chance against the look, for lines of these lengths. */
  | { of: 'curves'; lines: number[] }
  | { of: 'formula'; lines: string[] }
  /** For each idea, how the class did on its first question and on its last. */
  | { of: 'progress'; pairs: [idea: 'rule37' | 'bayes' | 'value', QuestionName, QuestionName][] }
  | { of: 'race' | 'crowd' | 'table' | 'fraction' | 'figure1' | 'gain' | 'standards' | 'lookAndLeap' | 'sol' };

export interface Idea {
  question: QuestionName;
  picture: Picture;
}

export const IDEAS = {
  race: { question: 'leap', picture: { of: 'race' } },
  longer: { question: 'leap', picture: { of: 'curves', lines: [20, 100] } },
  longest: { question: 'leap', picture: { of: 'curves', lines: [20, 100, 1000] } },
  rule37: { question: 'leap', picture: { of: 'lookAndLeap' } },
  sum: { question: 'leap', picture: { of: 'formula', lines: ['P(r) = Σ_{k > r} (1/n) · r/(k − 1)'] } },
  peak: {
    question: 'leap',
    picture: { of: 'formula', lines: ['P ≈ x ∫_{x}^{1} dt/t = −x ln x', 'P′ = −ln x − 1 = 0', 'x = P = 1/e ≈ 0.37'] },
  },
  crowd: { question: 'earlyYes', picture: { of: 'crowd' } },
  table: { question: 'earlyYes', picture: { of: 'table' } },
  bayes: { question: 'earlyYes', picture: { of: 'fraction' } },
  lateTable: { question: 'lateNo', picture: { of: 'table' } },
  figure1: { question: 'advisers', picture: { of: 'figure1' } },
  value: { question: 'oneAsk', picture: { of: 'gain' } },
  progress: {
    question: 'forecasters',
    picture: {
      of: 'progress',
      pairs: [
        ['rule37', 'leap', 'flats'],
        ['bayes', 'earlyYes', 'fakes'],
        ['value', 'advisers', 'forecasters'],
      ],
    },
  },
  standards: { question: 'settle', picture: { of: 'standards' } },
  testFirst: { question: 'tested', picture: { of: 'sol' } },
  price: { question: 'firstJob', picture: { of: 'sol' } },
} satisfies Record<string, Idea>;

export type IdeaName = keyof typeof IDEAS;

/** Those that a lesson may end on. Each is stated in one sentence, with no figure of a question in it. */
export type MainIdea = Extract<IdeaName, 'rule37' | 'bayes' | 'value' | 'standards' | 'testFirst' | 'price'>;
