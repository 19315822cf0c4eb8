/** A simulated student, who sees roughly what each move is worth and has the usual leanings. */

import { shuffled, streamFor } from '../game/chance.ts';
import { soundsLikeYes } from '../game/expert.ts';
import { canWin } from '../game/goal.ts';
import type { Move, Position } from '../game/types.ts';
import { solverFor } from '../solver/solver.ts';
import { type Solver, solverMove } from '../solver/values.ts';
import { answerTo, posed, rangeOf } from './lessons/answers.ts';
import type { Guess, Question } from './lessons/questions.ts';

/** Each leaning is the win chance that the student wrongly adds to a move. */
interface Habits {
  toHire: number;
  toAsk: number;
  /** To take an answer at its word. */
  toObey: number;
  /** Each look at a move is out by up to this much. */
  blur: number;
  /** The share of all these that is left after each round. */
  kept: number;
}

export function habitsOf(student: string): Habits {
  const random = streamFor(`habits:${student}`);
  return {
    toHire: 0.5 * random() - 0.15,
    toAsk: 0.4 * random() - 0.2,
    toObey: 0.5 * random(),
    blur: 0.7 * random(),
    kept: 1 - 0.12 * random(),
  };
}

const TESTS_NOTICED = 0.4;

export function simulatedMove(
  solver: Solver,
  position: Position,
  habits: Habits,
  round: number,
  random: () => number,
): Move {
  const { rules } = solver;
  if (!canWin(rules, position)) return random() < TESTS_NOTICED ? solverMove(solver, position) : 'pass';
  const answer = position.answers.at(-1);
  const advised = answer === undefined ? undefined : soundsLikeYes(rules.expert, answer) ? 'hire' : 'pass';
  const values = solver.valuesAt(position);
  const appeal = position.legalMoves.map((move) => {
    const leaning = { pass: 0, ask: habits.toAsk, hire: habits.toHire }[move] + (move === advised ? habits.toObey : 0);
    return (values[move] ?? 0) + (leaning + habits.blur * (2 * random() - 1)) * habits.kept ** (round - 1);
  });
  return position.legalMoves[appeal.indexOf(Math.max(...appeal))];
}

/** The wrong answer that tempts people: to look too briefly, or to take an expert's accuracy for the chance. */
function lureOf(question: Question, answer: number): number {
  const accuracy = 100 * posed(question).rules.expert.ifBest[0];
  return question.about === 'winner' || question.about === 'win' ? 0.9 * accuracy : 0.6 * answer;
}

/** `answersSeen` counts the questions whose answers the student has learnt from. */
export function simulatedGuess(question: Question, habits: Habits, answersSeen: number, random: () => number): Guess {
  const [answer, { rules, view }] = [answerTo(question), posed(question)];
  const seesIt = random() < 0.15 + 0.08 * answersSeen;
  if (typeof answer === 'number') {
    const [low, high] = rangeOf(question);
    const scatter = (random() + random() - 1) * (high - low) * (seesIt ? 0.06 : 0.25);
    return Math.min(high, Math.max(low, Math.round((seesIt ? answer : lureOf(question, answer)) + scatter)));
  }
  if (seesIt) return answer;
  const { advisers } = question;
  if (!advisers) return simulatedMove(solverFor(rules), view, habits, 1, random);
  return (random() < 0.6 ? advisers : shuffled(advisers.length, random).map((place) => advisers[place - 1])).join(' ');
}
