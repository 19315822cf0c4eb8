import { areaY, dot, line, type Markish, ruleY, text } from '@observablehq/plot';
import type { ComponentChildren, JSX } from 'preact';
import type { Cell } from '../../../classroom/csv.ts';
import { spread } from '../../../stage/layout/geometry.ts';
import { lettersIn } from '../../../stage/layout/lines.ts';
import { chartsWords as t } from '../../../words/dialog-words.ts';
import { shortCount } from '../../../words/figures.ts';
import { number } from '../../../words/say.ts';
import { Chart, type ColumnName, percentAxis, THEMED, wholeTicks } from './chart.tsx';

interface DataPoint {
  x: number;
  y: number;
  /** An interval around y. */
  low?: number;
  high?: number;
}

export interface Series {
  label: string;
  color: string;
  points: DataPoint[];
  bold?: boolean;
  /** A level to mark with a dashed line. */
  level?: number;
}

interface LinesChartProps {
  title: string;
  note?: ComponentChildren;
  x: ColumnName;
  y: ColumnName;
  series: Series[];
  /** Chances are shown as percentages. */
  unit?: 'chance' | 'points' | 'score';
  logarithmic?: boolean;
  /** Points to ring and name. */
  callouts?: (DataPoint & { label: string; color: string })[];
  height?: number;
  /** It has no table and no downloads. */
  isBare?: boolean;
}

/** Lines that are named at their ends, so that colour never speaks alone. */
export function LinesChart({
  title,
  note,
  x,
  y,
  series,
  unit = 'chance',
  logarithmic,
  callouts = [],
  height = 260,
  isBare,
}: LinesChartProps): JSX.Element {
  const points = series.flatMap((each) => each.points);
  const [left, right] = [Math.min(...points.map((point) => point.x)), Math.max(...points.map((point) => point.x))];
  const highest = Math.max(0, ...points.map((point) => point.high ?? point.y));
  const top = {
    chance: Math.min(1, Math.ceil(highest * 10 + 0.5) / 10),
    points: Math.max(1, highest * 1.1),
    score: 100,
  }[unit];
  const hasIntervals = points.some((point) => point.low !== undefined);
  const named =
    series.length > 1
      ? series
          .filter(({ label }) => label)
          .map(({ label, color, points }) => ({ label, color, y: points[points.length - 1].y }))
          .sort((a, b) => a.y - b.y)
      : [];
  const labelHeights = spread(
    named.map((end) => ({ x: end.y, width: (top * 15) / (height - 60) })),
    0,
    top * 1.04,
  );

  const marksOf = ({ color, points, bold, level }: Series): Markish[] => [
    hasIntervals ? areaY(points, { x: 'x', y1: 'low', y2: 'high', fill: color, fillOpacity: 0.16 }) : null,
    level === undefined ? null : ruleY([level], { stroke: color, strokeDasharray: '4 4' }),
    line(points, { x: 'x', y: 'y', stroke: color, strokeWidth: bold ? 3.5 : 1.75 }),
    points.length <= 12 ? dot(points, { x: 'x', y: 'y', fill: color, r: bold ? 3.5 : 2 }) : null,
  ];
  const rowOf = (label: string, point: DataPoint): Cell[] => [
    label,
    point.x,
    point.y,
    ...(hasIntervals ? [point.low ?? null, point.high ?? null] : []),
  ];
  const powers = [10, 100, 1e3, 1e4, 1e5, 1e6].filter((power) => power <= right);
  return (
    <Chart
      title={title}
      note={note}
      height={height}
      table={
        isBare
          ? undefined
          : {
              columns: () => [t('line'), x(), y(), ...(hasIntervals ? [t('low'), t('high')] : [])],
              chances: unit === 'chance' ? [2, 3, 4] : [],
              rows: series.flatMap(({ label, points }) => points.map((point) => rowOf(label, point))),
            }
      }
      plot={({ em }) => ({
        marginRight: (Math.max(0, ...named.map(({ label }) => lettersIn(label))) * 0.56 + 1.4) * em,
        x: {
          label: x(),
          ...(logarithmic ? { type: 'log', ticks: powers, tickFormat: shortCount } : wholeTicks(left, right)),
        },
        y: {
          ...(unit === 'chance' ? percentAxis(y()) : { label: y(), grid: true, ticks: 5, tickFormat: number }),
          domain: [0, top],
        },
        color: { type: 'identity' },
        marks: [
          ...series.flatMap(marksOf),
          text(named, {
            x: () => right,
            y: labelHeights,
            text: 'label',
            fill: 'color',
            textAnchor: 'start',
            dx: 8,
            fontWeight: 800,
          }),
          dot(callouts, { x: 'x', y: 'y', stroke: 'color', r: 7, strokeWidth: 3 }),
          ...callouts.map((callout, index) =>
            text([callout], {
              x: 'x',
              y: 'y',
              text: 'label',
              fill: 'color',
              dy: index % 2 ? 18 : -18,
              stroke: THEMED.card,
              strokeWidth: 5,
              fontWeight: 800,
            }),
          ),
        ],
      })}
    />
  );
}

/** Values at x = start, start + 1, … */
export const pointsFrom = (start: number, values: number[]): DataPoint[] =>
  values.map((y, index) => ({ x: start + index, y }));
