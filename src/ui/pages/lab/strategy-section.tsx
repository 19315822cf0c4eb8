import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { possibleAnswers } from '../../../game/expert.ts';
import type { Rules } from '../../../game/types.ts';
import { bestThresholds, obeyExpert, rule37, winChanceOf } from '../../../solver/strategies.ts';
import type { Thresholds } from '../../../solver/table.ts';
import { COLORS } from '../../../stage/tokens.ts';
import { answerName } from '../../../words/experts.ts';
import { ordinal, percent } from '../../../words/format.ts';
import { BarsChart } from '../../charts/bars.tsx';
import { Button } from '../../parts/button.tsx';
import { Slider } from '../../parts/field.tsx';
import type { Entrant } from './race-panel.tsx';

/** Gold means best; this shade of it can be read as text. */
const DARK_GOLD = '#96690a';

export function entrantsFor(rules: Rules, own: Thresholds, perfect: number): Entrant[] {
  const entrant = (label: string, color: string, runner: Thresholds): Entrant => ({
    label,
    color,
    runner,
    chance: winChanceOf(rules, runner),
  });
  return [
    entrant('Yours', COLORS.blue, own),
    { label: 'Optimum', color: DARK_GOLD, runner: 'solver', chance: perfect },
    entrant('37% rule', COLORS.muted, rule37(rules)),
    entrant('Always obey', COLORS.violet, obeyExpert(rules)),
  ];
}

interface StrategySectionProps {
  rules: Rules;
  strategy: Thresholds;
  onChange(strategy: Thresholds): void;
  entrants: Entrant[];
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
    const reading = `${value > rules.candidates ? 'never' : `from candidate ${value}`}${varies ? ' at first' : ''}`;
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
      `Hire on “${answerName(rules.expert, answer)}”`,
      hireAfterAnswerFrom.map((row) => row[answer]),
      (from) =>
        onChange({
          ...strategy,
          hireAfterAnswerFrom: edited(hireAfterAnswerFrom, (row) => row.map((old, at) => (at === answer ? from : old))),
        }),
    );

  return (
    <section class="card stack">
      <h2>Build your own strategy</h2>
      <div class="halves">
        <div class="stack">
          {rules.asks > 1 && (
            <label class="inline-select">
              Move the thresholds of
              <select value={which} onChange={(event) => setChosen(Number(event.currentTarget.value))}>
                <option value={0}>every ask</option>
                {askFrom.map((_, ask) => (
                  <option value={ask + 1}>the {ordinal(ask + 1)} ask</option>
                ))}
              </select>
            </label>
          )}
          {rules.asks > 0 &&
            slider('Ask', askFrom, (from) => onChange({ ...strategy, askFrom: edited(askFrom, () => from) }))}
          {rules.asks > 0 && possibleAnswers(rules.expert).map(afterAnswer)}
          {slider('With no asks left, hire', [hireFrom], (from) => onChange({ ...strategy, hireFrom: from }))}
        </div>
        <div class="stack">
          <p class="perfect" aria-live="polite">
            Your strategy wins <b>{percent(entrants[0].chance, 2)}</b>
          </p>
          <BarsChart
            title="Exact win chances"
            note={`“Always obey” asks about every best so far, and does as the expert says.${rules.repeats ? ' Only the optimum asks twice.' : ''}`}
            measure="Win chance"
            digits={2}
            bars={entrants}
          />
          <Button onClick={() => onChange(bestThresholds(rules))}>Set the best thresholds</Button>
        </div>
      </div>
    </section>
  );
}
