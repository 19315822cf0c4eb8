/** The slides about one decision: how the class split, the reason, and a vote. */

import type { ComponentChildren, JSX } from 'preact';
import type { Question } from '../../../classroom/report/questions.ts';
import { seedOf } from '../../../game/deal.ts';
import type { Move } from '../../../game/types.ts';
import { statusText } from '../../../words/round.ts';
import { slideWords as t } from '../../../words/teacher-words.ts';
import type { Call } from '../../game/call/call-screen.tsx';
import { ShortReason } from '../../game/reason/short-reason.tsx';
import { Split, Staged } from './parts.tsx';
import type { Slide } from './slide.tsx';

export type MoveCount = Partial<Record<Move, number>>;

/** It has new faces and names, since the class knows how the old ones turned out. */
export const callOf = ({ example: { game, round, turn, view, rules } }: Question): Call => ({
  rules,
  view,
  seed: `vote ${round} ${turn}/${seedOf(game)}`,
});

interface PositionAndWordsProps extends Call {
  /** There is one stage, so a page of many slides has words in its place. */
  isProjected: boolean;
  children: ComponentChildren;
}

function PositionAndWords({ isProjected, children, ...call }: PositionAndWordsProps): JSX.Element {
  const words = (
    <>
      <p>{statusText(call.rules, call.view)}</p>
      {children}
    </>
  );
  return isProjected ? <Staged {...call}>{words}</Staged> : words;
}

export const splitSlide = (call: Call, counts: MoveCount, isProjected: boolean): Slide => ({
  key: 'split',
  title: t('split.title'),
  body: (
    <PositionAndWords {...call} isProjected={isProjected}>
      <Split moves={call.view.legalMoves} counts={counts} />
    </PositionAndWords>
  ),
  say: t('split.say'),
});

export const reasonSlide = ({ rules, view }: Omit<Call, 'seed'>): Slide => ({
  key: 'reason',
  title: t('reason.title'),
  body: <ShortReason rules={rules} view={view} />,
  say: t('reason.say'),
});

/** `votes` are the phones', as they come in. Without them it is a show of hands. */
export const questionSlide = (call: Call, isProjected: boolean, votes?: MoveCount): Slide => ({
  key: 'question',
  title: t('question.title'),
  body: (
    <PositionAndWords {...call} isProjected={isProjected}>
      {votes ? <Split moves={call.view.legalMoves} counts={votes} /> : <p class="count">{t('question.what')}</p>}
    </PositionAndWords>
  ),
  say: t(votes ? 'question.sayPhones' : 'question.say'),
});

export const answerSlide = (call: Call): Slide => ({
  ...reasonSlide(call),
  key: 'answer',
  title: t('answer.title'),
  say: t('answer.say'),
});
