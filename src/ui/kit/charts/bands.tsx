import { rect, text } from '@observablehq/plot';
import type { ComponentChildren, JSX } from 'preact';
import type { Move } from '../../../game/types.ts';
import type { Band } from '../../../solver/policy.ts';
import { lettersIn } from '../../../stage/layout/lines.ts';
import { chartsWords as t } from '../../../words/dialog-words.ts';
import { moveName } from '../../../words/round.ts';
import { Chart, type ColumnName, THEMED, wholeTicks } from './chart.tsx';

export interface BandStyle {
  label: string;
  /** Where the label has no room. */
  mark: string;
  fill: string;
  ink: string;
}

export const MOVE_SHADES = {
  pass: { fill: THEMED.wall, ink: THEMED.ink },
  ask: { fill: THEMED.violet, ink: THEMED.card },
  hire: { fill: THEMED.green, ink: THEMED.card },
};

export const moveStyle = (move: Move): BandStyle => ({
  ...MOVE_SHADES[move],
  label: moveName(move),
  mark: t(`mark.${move}`),
});

export const styled = <T,>(bands: Band<T>[], styleOf: (value: T) => BandStyle): Band<BandStyle>[] =>
  bands.map((band) => ({ ...band, value: styleOf(band.value) }));

interface BandsChartProps {
  title: string;
  note?: ComponentChildren;
  candidates: number;
  /** What the rows are, and what the bands are. */
  headings: [row: ColumnName, band: ColumnName];
  rows: { label: string; bands: Band<BandStyle>[] }[];
}

/** Rows of labelled bands along the line of candidates. */
export function BandsChart({ title, note, candidates, headings, rows }: BandsChartProps): JSX.Element {
  const bands = rows.flatMap(({ bands }, row) => bands.map(({ from, to, value }) => ({ row, from, to, ...value })));
  const longestLabel = Math.max(...rows.map(({ label }) => lettersIn(label)));
  return (
    <Chart
      title={title}
      note={note}
      height={rows.length * 26 + 46}
      table={{
        columns: () => [headings[0](), t('from'), t('to'), headings[1]()],
        rows: bands.map(({ row, from, to, label }) => [rows[row].label, from, to, label]),
      }}
      plot={({ width, em }) => {
        const marginLeft = Math.min(width * 0.56, (longestLabel * 0.52 + 1) * em);
        const fitted = (band: (typeof bands)[number]): string => {
          const space = ((width - marginLeft - em) * (band.to - band.from + 1)) / candidates;
          return [band.label, band.mark].find((words) => lettersIn(words) * 0.56 * em + 4 < space) ?? '';
        };
        return {
          marginLeft,
          marginTop: 4,
          x: { label: t('candidate'), domain: [0.5, candidates + 0.5], ...wholeTicks(1, candidates) },
          y: {
            label: null,
            domain: [rows.length - 0.5, -0.5],
            ticks: [...rows.keys()],
            tickSize: 0,
            tickFormat: (row: number) => rows[row].label,
          },
          color: { type: 'identity' },
          marks: [
            rect(bands, {
              x1: (b) => b.from - 0.5,
              x2: (b) => b.to + 0.5,
              y1: (b) => b.row - 0.5,
              y2: (b) => b.row + 0.5,
              fill: 'fill',
              stroke: THEMED.card,
              strokeWidth: 2,
              rx: 4,
            }),
            text(bands, { x: (b) => (b.from + b.to) / 2, y: 'row', text: fitted, fill: 'ink', fontWeight: 800 }),
          ],
        };
      }}
    />
  );
}
