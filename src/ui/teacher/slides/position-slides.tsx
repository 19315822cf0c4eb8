/** The slides about one decision: how the class split, the reason, and a vote. */

import type { ComponentChildren, JSX } from 'preact';
import type { HardPosition } from '../../../classroom/report/hard-positions.ts';
import { seedOf } from '../../../game/deal.ts';
import type { Move } from '../../../game/types.ts';
import { finish } from '../../../game/work.ts';
import { tacticAt } from '../../../solver/hard-calls.ts';
import { reasonFor } from '../../../solver/reason.ts';
import { plainNumber } from '../../../words/format.ts';
import { ruleText, situationText } from '../../../words/reason.ts';
import { statusText } from '../../../words/round.ts';
import { slideWords as t } from '../../../words/teacher-words.ts';
import type { Call } from '../../game/call/call-screen.tsx';
import { ShortReason } from '../../game/reason/short-reason.tsx';
import { Split, Staged } from './parts.tsx';
import type { Slide } from './slide.tsx';

export type MoveCount = Partial<Record<Move, number>>;

/** It has new faces and names, since the class knows how the old ones turned out. */
export const callOf = ({ example: { game, round, turn, view, rules } }: HardPosition): Call => ({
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
      <p class={isProjected ? 'unseen' : ''}>{statusText(call.rules, call.view)}</p>
      {isProjected && <p aria-hidden="true">{situationText(call.rules, call.view)}</p>}
      {children}
    </>
  );
  return isProjected ? <Staged {...call}>{words}</Staged> : words;
}

/** What most of a class did, if most did the same. */
export function splitTitle(counts: MoveCount): string {
  const all = (counts.pass ?? 0) + (counts.ask ?? 0) + (counts.hire ?? 0);
  return t(`most.${(['pass', 'ask', 'hire'] as const).find((move) => (counts[move] ?? 0) > all / 2) ?? 'none'}`);
}

export const splitSlide = (call: Call, counts: MoveCount, isProjected: boolean): Slide => ({
  key: 'split',
  title: splitTitle(counts),
  body: (
    <PositionAndWords {...call} isProjected={isProjected}>
      <Split moves={call.view.legalMoves} counts={counts} />
    </PositionAndWords>
  ),
  say: t('split.say', { candidate: plainNumber(call.view.candidate) }),
});

export function reasonSlide({ rules, view }: Omit<Call, 'seed'>): Slide {
  const reason = finish(reasonFor(rules, view));
  return {
    key: 'reason',
    title: ruleText(reason),
    body: <ShortReason rules={rules} view={view} isUnderRule />,
    say: t(`reason.${tacticAt(rules, view, reason.values) ?? 'wait'}`, { candidate: plainNumber(view.candidate) }),
  };
}

/** `votes` are the phones', as they come in. Without them it is a show of hands. */
export const questionSlide = (call: Call, isProjected: boolean, votes?: MoveCount): Slide => ({
  key: 'question',
  title: t('question.title'),
  body: (
    <PositionAndWords {...call} isProjected={isProjected}>
      {votes && <Split moves={call.view.legalMoves} counts={votes} />}
    </PositionAndWords>
  ),
  say: t(votes ? 'question.sayPhones' : 'question.say'),
});

export const answerSlide = (call: Call): Slide => ({
  ...reasonSlide(call),
  key: 'answer',
  say: t('answer.say'),
});
