/** The three kinds of step in the lesson. Each has the player act before it explains. */

import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { streamFor } from '../../../game/chance.ts';
import { dealRound } from '../../../game/deal.ts';
import { type Action, atLeader, firstMoveOf, movesFor, viewOf } from '../../../game/round.ts';
import type { Cast, Move, Rules, View } from '../../../game/types.ts';
import { reviewRound } from '../../../solver/review.ts';
import { costOf, solverFor } from '../../../solver/solver.ts';
import { YOU } from '../../../words/challenge.ts';
import { points } from '../../../words/format.ts';
import { t } from '../../../words/learn.ts';
import { castFor } from '../../../words/names.ts';
import { doingText } from '../../../words/review.ts';
import { useKeys } from '../../browser/keys.ts';
import { Actions, type Onward, OnwardButton } from '../../parts/actions.tsx';
import { Slider } from '../../parts/field.tsx';
import { Title } from '../../parts/page.tsx';
import { PositionAnswer, PositionBoard } from '../../screens/position-question.tsx';
import { ResultScreen } from '../../screens/result-screen.tsx';
import { RoundScreen } from '../../screens/round-screen.tsx';

export interface StepProps {
  next: Onward;
}

function Onwards({ next }: StepProps): JSX.Element {
  useKeys({ enter: next.onClick });
  return (
    <Actions>
      <OnwardButton {...next} />
    </Actions>
  );
}

/** A short round, and its result. */
export function RoundStep({
  rules,
  seed,
  goal,
  next,
}: StepProps & { rules: Rules; seed: string; goal: string }): JSX.Element {
  const [moves, setMoves] = useState('');
  const [deal, cast] = useMemo(() => [dealRound(rules, seed, 1), castFor(seed, rules.candidates)], []);
  const view = useMemo(() => viewOf(rules, deal, moves), [moves]);
  const review = useMemo(() => view.over && reviewRound(solverFor(rules), deal, moves), [view]);
  if (review) return <ResultScreen review={review} cast={cast} who={YOU} fresh next={next} />;
  const act = (action: Action): void => setMoves(moves + movesFor(action, deal, view.candidate));
  return <RoundScreen rules={rules} view={view} cast={cast} goal={goal} onAction={act} />;
}

export interface Situation {
  rules: Rules;
  candidate: number;
  answer: number;
}

/** A leader, the first to be asked about. How the earlier candidates ranked does not matter, so it is made up. */
export function useSituation({ rules, candidate, answer }: Situation): { rules: Rules; view: View; cast: Cast } {
  return useMemo(() => {
    const key = `lesson ${candidate} ${rules.expert.ifBest}`;
    const random = streamFor(key);
    const ranks = Array.from({ length: candidate }, (_, index) =>
      index + 1 === candidate ? 1 : 1 + Math.floor(random() * (index + 1)),
    );
    const view = {
      ...atLeader(rules, candidate, rules.asks - 1, [answer]),
      ranks,
      heard: [{ candidate, answer }],
      over: false,
      hired: null,
    };
    return { rules, view, cast: castFor(key, rules.candidates) };
  }, []);
}

/** One decision, and then what it was worth. */
export function PuzzleStep({
  situation,
  goal,
  moral,
  next,
}: StepProps & { situation: Situation; goal: string; moral: string }): JSX.Element {
  const position = useSituation(situation);
  const [move, setMove] = useState<Move>();
  if (!move) return <RoundScreen {...position} goal={goal} onAction={(action) => setMove(firstMoveOf(action))} />;
  const cost = costOf(solverFor(position.rules).valuesAt(position.view), move);
  return (
    <>
      <PositionBoard
        {...position}
        title={
          <Title>
            {t(cost === 0 ? 'puzzle.right' : 'puzzle.cost', { doing: doingText(move), cost: points(cost) })}
          </Title>
        }
      >
        <p class="moral">{moral}</p>
        <PositionAnswer {...position} move={move} />
      </PositionBoard>
      <Onwards next={next} />
    </>
  );
}

export interface Dial {
  label: string;
  min: number;
  max: number;
  start: number;
  reading(value: number): string;
}

interface GuessProps extends StepProps {
  question: string;
  dial: Dial;
  /** Shows the guess in its setting, in place of a plain card. */
  frame?(title: JSX.Element, slider: JSX.Element): JSX.Element;
  /** Shows what the guess means, as the slider moves. */
  sketch?(guess: number): JSX.Element;
  /** What the guess turns out to be worth. */
  children(guess: number): ComponentChildren;
}

export function useDial({ label, min, max, start, reading }: Dial): [value: number, slider: JSX.Element] {
  const [value, setValue] = useState(start);
  return [
    value,
    <Slider label={label} reading={reading(value)} min={min} max={max} value={value} onInput={setValue} />,
  ];
}

const plainFrame = (title: JSX.Element, body: ComponentChildren): JSX.Element => (
  <div class="scroll narrow stack">
    {title}
    <section class="card stack">{body}</section>
  </div>
);

/** A guess on a slider, and then the truth. */
export function GuessStep({ question, dial, frame, sketch, children, next }: GuessProps): JSX.Element {
  const [guess, slider] = useDial(dial);
  const [shown, setShown] = useState(false);
  const title = <Title>{question}</Title>;
  const asking = frame?.(title, slider) ?? plainFrame(title, [sketch?.(guess), slider]);
  return (
    <>
      {shown ? plainFrame(<Title key="answer">{question}</Title>, children(guess)) : asking}
      <Onwards key={shown} next={shown ? next : { label: t('next.guess'), onClick: () => setShown(true) }} />
    </>
  );
}
