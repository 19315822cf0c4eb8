/**
 * The lesson's script. Every number in it is computed as it is shown. The seeds deal several leaders,
 * so that each round has choices to make.
 */

import type { FunctionComponent, JSX } from 'preact';
import { CHARACTERS } from '../../../game/characters.ts';
import { yesNoExpert } from '../../../game/expert.ts';
import { plainRules, withSecondOpinions } from '../../../game/rules.ts';
import { chanceOfBest } from '../../../solver/known-expert.ts';
import { solverFor } from '../../../solver/solver.ts';
import { bestThresholds, winChanceOf } from '../../../solver/strategies.ts';
import { percent, statedPercent } from '../../../words/format.ts';
import { t } from '../../../words/learn.ts';
import { THEMED } from '../../charts/colors.ts';
import { LinesChart, pointsFrom } from '../../charts/lines.tsx';
import { rich } from '../../parts/rich.tsx';
import { PositionBoard } from '../../screens/position-question.tsx';
import { Hundred } from './hundred.tsx';
import { People } from './people.tsx';
import { type Dial, GuessStep, PuzzleStep, RoundStep, type StepProps, useSituation } from './steps.tsx';

const range = (from: number, to: number): number[] => Array.from({ length: to - from + 1 }, (_, index) => from + index);
const guessText = (inHundred: number): string => percent(inHundred / 100, 0);
const percentDial = (label: string): Dial => ({ label, min: 0, max: 100, start: 50, reading: guessText });

const winsIn100 = (wins: number): JSX.Element => <People count={100} lit={wins} perRow={20} crowned />;

const ALONE = plainRules(12, 0, CHARACTERS.reliable);
const ORACLE = plainRules(12, 4, CHARACTERS.infallible);
const FALLIBLE = plainRules(20, 3, yesNoExpert(0.8));
const SCARCE = plainRules(20, 1, yesNoExpert(0.9));
const LIAR = plainRules(20, 3, CHARACTERS.liar);
const HEDGER = plainRules(20, 3, CHARACTERS.hedger);
const ONCE = plainRules(12, 6, yesNoExpert(0.75));
const TWICE = withSecondOpinions(ONCE);

interface PeakProps extends StepProps {
  question: string;
  dial: Dial;
  x: string;
  winChance(value: number): number;
  moral(best: number): string;
}

/** Guess where a win chance peaks, then see the whole curve. */
function PeakStep({ x, winChance, moral, ...step }: PeakProps): JSX.Element {
  const { min, max, reading } = step.dial;
  const chances = range(min, max).map(winChance);
  const best = min + chances.indexOf(Math.max(...chances));
  const callout = (value: number, label: string, color: string) => ({ x: value, y: winChance(value), label, color });
  return (
    <GuessStep {...step} sketch={(guess) => <People count={max - min + 1} lit={guess - min} perRow={max - min + 1} />}>
      {(guess) => (
        <>
          <p>
            {rich(t.marked('peak.guess', { guess: reading(guess), chance: percent(winChance(guess)) }))}{' '}
            {guess === best
              ? t('peak.unbeaten')
              : t('peak.best', { best: reading(best), chance: percent(winChance(best)) })}
          </p>
          <p class="moral">{moral(best)}</p>
          <LinesChart
            title={t('chart.everyChoice')}
            x={x}
            y={t('chart.winChance')}
            height={220}
            series={[{ label: t('chart.winChance'), color: THEMED.ink, bold: true, points: pointsFrom(min, chances) }]}
            callouts={[callout(best, t('chart.best'), THEMED.green), callout(guess, t('chart.you'), THEMED.blue)]}
          />
        </>
      )}
    </GuessStep>
  );
}

function LookThenLeap({ next }: StepProps): JSX.Element {
  const { candidates } = ALONE;
  return (
    <PeakStep
      next={next}
      question={t('look.question', { candidates })}
      dial={{
        label: t('look.dial'),
        min: 0,
        max: candidates - 1,
        start: 1,
        reading: (count) => t('look.reading', { count }),
      }}
      x={t('look.axis')}
      winChance={(looked) => winChanceOf(ALONE, { askFrom: [], hireAfterAnswerFrom: [], hireFrom: looked + 1 })}
      moral={(best) => t('look.moral', { share: percent(best / candidates, 0) })}
    />
  );
}

function WorthOfCertainty({ next }: StepProps): JSX.Element {
  const chances = solverFor(ORACLE).winChanceByAsks;
  return (
    <GuessStep
      next={next}
      question={t('certain.question', { count: 2 })}
      dial={percentDial(t('roundsWon'))}
      sketch={winsIn100}
    >
      {(guess) => (
        <>
          <p>
            {rich(
              t.marked('certain.answer', {
                guess: guessText(guess),
                chance: percent(chances[2], 0),
                alone: percent(chances[0], 0),
              }),
            )}
          </p>
          <p class="moral">{t('certain.moral')}</p>
          <LinesChart
            title={t('certain.chart')}
            x={t('chart.asks')}
            y={t('chart.winChance')}
            height={220}
            series={[{ label: t('chart.winChance'), color: THEMED.violet, bold: true, points: pointsFrom(0, chances) }]}
          />
        </>
      )}
    </GuessStep>
  );
}

