/** Turns a view into what the stage shows, with all its words. */

import { lookOf } from '../../../game/characters.ts';
import { allowsTests } from '../../../game/expert.ts';
import { budgetOf } from '../../../game/firm.ts';
import { canWin, contendersIn, needsPushing, winningRanks } from '../../../game/goal.ts';
import { answersAbout, ladderOf } from '../../../game/round.ts';
import { type Checks, checksSoFar } from '../../../game/track-record.ts';
import type { Cast, Expert, Heard, Rules, View } from '../../../game/types.ts';
import type { AnswerLabel, ExpertContent, GoalContent, InterviewContent } from '../../../stage/content.ts';
import { answerMark, answerName, answersText, reliabilityText } from '../../../words/experts.ts';
import { capitalized } from '../../../words/format.ts';
import { aboutGoal, goalBanner } from '../../../words/goals.ts';
import { moveName, placeText, standingText, t, trendOf } from '../../../words/round.ts';

const marked = (answer: string, isRight?: boolean): string =>
  isRight === undefined ? answer : t(isRight ? 'stage.marked.right' : 'stage.marked.wrong', { answer });

export const goalContent = (rules: Rules): GoalContent => ({
  winningRanks: winningRanks(rules),
  banner: goalBanner(rules),
});

/** All that was heard, candidate by candidate. */
export function answerLabelsFor(expert: Expert, heard: Heard[], checks: Checks): AnswerLabel[] {
  return [...new Set(heard.map(({ candidate }) => candidate))].map((candidate) => {
    const said = answersAbout(heard, candidate);
    const mark =
      said.length > 4
        ? t('stage.asks', { count: said.length })
        : said.map((answer) => answerMark(expert, answer)).join('');
    const text = said.length === 1 ? capitalized(answerName(expert, said[0])) : mark;
    // Several answers about one candidate could be right and wrong at once. The expert's tokens show each of those.
    const isRight = said.length === 1 ? checks[heard.findIndex((each) => each.candidate === candidate)] : undefined;
    return {
      candidate,
      isRight,
      text: marked(text, isRight),
      mark: isRight === undefined ? mark : marked('', isRight).trim(),
    };
  });
}

function replyTo(rules: Rules, view: View): string {
  const [{ expert }, { answers, asksLeft }] = [rules, view];
  const offer = allowsTests(rules) && !canWin(rules, view) ? 'stage.test' : 'stage.offer';
  if (answers.length === 0) return t(asksLeft > 0 ? offer : 'stage.noAsks');
  // A longer run would not fit in the bubble. The status line has them all.
  return answers.length > 2
    ? t('stage.nthAnswer', { number: answers.length, answer: answerName(expert, answers[answers.length - 1]) })
    : t('stage.answer', { answers: capitalized(answersText(expert, answers)) });
}

function expertContent(rules: Rules, view: View, name: string, checks: Checks, remark?: string): ExpertContent {
  const { expert, candidates } = rules;
  const hasAnswered = view.answers.length > 0;
  return {
    look: lookOf(expert),
    reliability: reliabilityText(expert),
    asks: budgetOf(rules),
    asksLeft: view.asksLeft,
    question: remark ?? t('stage.question', { name, candidates, ...aboutGoal(rules) }),
    reply: marked(replyTo(rules, view), hasAnswered ? checks.at(-1) : undefined),
    hasAnswered,
    checks,
  };
}

/** The result allows no move by touch. A screen that takes moves adds them. `remark` is the expert's. */
export function interviewContent(rules: Rules, view: View, cast: Cast, remark?: string): InterviewContent {
  const { candidate, rank, ranks } = view;
  const checks = checksSoFar(rules, view);
  return {
    kind: 'interview',
    cast,
    card: {
      candidate,
      place: placeText(candidate, rules.candidates),
      standing: needsPushing(rules, view) ? t('standing.tooHigh') : standingText(rank),
    },
    ladder: ladderOf(ranks),
    ladderTitle: t('stage.ladder'),
    goal: goalContent(rules),
    trend: trendOf(rules),
    contenders: contendersIn(rules, ranks),
    said: answerLabelsFor(rules.expert, view.heard, checks),
    expert: budgetOf(rules) === 0 ? null : expertContent(rules, view, cast.nameOf(candidate), checks, remark),
    moves: [],
    stamps: { pass: moveName('pass'), hire: moveName('hire') },
  };
}
