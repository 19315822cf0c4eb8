/** The warm-ups in which the player guesses a number first. Every number is computed as it is shown. */

import type { JSX } from 'preact';
import { YES } from '../../../game/expert.ts';
import { plainRules } from '../../../game/rules.ts';
import { LEVELS } from '../../../practice/levels.ts';
import { chanceAtLeader } from '../../../solver/policy.ts';
import { solverFor } from '../../../solver/solver.ts';
import { bestThresholds, winChanceOf } from '../../../solver/strategies.ts';
import { percent, statedPercent } from '../../../words/format.ts';
import { warmUpsWords as t } from '../../../words/practice-words.ts';
import type { ColumnName } from '../../charts/chart.tsx';
import { THEMED } from '../../charts/colors.ts';
import { LinesChart, pointsFrom } from '../../charts/lines.tsx';
import { rich } from '../../parts/rich.tsx';
import { PositionBoard } from '../../screens/position-question.tsx';
import { ReasonCard } from '../../screens/reason-card.tsx';
import { People } from './people.tsx';
import { type Dial, GuessStep, type StepProps, useSituation } from './steps.tsx';

const range = (from: number, to: number): number[] => Array.from({ length: to - from + 1 }, (_, index) => from + index);
const guessText = (inHundred: number): string => percent(inHundred / 100, 0);
const percentDial = (label: string): Dial => ({ label, min: 0, max: 100, start: 50, reading: guessText });

const winsIn100 = (wins: number): JSX.Element => <People count={100} lit={wins} perRow={20} crowned />;

const [ALONE, ORACLE, FALLIBLE, SCARCE, TWICE] = (['alone', 'oracle', 'fallible', 'long', 'again'] as const).map(
  (name) => LEVELS[name].rounds[0],
);

interface PeakProps extends StepProps {
  question: string;
  dial: Dial;
  x: ColumnName;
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
    <GuessStep
      {...step}
      sketch={(guess) => <People count={max - min + 1} lit={guess - min} perRow={max - min < 40 ? 10 : 20} />}
    >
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
            isBare
            title={t('chart.everyChoice')}
            x={x}
            y={() => t('chart.winChance')}
            height={220}
            series={[{ label: t('chart.winChance'), color: THEMED.ink, bold: true, points: pointsFrom(min, chances) }]}
            callouts={[callout(best, t('chart.best'), THEMED.green), callout(guess, t('chart.you'), THEMED.blue)]}
          />
        </>
      )}
    </GuessStep>
  );
}

export function LookThenLeap({ next }: StepProps): JSX.Element {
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
      x={() => t('look.axis')}
      winChance={(looked) => winChanceOf(ALONE, { askFrom: [], hireAfterAnswerFrom: [], hireFrom: looked + 1 })}
      moral={(best) => t('look.moral', { share: percent(best / candidates, 0) })}
    />
  );
}

export function WorthOfCertainty({ next }: StepProps): JSX.Element {
  const chances = solverFor({ ...ORACLE, asks: 2 * ORACLE.asks }).winChanceByAsks;
  return (
    <GuessStep
      next={next}
      question={t('certain.question', { count: ORACLE.asks })}
      dial={percentDial(t('roundsWon'))}
      sketch={winsIn100}
    >
      {(guess) => (
        <>
          <p>
            {rich(
              t.marked('certain.answer', {
                guess: guessText(guess),
                chance: percent(chances[ORACLE.asks], 0),
                alone: percent(chances[0], 0),
              }),
            )}
          </p>
          <p class="moral">{t('certain.moral')}</p>
          <LinesChart
            isBare
            title={t('certain.chart')}
            x={() => t('chart.asks')}
            y={() => t('chart.winChance')}
            height={220}
            series={[{ label: t('chart.winChance'), color: THEMED.violet, bold: true, points: pointsFrom(0, chances) }]}
          />
        </>
      )}
    </GuessStep>
  );
}

export function EarlyYes({ next }: StepProps): JSX.Element {
  const candidate = 2;
  const position = useSituation({ rules: FALLIBLE, candidate, answers: [YES] });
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
                chance: percent(chanceAtLeader(FALLIBLE, candidate, [0]), 0),
              }),
            )}
          </p>
          <ReasonCard rules={FALLIBLE} position={position.view} />
        </>
      )}
    </GuessStep>
  );
}

export function SaveTheAsk({ next }: StepProps): JSX.Element {
  return (
    <PeakStep
      next={next}
      question={t('scarce.question', { candidates: SCARCE.candidates })}
      dial={{
        label: t('scarce.dial'),
        min: 1,
        max: SCARCE.candidates,
        start: 1,
        reading: (from) => t('scarce.reading', { candidate: from }),
      }}
      x={() => t('scarce.axis')}
      winChance={(from) => winChanceOf(SCARCE, { ...bestThresholds(SCARCE), askFrom: [from] })}
      moral={(best) =>
        t('scarce.moral', { withOne: best, withFour: bestThresholds({ ...SCARCE, asks: 4 }).askFrom[0] })
      }
    />
  );
}

export function WorthOfAskingAgain({ next }: StepProps): JSX.Element {
  const many = { ...TWICE, asks: 20 };
  const [once, again] = [
    solverFor(plainRules(many.candidates, many.asks, many.expert)).winChanceByAsks,
    solverFor(many).winChanceByAsks,
  ];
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
            isBare
            title={t('again.chart', { accuracy: statedPercent(many.expert.ifBest[0]) })}
            x={() => t('chart.asks')}
            y={() => t('chart.winChance')}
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