function EarlyYes({ next }: StepProps): JSX.Element {
  const candidate = 2;
  const position = useSituation({ rules: FALLIBLE, candidate, answer: 0 });
  const frame = (title: JSX.Element, slider: JSX.Element): JSX.Element => (
    <PositionBoard {...position} title={title}>
      <p class="restated">{t('fallible.expert', { accuracy: statedPercent(FALLIBLE.expert.ifBest[0]) })}</p>
      {slider}
    </PositionBoard>
  );
  return (
    <GuessStep
      next={next}
      question={t('fallible.question', { name: position.cast.nameOf(candidate) })}
      dial={percentDial(t('fallible.dial'))}
      frame={frame}
    >
      {(guess) => (
        <>
          <p>
            {rich(
              t.marked('answer', {
                guess: guessText(guess),
                chance: percent(chanceOfBest(FALLIBLE, candidate, [0]), 0),
              }),
            )}
          </p>
          <p class="moral">{t('fallible.moral')}</p>
          <Hundred rules={FALLIBLE} start={candidate} />
        </>
      )}
    </GuessStep>
  );
}

function SaveTheAsk({ next }: StepProps): JSX.Element {
  return (
    <PeakStep
      next={next}
      question={t('scarce.question')}
      dial={{
        label: t('scarce.dial'),
        min: 1,
        max: SCARCE.candidates,
        start: 1,
        reading: (from) => t('scarce.reading', { candidate: from }),
      }}
      x={t('scarce.axis')}
      winChance={(from) => winChanceOf(SCARCE, { ...bestThresholds(SCARCE), askFrom: [from] })}
      moral={(best) =>
        t('scarce.moral', { withOne: best, withFour: bestThresholds({ ...SCARCE, asks: 4 }).askFrom[0] })
      }
    />
  );
}

function WorthOfAskingAgain({ next }: StepProps): JSX.Element {
  const many = { ...TWICE, asks: 20 };
  const [once, again] = [solverFor({ ...ONCE, asks: many.asks }).winChanceByAsks, solverFor(many).winChanceByAsks];
  return (
    <GuessStep
      next={next}
      question={t('again.question', { chance: percent(once[many.asks], 0), count: many.asks })}
      dial={percentDial(t('roundsWon'))}
      sketch={winsIn100}
    >
      {(guess) => (
        <>
          <p>{rich(t.marked('answer', { guess: guessText(guess), chance: percent(again[many.asks], 0) }))}</p>
          <p class="moral">{t('again.moral')}</p>
          <LinesChart
            title={t('again.chart', { accuracy: statedPercent(many.expert.ifBest[0]) })}
            x={t('chart.asks')}
            y={t('chart.winChance')}
            height={220}
            series={[
              { label: t('again.once'), color: THEMED.muted, points: pointsFrom(0, once) },
              { label: t('again.again'), color: THEMED.violet, bold: true, points: pointsFrom(0, again) },
            ]}
          />
        </>
      )}
    </GuessStep>
  );
}

export interface Chapter {
  title: string;
  steps: FunctionComponent<StepProps>[];
}

export const CHAPTERS: Chapter[] = [
  {
    title: t('look.title'),
    steps: [(step) => <RoundStep {...step} rules={ALONE} seed="lesson-alone-9" goal={t('look.goal')} />, LookThenLeap],
  },
  {
    title: t('certain.title'),
    steps: [
      (step) => <RoundStep {...step} rules={ORACLE} seed="lesson-oracle-5" goal={t('certain.goal')} />,
      WorthOfCertainty,
    ],
  },
  {
    title: t('fallible.title'),
    steps: [
      EarlyYes,
      (step) => (
        <PuzzleStep
          {...step}
          situation={{ rules: FALLIBLE, candidate: 18, answer: 1 }}
          goal={t('fallible.late.goal')}
          moral={t('fallible.late.moral')}
        />
      ),
    ],
  },
  {
    title: t('scarce.title'),
    steps: [
      (step) => <RoundStep {...step} rules={SCARCE} seed="lesson-scarce-9" goal={t('scarce.goal')} />,
      SaveTheAsk,
    ],
  },
  {
    title: t('odd.title'),
    steps: [
      (step) => (
        <PuzzleStep
          {...step}
          situation={{ rules: LIAR, candidate: 7, answer: 1 }}
          goal={t('odd.liar.goal')}
          moral={t('odd.liar.moral', {
            liar: percent(solverFor(LIAR).winChance, 0),
            coin: percent(solverFor({ ...LIAR, expert: CHARACTERS.coin }).winChance, 0),
          })}
        />
      ),
      (step) => (
        <PuzzleStep
          {...step}
          situation={{ rules: HEDGER, candidate: 3, answer: 1 }}
          goal={t('odd.early.goal')}
          moral={t('odd.early.moral')}
        />
      ),
      (step) => (
        <PuzzleStep
          {...step}
          situation={{ rules: HEDGER, candidate: 16, answer: 2 }}
          goal={t('odd.late.goal')}
          moral={t('odd.late.moral')}
        />
      ),
    ],
  },
  {
    title: t('again.title'),
    steps: [
      (step) => <RoundStep {...step} rules={TWICE} seed="lesson-twice-6" goal={t('again.goal')} />,
      WorthOfAskingAgain,
    ],
  },
];
