/** A class's guesses against the exact answer. */

import { dot, line, type Markish, ruleX, ruleY, text } from '@observablehq/plot';
import type { JSX } from 'preact';
import {
  advisersInOrder,
  answerTo,
  countClose,
  isChance,
  missOf,
  posed,
  rangeOf,
} from '../../../classroom/lessons/answers.ts';
import type { Guess, Question } from '../../../classroom/lessons/questions.ts';
import { winChanceByLook } from '../../../solver/look-and-leap.ts';
import { solverFor } from '../../../solver/solver.ts';
import { percent } from '../../../words/figures.ts';
import { statedPercent } from '../../../words/format.ts';
import { adviserName, guessText, t } from '../../../words/lessons.ts';
import { moveName } from '../../../words/round.ts';
import { joinSentences, number } from '../../../words/say.ts';
import { Chart, percentAxis, THEMED, wholeTicks } from '../../kit/charts/chart.tsx';
import { BarTable, CHART_HEIGHT } from './parts.tsx';
import { piled } from './piles.ts';

export interface Guessed {
  question: Question;
  guesses: Guess[];
}

/** Above the highest point of any curve of the look. */
export const TOP_CHANCE = 0.46;
/** Neighbouring guesses share a pile, so that there are no more piles than this. */
const MOST_PILES = 25;

function captionOf({ question, guesses }: Guessed): string {
  if (guesses.length === 0) return t('guesses.exact');
  const isMost = (miss: number): boolean =>
    guesses.filter((guess) => missOf(question, guess) === miss).length > guesses.length / 2;
  const close = t('guesses.close', { close: countClose(question, guesses), all: guesses.length });
  return joinSentences([t('guesses.dots'), isMost(-1) ? t('guesses.low') : isMost(1) ? t('guesses.high') : close]);
}

export const labelMark = (x: number, y: number, label: string, em: number): Markish =>
  text([label], {
    x,
    y,
    dy: -1.1 * em,
    fontSize: 1.2 * em,
    fontWeight: 800,
    fill: THEMED.ink,
    stroke: THEMED.paper,
    strokeWidth: 5,
  });

export const peakMark = (x: number, y: number, em: number): Markish =>
  dot([0], { x, y, r: 0.45 * em, fill: THEMED.gold, stroke: THEMED.ink });

export const curveMark = (
  chances: number[],
  options: { stroke: string; x(chance: number, look: number): number },
): Markish => line(chances, { y: (chance) => chance, strokeWidth: 4, ...options });

function GuessDots(props: Guessed): JSX.Element {
  const { question, guesses } = props;
  const [[low, high], answer] = [rangeOf(question), Number(answerTo(question))];
  const step = [1, 2, 5].find((each) => (high - low) / each <= MOST_PILES) ?? 10;
  const curve = question.about === 'look' ? winChanceByLook(posed(question).rules.candidates) : undefined;
  const top = curve?.[answer] ?? 0.9 * TOP_CHANCE;
  const [from, to] = [low - step / 2, high + step];
  const xAxis = isChance(question)
    ? { label: null, ticks: [0, 25, 50, 75, 100], tickFormat: (value: number) => statedPercent(value / 100) }
    : { label: t(curve ? 'label.looked' : 'label.candidate'), ...wholeTicks(low, high) };
  return (
    <Chart
      title={captionOf(props)}
      height={CHART_HEIGHT}
      plot={({ em, inner }) => {
        const [perUnit, perChance] = [inner.width / (to - from), inner.height / TOP_CHANCE];
        const places = guesses.map((guess) => ({ x: step * Math.round(Number(guess) / step), y: 0 }));
        const { dots, radius } = piled(places, { width: 0.8 * step * perUnit, height: 0.62 * inner.height }, 1.1 * em);
        return {
          x: { ...xAxis, domain: [from, to] },
          y: {
            ...(curve ? { ...percentAxis(t('label.wins')), ticks: [0.2, 0.4] } : { axis: null }),
            domain: [0, TOP_CHANCE],
          },
          marks: [
            ruleY([0], { stroke: THEMED.ink }),
            curve && curveMark(curve, { stroke: THEMED.green, x: (_, look) => look }),
            ruleX([answer], { y1: 0, y2: top, stroke: THEMED.bronze, strokeWidth: 3, strokeDasharray: '6 5' }),
            dot(dots, {
              x: ({ place, across }) => place.x + across / perUnit,
              y: ({ up }) => up / perChance,
              r: radius,
              fill: THEMED.blue,
              className: 'dropping',
            }),
            peakMark(answer, top, em),
            labelMark(answer, top, guessText(question, answer), em),
          ],
        };
      }}
    />
  );
}

/** Each option, with how many chose it and what it is worth. */
function GuessBars({ question, guesses }: Guessed): JSX.Element {
  const { rules, view } = posed(question);
  const options = question.advisers
    ? advisersInOrder(question).map(({ adviser, winChance }) => ({
        key: adviser,
        label: adviserName(adviser),
        winChance,
      }))
    : view.legalMoves.map((move) => ({
        key: move,
        label: moveName(move),
        winChance: solverFor(rules).valuesAt(view)[move] ?? 0,
      }));
  const best = Math.max(...options.map(({ winChance }) => winChance));
  const rows = options.map(({ key, label, winChance }) => {
    const count = guesses.filter((guess) => `${guess}`.split(' ')[0] === key).length;
    const chosen = { figure: number(count), share: count / guesses.length, tone: 'blue' } as const;
    const worth = {
      figure: percent(winChance, 0),
      share: winChance,
      tone: winChance === best ? 'gold' : 'grey',
    } as const;
    return { label: winChance === best ? `${label} ★` : label, bars: guesses.length > 0 ? [chosen, worth] : [worth] };
  });
  const ofWorth = question.advisers
    ? t('label.withAsks', { asks: rules.asks })
    : t(rules.firm ? 'label.opens' : 'label.wins');
  const ofClass = guesses.length > 0 ? [t(question.advisers ? 'label.putFirst' : 'label.chose')] : [];
  return (
    <div class="stack">
      <BarTable columns={[...ofClass, ofWorth]} rows={rows} />
      {guesses.length > 0 && (
        <p>
          {t(question.advisers ? 'guesses.wholeOrder' : 'guesses.right', {
            close: countClose(question, guesses),
            all: guesses.length,
          })}
        </p>
      )}
    </div>
  );
}

export const GuessesAgainstAnswer = (props: Guessed): JSX.Element =>
  typeof answerTo(props.question) === 'number' ? <GuessDots {...props} /> : <GuessBars {...props} />;
