import { barX, text } from '@observablehq/plot';
import type { ComponentChildren, JSX } from 'preact';
import { lettersIn } from '../../../stage/layout/lines.ts';
import { chartsWords as t } from '../../../words/dialog-words.ts';
import { percent } from '../../../words/figures.ts';
import { Chart, type ColumnName, percentAxis } from './chart.tsx';

export interface ChanceBar {
  label: string;
  color: string;
  chance: number;
}

interface BarsChartProps {
  title: string;
  note?: ComponentChildren;
  measure: ColumnName;
  bars: ChanceBar[];
  digits?: number;
}

/** A few chances side by side, each with its figure. */
export function BarsChart({ title, note, measure, bars, digits = 1 }: BarsChartProps): JSX.Element {
  return (
    <Chart
      title={title}
      note={note}
      height={bars.length * 34 + 32}
      table={{
        columns: () => [t('who'), measure()],
        chances: [1],
        rows: bars.map(({ label, chance }) => [label, chance]),
      }}
      plot={({ em }) => ({
        marginLeft: (Math.max(...bars.map(({ label }) => lettersIn(label))) * 0.53 + 0.8) * em,
        marginRight: (3.8 + digits * 0.6) * em,
        marginTop: 4,
        marginBottom: 2 * em,
        x: { ...percentAxis(null), domain: [0, 1], ticks: 2 },
        y: { label: null, domain: bars.map(({ label }) => label), tickSize: 0, padding: 0.22 },
        color: { type: 'identity' },
        marks: [
          barX(bars, { x: 'chance', y: 'label', fill: 'color', rx: 4 }),
          text(bars, {
            x: () => 1,
            y: 'label',
            text: (bar) => percent(bar.chance, digits),
            textAnchor: 'start',
            dx: 6,
            fontWeight: 800,
          }),
        ],
      })}
    />
  );
}
