import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { mayAskAgain } from '../../../game/expert.ts';
import type { Rules } from '../../../game/types.ts';
import { possibleAnswers } from '../../../solver/belief.ts';
import { obeyExpert, rule37, winChanceOf } from '../../../solver/strategies.ts';
import { type Thresholds, thresholdsFor } from '../../../solver/thresholds.ts';
import { answerName } from '../../../words/experts.ts';
import { percent } from '../../../words/figures.ts';
import { plainNumber } from '../../../words/format.ts';
import { labWords as t } from '../../../words/practice-words.ts';
import { Button } from '../../kit/button.tsx';
import { BarsChart } from '../../kit/charts/bars.tsx';
import { THEMED } from '../../kit/charts/chart.tsx';
import { Slider } from '../../kit/field.tsx';
import { rich } from '../../kit/text.tsx';
import type { Racer } from './race-panel.tsx';
import '../../kit/field.css';

/** The strategies to compare. The solver's is bronze, since gold text could not be read. */
export function entrantsFor(rules: Rules, own: Thresholds, perfect: number): Racer[] {
  const entrant = (label: string, color: string, runner: Thresholds): Racer => ({
    label,
    color,
    runner,
    chance: winChanceOf(rules, runner),
  });
  return [
    entrant(t('yours'), THEMED.blue, own),
    { label: t('strategy.optimum'), color: THEMED.bronze, runner: 'solver', chance: perfect },
    entrant(t('strategy.rule37'), THEMED.muted, rule37(rules)),
    ...(rules.asks > 0 ? [entrant(t('strategy.alwaysObey'), THEMED.violet, obeyExpert(rules))] : []),
  ];
}

interface StrategySectionProps {
  rules: Rules;
  strategy: Thresholds;
  onChange(strategy: Thresholds): void;
  entrants: Racer[];
}

export function StrategySection({ rules, strategy, onChange, entrants }: StrategySectionProps): JSX.Element {
  /** The ask that the sliders move, counting from 1, or 0 for all of them. */
  const [chosen, setChosen] = useState(0);
  const which = Math.min(chosen, rules.asks);
  const edited = <T,>(rows: T[], change: (row: T) => T): T[] =>
    rows.map((row, ask) => (which === 0 || which === ask + 1 ? change(row) : row));
  const slider = (label: string, values: number[], onInput: (value: number) => void): JSX.Element => {
    const value = values[Math.max(0, Math.min(values.length, which) - 1)];
    const varies = which === 0 && values.some((other) => other !== value);
    const reading = t(`strategy.${value > rules.candidates ? 'never' : 'from'}.${varies ? 'atFirst' : 'always'}`, {
      candidate: plainNumber(value),
    });
    return (
      <Slider
        key={label}
        label={label}
        reading={reading}
        min={1}
        max={rules.candidates + 1}
        value={value}
        onInput={onInput}
      />
    );
  };
  const { askFrom, hireAfterAnswerFrom, hireFrom } = strategy;
  const afterAnswer = (answer: number): JSX.Element =>
    slider(
      t('strategy.hireOn', { answer: answerName(rules.expert, answer) }),
      hireAfterAnswerFrom.map((row) => row[answer]),
      (from) =>
        onChange({
          ...strategy,
          hireAfterAnswerFrom: edited(hireAfterAnswerFrom, (row) => row.map((old, at) => (at === answer ? from : old))),
        }),
    );

  return (
    <section class="card stack">
      <h2>{t('strategy.title')}</h2>
      <div class="halves">
        <div class="stack">
          {rules.asks > 1 && (
            <label class="inline-select">
              {t('strategy.which')}
              <select value={which} onChange={(event) => setChosen(Number(event.currentTarget.value))}>
                <option value={0}>{t('strategy.everyAsk')}</option>
                {askFrom.map((_, ask) => (
                  <option value={ask + 1}>{t('strategy.nthAsk', { count: ask + 1 })}</option>
                ))}
              </select>
            </label>
          )}
          {rules.asks > 0 &&
            slider(t('strategy.ask'), askFrom, (from) =>
              onChange({ ...strategy, askFrom: edited(askFrom, () => from) }),
            )}
          {rules.asks > 0 && possibleAnswers(rules.expert).map(afterAnswer)}
          {slider(t('strategy.hire'), [hireFrom], (from) => onChange({ ...strategy, hireFrom: from }))}
        </div>
        <div class="stack">
          <p class="perfect" aria-live="polite">
            {rich(t.marked('strategy.wins', { chance: percent(entrants[0].chance, 2) }))}
          </p>
          <BarsChart
            title={t('strategy.chart')}
            note={[rules.asks > 0 && t('strategy.obey'), mayAskAgain(rules) && ` ${t('strategy.onlyOptimum')}`]}
            measure={() => t('winChance')}
            digits={2}
            bars={entrants}
          />
          <Button onClick={() => onChange(thresholdsFor(rules))}>{t('strategy.setBest')}</Button>
        </div>
      </div>
    </section>
  );
}
