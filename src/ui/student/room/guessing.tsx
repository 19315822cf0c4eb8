/** A lesson's question on a student's phone. A guess can be changed until the answer is shown. */

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { answerTo, isChance, parseGuess, posed, rangeOf } from '../../../classroom/lessons/answers.ts';
import { type Guess, QUESTIONS, type Question } from '../../../classroom/lessons/questions.ts';
import type { RoomView } from '../../../classroom/room.ts';
import { BadInput, orBadInput } from '../../../game/bad-input.ts';
import type { Move } from '../../../game/types.ts';
import { formComplaint } from '../../../words/bad-input.ts';
import { adviserHabit, adviserName, askWords, guessText, t } from '../../../words/lessons.ts';
import { number } from '../../../words/say.ts';
import { roomsWords } from '../../../words/student-words.ts';
import { Button, PlainButton } from '../../kit/button.tsx';
import { Field, Form } from '../../kit/field.tsx';
import { LoneCard } from '../../kit/page.tsx';
import { Status } from '../../kit/text.tsx';
import { Ballot } from './ballot.tsx';
import './guessing.css';

interface FormProps {
  question: Question;
  guess: Guess | null;
  onGuess(guess: Guess): void;
}

/** It starts empty, since any number in it would sway the guess. */
function NumberForm({ question, guess, onGuess }: FormProps): JSX.Element {
  const [typed, setTyped] = useState(`${guess ?? ''}`);
  const [problem, setProblem] = useState<string>();
  const [low, high] = rangeOf(question);
  function send(): void {
    const parsed = orBadInput(() => parseGuess(question, typed));
    setProblem(parsed instanceof BadInput ? formComplaint(parsed) : undefined);
    if (!(parsed instanceof BadInput)) onGuess(parsed);
  }
  const label = isChance(question) ? t('phone.chance') : t('phone.number', { low, high });
  return (
    <Form class="stack guess" onSubmit={send}>
      <Field label={label} name="guess" mode="numeric" value={typed} onInput={setTyped} problem={problem} />
      <button type="submit" class="button green">
        {t('phone.send')}
      </button>
    </Form>
  );
}

/** A tap gives an adviser the next place. A tap on one who has a place starts again. */
function OrderForm({ question, guess, onGuess }: FormProps): JSX.Element {
  const { advisers = [] } = question;
  const [order, setOrder] = useState(guess === null ? [] : `${guess}`.split(' '));
  function choose(adviser: string): void {
    const chosen = order.includes(adviser) ? [adviser] : [...order, adviser];
    setOrder(chosen);
    if (chosen.length === advisers.length) onGuess(chosen.join(' '));
  }
  return (
    <div class="stack guess">
      <p class="hint">{t('phone.order')}</p>
      {advisers.map((adviser) => (
        <Button key={adviser} class="adviser" onClick={() => choose(adviser)}>
          <span>
            {adviserName(adviser)} <small>{adviserHabit(question, adviser)}</small>
          </span>{' '}
          {order.includes(adviser) && <b class="tag violet">{number(order.indexOf(adviser) + 1)}</b>}
        </Button>
      ))}
    </div>
  );
}

type GuessingProps = NonNullable<RoomView['question']> & { onGuess(guess: Guess): void; onLeave?(): void };

export function Guessing({ name, isAnswered, guess, onGuess, onLeave }: GuessingProps): JSX.Element {
  const question: Question = QUESTIONS[name];
  if (question.about === 'move' && !isAnswered) {
    const vote = { ...posed(question), cast: name, isAnswered, choice: guess as Move | null };
    return <Ballot vote={vote} text={askWords(name, 'text')} onVote={onGuess} onLeave={onLeave} />;
  }
  const Entry = question.advisers ? OrderForm : NumberForm;
  const sent = guess === null ? t('phone.unmarked') : t('phone.sent', { guess: guessText(question, guess) });
  return (
    <LoneCard key={isAnswered} title={askWords(name, isAnswered ? 'answer' : 'title')}>
      {isAnswered ? (
        <dl class="against">
          <dt>{t('phone.yours')}</dt>
          <dd>{guess === null ? '–' : guessText(question, guess)}</dd>
          <dt>{t('phone.exact')}</dt>
          <dd>{guessText(question, answerTo(question))}</dd>
        </dl>
      ) : (
        <>
          <p>{askWords(name, 'text')}</p>
          <Entry {...{ question, guess, onGuess }} />
        </>
      )}
      <Status>{isAnswered ? t('phone.watch') : sent}</Status>
      {onLeave && (
        <p>
          <PlainButton onClick={onLeave}>{roomsWords('vote.leave')}</PlainButton>
        </p>
      )}
    </LoneCard>
  );
}
