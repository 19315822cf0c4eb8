/** The slides that a lesson has whatever the class plays: its questions, their answers, and its ideas. */

import type { ComponentChildren, JSX } from 'preact';
import { guessesAt, posed } from '../../../classroom/lessons/answers.ts';
import { QUESTIONS, type Question, type QuestionName } from '../../../classroom/lessons/questions.ts';
import type { Stop } from '../../../classroom/lessons/running-order.ts';
import { lookOf } from '../../../game/characters.ts';
import { answerName } from '../../../words/experts.ts';
import { capitalized, plainNumber } from '../../../words/format.ts';
import { adviserHabit, adviserName, askWords, ideaWords } from '../../../words/lessons.ts';
import { Portrait } from '../../kit/portrait.tsx';
import { GuessesAgainstAnswer } from './guess-charts.tsx';
import { type Audience, IdeaBody } from './idea-pictures.tsx';
import type { Slide } from './slide.tsx';
import './lesson-slides.css';

/** The place in the line, and what the expert has said. The stage's own labels are too small for the back of a hall. */
function Position({ question }: { question: Question }): JSX.Element {
  const { rules, view } = posed(question);
  const { candidate, answers } = view;
  return (
    <div class="position">
      <p class="places" aria-hidden="true">
        {Array.from({ length: rules.candidates }, (_, index) =>
          index + 1 === candidate ? <b>{plainNumber(candidate)}</b> : <i class={index < candidate ? 'gone' : ''} />,
        )}
      </p>
      {answers.map((answer) => (
        <p class="said">
          <Portrait who={lookOf(rules.expert)} mood="speaking" />
          <q>{capitalized(answerName(rules.expert, answer))}</q>
        </p>
      ))}
    </div>
  );
}

/** `children` count the guesses as they come in. */
export function Asking({ name, children }: { name: QuestionName; children?: ComponentChildren }): JSX.Element {
  const question: Question = QUESTIONS[name];
  return (
    <div class="asking">
      <p>{askWords(name, 'text')}</p>
      {question.isDrawn && <Position question={question} />}
      {question.advisers && (
        <ul>
          {question.advisers.map((adviser) => (
            <li class="card">
              <b>{adviserName(adviser)}</b> {adviserHabit(question, adviser)}
            </li>
          ))}
        </ul>
      )}
      <div class="stack">{children}</div>
    </div>
  );
}

export type LessonStop = Extract<Stop, { is: 'ask' | 'answer' | 'idea' }>;

export const isLessonStop = (stop: Stop): stop is LessonStop => 'question' in stop || 'idea' in stop;

export function lessonSlide(stop: LessonStop, audience: Audience): Slide {
  const { key } = stop;
  if (stop.is === 'idea') {
    const { idea } = stop;
    return {
      key,
      title: ideaWords(idea, 'title'),
      body: <IdeaBody {...audience} idea={idea} />,
      say: ideaWords(idea, 'say'),
    };
  }
  const { question: name } = stop;
  if (stop.is === 'ask')
    return { key, title: askWords(name, 'title'), body: <Asking name={name} />, say: askWords(name, 'say') };
  const body = (
    <>
      {/* A handout has no slide of the question. */}
      {!audience.isProjected && (
        <p>
          <i>{askWords(name, 'title')}</i>
          <br />
          {askWords(name, 'text')}
        </p>
      )}
      <GuessesAgainstAnswer question={QUESTIONS[name]} guesses={guessesAt(name, audience.players)} />
    </>
  );
  return { key, title: askWords(name, 'answer'), body, say: askWords(name, 'answerSay') };
}

/** A whole lesson's slides after the event, with `debrief` in its place among them. */
export const slidesAlong = (stops: Stop[], audience: Audience, debrief: Slide[]): Slide[] =>
  stops.flatMap((stop) => {
    if (stop.is === 'debrief') return debrief;
    return isLessonStop(stop) && (audience.isProjected || stop.is !== 'ask') ? [lessonSlide(stop, audience)] : [];
  });
