/** A view, put into words for the stage. */
import { lookOf } from '../../game/characters.ts';
import { recordIn } from '../../game/record.ts';
import { ladderOf } from '../../game/round.ts';
import type { Cast, Expert, Heard, Rules, View } from '../../game/types.ts';
import type { ExpertShot, InterviewShot, Said } from '../../stage/shots.ts';
import { answerMark, answerName, answersText, reliabilityText } from '../../words/experts.ts';
import { capitalized } from '../../words/format.ts';
import { moveName, placeText, standingText, t } from '../../words/round.ts';

type Marks = ExpertShot['record'];

const marked = (answer: string, isRight?: boolean): string =>
  isRight === undefined ? answer : t(isRight ? 'stage.marked.right' : 'stage.marked.wrong', { answer });

/** All that was heard, candidate by candidate. */
export function saidIn(expert: Expert, heard: Heard[], record: Marks): Said[] {
  return [...new Set(heard.map(({ candidate }) => candidate))].map((candidate, index) => {
    const said = heard.filter((each) => each.candidate === candidate).map(({ answer }) => answer);
    const mark =
      said.length > 4
        ? t('stage.asks', { count: said.length })
        : said.map((answer) => answerMark(expert, answer)).join('');
    const text = said.length === 1 ? capitalized(answerName(expert, said[0])) : mark;
    const isRight = record[index];
    return {
      candidate,
      isRight,
      text: marked(text, isRight),
      mark: isRight === undefined ? mark : marked('', isRight).trim(),
    };
  });
}

function replyTo(expert: Expert, { answers, asksLeft, rank }: View): string {
  const offer = expert.stranger && rank > 1 ? 'stage.test' : 'stage.offer';
  if (answers.length === 0) return t(asksLeft > 0 ? offer : 'stage.noAsks');
  // A longer run would not fit in the bubble. The status line has them all.
  return answers.length > 2
    ? t('stage.nthAnswer', { number: answers.length, answer: answerName(expert, answers[answers.length - 1]) })
    : t('stage.answer', { answers: capitalized(answersText(expert, answers)) });
}

function expertShot({ expert, asks, candidates }: Rules, view: View, name: string, record: Marks): ExpertShot {
  const hasAnswered = view.answers.length > 0;
  return {
    look: lookOf(expert),
    reliability: reliabilityText(expert),
    asks,
    asksLeft: view.asksLeft,
    question: t('stage.question', { name, candidates }),
    reply: marked(replyTo(expert, view), hasAnswered ? record.at(-1) : undefined),
    hasAnswered,
    record,
  };
}

/** It offers no move to a touch: a screen that takes moves adds them. */
export function interviewShot(rules: Rules, view: View, cast: Cast): InterviewShot {
  const { candidate, rank, ranks } = view;
  const record = rules.expert.stranger ? recordIn(rules, view) : [];
  return {
    kind: 'interview',
    cast,
    card: { candidate, place: placeText(candidate, rules.candidates), standing: standingText(rank) },
    ladder: ladderOf(ranks),
    ladderTitle: t('stage.ladder'),
    leaders: ranks.flatMap((each, index) => (each === 1 ? index + 1 : [])),
    said: saidIn(rules.expert, view.heard, record),
    expert: rules.asks === 0 ? null : expertShot(rules, view, cast.nameOf(candidate), record),
    moves: [],
    stamps: { pass: moveName('pass'), hire: moveName('hire') },
  };
}
