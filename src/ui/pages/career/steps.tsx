/** The two kinds of warm-up. Each has the player act before it explains. */

import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { streamFor } from '../../../game/chance.ts';
import { atLeader } from '../../../game/round.ts';
import type { Move, Rules } from '../../../game/types.ts';
import { castFor } from '../../../words/names.ts';
import { warmUpsWords as t } from '../../../words/practice-words.ts';
import { useKeys } from '../../browser/keys.ts';
import { Actions, NextButton, type NextStep } from '../../parts/actions.tsx';
import { Slider } from '../../parts/field.tsx';
import { Scroller, Title } from '../../parts/page.tsx';
import type { PositionProps } from '../../screens/position-question.tsx';
import { PuzzleScreen } from '../../screens/puzzle-screen.tsx';

export interface StepProps {
  next: NextStep;
}

function NextActions({ next }: StepProps): JSX.Element {
  useKeys({ enter: next.onClick });
  return (
    <Actions>
      <NextButton {...next} />
    </Actions>
  );
}

export interface Situation {
  rules: Rules;
  candidate: number;
  /** 1 unless given. */
  rank?: number;
  answers?: number[];
  /** What a stranger said about the second candidate, who was beaten. */
  test?: number;
}

/** Makes a view for a situation. How the earlier candidates ranked does not matter, so it is made up. */
export function useSituation({ rules, candidate, rank = 1, answers = [], test }: Situation): PositionProps {
  return useMemo(() => {
    const key = `warm-up ${candidate} ${rules.expert.ifBest}`;
    const random = streamFor(key);
    const tests = test === undefined ? [] : [test];
    const earlier = Array.from({ length: candidate - 1 }, (_, index) =>
      index === 1 && tests.length > 0 ? 2 : 1 + Math.floor(random() * (index + 1)),
    );
    const view = {
      ...atLeader(rules, candidate, rules.asks - answers.length - tests.length, answers, tests),
      rank,
      ranks: [...earlier, rank],
      heard: [
        ...tests.map((answer) => ({ candidate: 2, answer })),
        ...answers.map((answer) => ({ candidate, answer })),
      ],
      over: false,
      hired: null,
    };
    return { rules, view, cast: castFor(key, rules.candidates) };
  }, []);
}

/** One decision, and then what it was worth. */
export function PuzzleStep({ situation, ...step }: StepProps & { situation: Situation; goal: string }): JSX.Element {
  const [move, setMove] = useState<Move>();
  return <PuzzleScreen {...useSituation(situation)} {...step} move={move} onMove={setMove} />;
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
  <Scroller label={t('guess')} class="narrow stack">
    {title}
    <section class="card stack">{body}</section>
  </Scroller>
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
      <NextActions key={shown} next={shown ? next : { label: t('guess'), onClick: () => setShown(true) }} />
    </>
  );
}
