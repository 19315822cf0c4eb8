/** The charts that show an idea: a race, the curve of a growing line, and the paper's Figure 1. */

import { rectY, ruleY, text } from '@observablehq/plot';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { posed, rulesWith } from '../../../classroom/lessons/answers.ts';
import type { Question } from '../../../classroom/lessons/questions.ts';
import { accuracyOf } from '../../../game/expert.ts';
import type { Rules } from '../../../game/types.ts';
import type { Work } from '../../../game/work.ts';
import { bestLook, lookThenLeap, winChanceByLook } from '../../../solver/look-and-leap.ts';
import { PAPER_ACCURACIES, paperRules } from '../../../solver/paper.ts';
import { race } from '../../../solver/race.ts';
import { solverFor } from '../../../solver/solver.ts';
import { percent } from '../../../words/figures.ts';
import { statedPercent } from '../../../words/format.ts';
import { adviserName, RACED_LINES, t } from '../../../words/lessons.ts';
import { number } from '../../../words/say.ts';
import { canAnimate } from '../../game/stage/stage-loader.ts';
import { Chart, percentAxis, THEMED, wholeTicks } from '../../kit/charts/chart.tsx';
import { LinesChart, pointsFrom, type Series } from '../../kit/charts/lines.tsx';
import { useWork } from '../../platform/work/use-work.ts';
import { curveMark, type Guessed, labelMark, peakMark, TOP_CHANCE } from './guess-charts.tsx';
import { CHART_HEIGHT } from './parts.tsx';

const FRAMES = 50;
const FRAME_TIME = 100;

/** For each frame, every look's wins so far. */
function* raceFrames(rules: Rules, seed: string, looks: number[]): Work<number[][]> {
  const [totals, frames] = [race(rules, seed, looks.map(lookThenLeap)), [] as number[][]];
  for (let line = 1; line <= RACED_LINES; line++) {
    const wins = totals.next().value;
    if (line % (RACED_LINES / FRAMES) === 0) yield frames.push(wins) / FRAMES;
  }
  return frames;
}

interface RaceProps extends Guessed {
  title: string;
  seed: string;
  isProjected: boolean;
}

/** Each look that anyone chose is a column, which grows with its wins. Without guesses, every look runs. */
export function Race({ question, guesses, title, seed, isProjected }: RaceProps): JSX.Element | null {
  const { rules } = posed(question);
  const curve = winChanceByLook(rules.candidates);
  const looks = [...curve.keys()].filter((look) => guesses.length === 0 || guesses.includes(look));
  const frames = useWork(() => raceFrames(rules, seed, looks), [`${looks}`]).result;
  const [frame, setFrame] = useState(isProjected && canAnimate() ? 1 : FRAMES);
  useEffect(() => {
    const timer = frames && frame < FRAMES ? setTimeout(setFrame, FRAME_TIME, frame + 1) : undefined;
    return () => clearTimeout(timer);
  }, [frames, frame]);
  if (!frames) return null;
  const wins = frames[frame - 1];
  const most = Math.max(...wins);
  const leader = looks[wins.indexOf(most)];
  return (
    <Chart
      title={title}
      note={t('label.race', { line: (frame * RACED_LINES) / FRAMES, look: leader })}
      height={CHART_HEIGHT}
      plot={({ em }) => ({
        x: { label: t('label.looked'), ...wholeTicks(0, curve.length - 1), domain: [-0.5, curve.length] },
        y: {
          label: t('label.wins'),
          grid: true,
          ticks: [0.2, 0.4],
          tickFormat: (share: number) => number(share * RACED_LINES),
          domain: [0, TOP_CHANCE],
        },
        color: { type: 'identity' },
        marks: [
          rectY(looks, {
            x1: (look) => look - 0.4,
            x2: (look) => look + 0.4,
            y: (_, index) => wins[index] / RACED_LINES,
            fill: (look) => (look === leader ? THEMED.gold : THEMED.sky),
          }),
          ruleY([0], { stroke: THEMED.ink }),
          curveMark(curve, { stroke: THEMED.green, x: (_, look) => look }),
          labelMark(leader, most / RACED_LINES, number(most), em),
        ],
      })}
    />
  );
}

/** The last of the lines stands out, in front of the shorter ones. */
export function Curves({ lines, title }: { lines: number[]; title: string }): JSX.Element {
  const longest = Math.max(...lines);
  const { look, winChance } = bestLook(longest);
  const peak = t('label.peak', { share: percent(look / longest, 0), chance: percent(winChance, 0) });
  return (
    <Chart
      title={title}
      height={CHART_HEIGHT}
      plot={({ em }) => ({
        marginRight: 2 * em,
        x: { label: t('label.share'), domain: [0, 1], ticks: [0, 0.25, 0.5, 0.75, 1], tickFormat: statedPercent },
        y: { ...percentAxis(t('label.wins')), ticks: [0.2, 0.4], domain: [0, TOP_CHANCE] },
        marks: [
          ruleY([0], { stroke: THEMED.ink }),
          ...lines.map((length) =>
            curveMark(winChanceByLook(length), {
              stroke: length === longest ? THEMED.green : THEMED.line,
              x: (_, each) => each / length,
            }),
          ),
          text([t('label.lineOf', { candidates: longest })], {
            x: look / longest,
            y: 0.2,
            fill: THEMED.green,
            fontSize: 1.3 * em,
            fontWeight: 800,
          }),
          peakMark(look / longest, winChance, em),
          labelMark(look / longest, winChance, peak, em),
        ],
      })}
    />
  );
}

/** The paper's lines, with the question's advisers over them. */
export function Figure1({ question, title }: { question: Question; title: string }): JSX.Element {
  const lineOf = (rules: Rules): Pick<Series, 'points'> => ({
    points: pointsFrom(0, solverFor(rules).winChanceByAsks),
  });
  const papers = PAPER_ACCURACIES.map((accuracy) => ({
    ...lineOf(paperRules(accuracy)),
    label: accuracy === 1 ? adviserName(`${accuracy}`) : '',
    color: THEMED.muted,
  }));
  const advisers = (question.advisers ?? []).map((adviser, index) => {
    const { expert } = rulesWith(question, adviser);
    const [name, accuracy] = [adviserName(adviser), accuracyOf(expert) ?? 1];
    return {
      ...lineOf({ ...paperRules(1), expert }),
      label: accuracy < 0.5 ? t('label.sameAs', { adviser: name, expert: adviserName(`${1 - accuracy}`) }) : name,
      color: [THEMED.violet, THEMED.rust, THEMED.green][index],
      bold: true,
    };
  });
  return (
    <LinesChart
      title={title}
      x={() => t('label.asks')}
      y={() => t('label.wins')}
      series={[...papers, ...advisers]}
      height={CHART_HEIGHT}
      isBare
    />
  );
}
