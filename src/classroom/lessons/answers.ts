/** A question's exact answer, and how a class's guesses stand against it. */

import { refuse } from '../../game/bad-input.ts';
import { NO, YES } from '../../game/expert.ts';
import { recentOf } from '../../game/recent.ts';
import { parseRules } from '../../game/rules.ts';
import { parseSchedule } from '../../game/schedule-fields.ts';
import type { Rules, View } from '../../game/types.ts';
import { parseWhole, plain } from '../../game/values.ts';
import { seenIn } from '../../links/call-link.ts';
import { viewAfter } from '../../solver/deal-from.ts';
import { inHundred } from '../../solver/hundred.ts';
import { bestLook } from '../../solver/look-and-leap.ts';
import { beliefAt, siftedBy } from '../../solver/odds.ts';
import { solverFor } from '../../solver/solver.ts';
import { bestMove, solverMove } from '../../solver/values.ts';
import { ADVISERS, type Guess, type Guesses, isNamedAdviser, type Question, type QuestionName } from './questions.ts';

export interface Posed {
  rules: Rules;
  view: View;
}

const recentlyPosed = recentOf<Question, Posed>(50);

export const posed = (question: Question): Posed =>
  recentlyPosed(question, () => {
    const [{ rules }] = parseSchedule(question.rules).rounds;
    return { rules, view: viewAfter(rules, seenIn(rules, question.line ?? '1.1', 'lesson')) };
  });

export const rulesWith = (question: Question, adviser: string): Rules =>
  parseRules({ ...question.rules, ...(isNamedAdviser(adviser) ? ADVISERS[adviser] : { accuracy: adviser }) });

/** From the most useful, each with the win chance that their advice allows. */
export const advisersInOrder = (question: Question): { adviser: string; winChance: number }[] =>
  (question.advisers ?? [])
    .map((adviser) => ({ adviser, winChance: solverFor(rulesWith(question, adviser)).winChance }))
    .sort((a, b) => b.winChance - a.winChance);

/** The first candidate at which someone of this rank so far is hired, with no expert. */
export function hiredFrom({ rules, view }: Posed, rank = view.rank): number {
  let candidate = rank;
  while (candidate < rules.candidates && solverMove(solverFor(rules), { ...view, candidate, rank }) !== 'hire')
    candidate++;
  return candidate;
}

function solved(question: Question): Guess {
  const { rules, view } = posed(question);
  switch (question.about) {
    case 'look':
      return bestLook(rules.candidates).look;
    case 'settle':
      return hiredFrom({ rules, view });
    case 'winner':
      return 100 * solverFor(rules).valuesAt(view).winnerChance;
    case 'honest':
      return 100 * (beliefAt(rules, view)?.accuracies[0].chance ?? 1);
    case 'win':
      return 100 * solverFor(rules).winChance;
    case 'move':
      return bestMove(solverFor(rules).valuesAt(view));
    case 'order':
      return advisersInOrder(question)
        .map(({ adviser }) => adviser)
        .join(' ');
  }
}

/** A slide sets every guess of a hall against the answer, so each is solved only once. */
const recentlySolved = recentOf<Question, Guess>(50);

/** A chance is out of 100, and is not rounded. */
export const answerTo = (question: Question): Guess => recentlySolved(question, () => solved(question));

export const isChance = ({ about }: Question): boolean => about === 'winner' || about === 'honest' || about === 'win';

/** The lowest and the highest guess, for a question that takes a number. */
export function rangeOf(question: Question): [number, number] {
  const { candidates } = posed(question).rules;
  return isChance(question) ? [0, 100] : question.about === 'look' ? [0, candidates - 1] : [1, candidates];
}

export function parseGuess(question: Question, text: string): Guess {
  const { about, advisers = [] } = question;
  if (about === 'move') {
    const { legalMoves } = posed(question).view;
    return (
      legalMoves.find((move) => move === text) ?? refuse('guess', 'oneOf', text, { choices: legalMoves.join(', ') })
    );
  }
  if (about === 'order') {
    const isOrder = `${text.split(' ').sort()}` === `${[...advisers].sort()}`;
    return isOrder ? text : refuse('guess', 'order', text, { choices: advisers.join(', ') });
  }
  return parseWhole('guess', isChance(question) ? plain(text).replace(/^%|%$/, '') : text, ...rangeOf(question));
}

/** A number is close within this share of its range. */
const CLOSE = 0.05;

/** Whether a guess is too low (−1), close or right (0), or too high or wrong (1). */
export function missOf(question: Question, guess: Guess): number {
  const answer = answerTo(question);
  if (typeof answer === 'string') return Number(guess !== answer);
  const [low, high] = rangeOf(question);
  const off = Number(guess) - Math.round(answer);
  return Math.abs(off) <= Math.round(CLOSE * (high - low)) ? 0 : Math.sign(off);
}

export const countClose = (question: Question, guesses: Guess[]): number =>
  guesses.filter((guess) => missOf(question, guess) === 0).length;

export const guessesAt = (name: QuestionName, players: { guesses?: Guesses }[]): Guess[] =>
  players.flatMap(({ guesses }) => guesses?.[name] ?? []);

/** A hundred candidates in this position, before the expert speaks: [winners, others] who then get a yes, and a no. */
export function hundredByVerdict(question: Question): number[][] {
  const { rules, view } = posed(question);
  return [YES, NO].map((answer) => siftedBy(rules, view, [], answer).map(inHundred));
}
