/** The words of the lessons. Every figure in them comes from the solver. */

import { answerTo, hundredByVerdict, isChance, posed, rulesWith } from '../classroom/lessons/answers.ts';
import { IDEAS, type Idea, type IdeaName } from '../classroom/lessons/ideas.ts';
import type { Exercise } from '../classroom/lessons/lessons.ts';
import {
  type Guess,
  isNamedAdviser,
  QUESTIONS,
  type Question,
  type QuestionName,
} from '../classroom/lessons/questions.ts';
import { YES } from '../game/expert.ts';
import { trackRecordOf } from '../game/track-record.ts';
import type { Move } from '../game/types.ts';
import { finish } from '../game/work.ts';
import { bestLook } from '../solver/look-and-leap.ts';
import { reasonFor } from '../solver/reason.ts';
import { solverFor } from '../solver/solver.ts';
import catalogue from './en/lessons.json';
import { answerName } from './experts.ts';
import { percent } from './figures.ts';
import { plainNumber, statedPercent } from './format.ts';
import { ruleText, valueText } from './reason.ts';
import { moveName } from './round.ts';
import { type Blanks, joinSentences, wordsOf } from './say.ts';
import { questionText } from './share.ts';

export const t = wordsOf('lessons', catalogue);

export const RACED_LINES = 1000;

export const adviserName = (adviser: string): string =>
  isNamedAdviser(adviser)
    ? t(`adviser.${adviser}.name`)
    : t('adviser.right', { accuracy: statedPercent(Number(adviser)) });

/** It is empty where the name says it all. */
export function adviserHabit(question: Question, adviser: string): string {
  const { ifBest, ifNot } = rulesWith(question, adviser).expert;
  const [best, others, wrong] = [ifBest[YES], ifNot[YES], 1 - ifBest[YES]].map((chance) => percent(chance, 0));
  return isNamedAdviser(adviser) ? t(`adviser.${adviser}.about`, { best, others, wrong }) : '';
}

export function guessText(question: Question, guess: Guess): string {
  if (typeof guess === 'number') return isChance(question) ? percent(guess / 100, 0) : plainNumber(guess);
  if (question.about === 'move') return moveName(guess as Move);
  return guess
    .split(' ')
    .map(adviserName)
    .reduce((first, second) => t('then', { first, second }));
}

function factsOf(question: Question): Blanks {
  const { rules, view } = posed(question);
  const [solver, said, hundred] = [solverFor(rules), view.answers[0] ?? YES, hundredByVerdict(question)];
  const [accuracy, record] = [rules.expert.stranger?.[0] ?? rules.expert.ifBest[YES], trackRecordOf(view.tests)];
  return {
    candidate: plainNumber(view.candidate),
    candidates: plainNumber(rules.candidates),
    asks: rules.asks,
    accuracy: statedPercent(accuracy),
    ratio: accuracy / (1 - accuracy),
    passed: record.right,
    failed: record.wrong,
    advisers: (question.advisers ?? []).map(adviserName),
    said: answerName(rules.expert, said),
    winners: hundred[0][0] + hundred[1][0],
    // Of those who get the answer that was heard, these are the winners and the others.
    right: hundred[said][0],
    wrong: hundred[said][1],
    winner: percent(solver.valuesAt(view).winnerChance, 0),
    chance: percent(solver.winChance, 0),
    alone: percent(bestLook(rules.candidates).winChance, 0),
    answer: guessText(question, answerTo(question)),
  };
}

export const askWords = (name: QuestionName, part: 'title' | 'text' | 'say' | 'answer' | 'answerSay'): string =>
  t(`ask.${name}.${part}`, factsOf(QUESTIONS[name]));

export function ideaWords(name: IdeaName, part: 'title' | 'text' | 'say'): string {
  const { question, picture }: Idea = IDEAS[name];
  const longest = picture.of === 'curves' ? Math.max(...picture.lines) : 1;
  const ofPicture = { longest, look: bestLook(longest).look, lines: RACED_LINES };
  return t(`idea.${name}.${part}`, { ...factsOf(QUESTIONS[question]), ...ofPicture });
}

export function exerciseWords(exercise: Exercise): { text: string; answer: string } {
  const { about } = exercise;
  if (about !== 'move')
    return {
      text: t(`exercises.${about}.text`, factsOf(exercise)),
      answer: t(`exercises.${about}.answer`, factsOf(exercise)),
    };
  const { rules, view } = posed(exercise);
  const reason = finish(reasonFor(rules, view));
  const values = [reason.better, reason.worse].map((move) =>
    t('exercises.value', { move: moveName(move), value: valueText(reason.values, move) }),
  );
  return {
    text: joinSentences([
      rules.firm && t('exercises.firm', { jobs: rules.firm.jobs.length }),
      questionText(rules, view),
    ]),
    answer: joinSentences([ruleText(reason), ...values]),
  };
}
