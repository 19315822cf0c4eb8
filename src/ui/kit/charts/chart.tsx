/** Every chart, drawn to the width that it has. */

import { plot as drawPlot, type PlotOptions, type ScaleOptions } from '@observablehq/plot';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Cell, toCsv } from '../../../classroom/csv.ts';
import type { Size } from '../../../stage/layout/geometry.ts';
import { COLORS, type Colors, FONTS } from '../../../stage/tokens.ts';
import { chartsWords as t } from '../../../words/dialog-words.ts';
import { percent, upToDigits } from '../../../words/figures.ts';
import { statedPercent } from '../../../words/format.ts';
import { inEnglish, isRightToLeft } from '../../../words/say.ts';
import { download } from '../../platform/browser/download.ts';
import { Table } from '../table.tsx';
import { Sentence } from '../text.tsx';
import './chart.css';

/** Each colour as its CSS variable, so that a chart follows the theme without being drawn again. */
export const THEMED = Object.fromEntries(Object.keys(COLORS).map((name) => [name, `var(--${name})`])) as Colors;

/** For a file, which has no variables and goes on white. */
const inLightColors = (svg: string): string =>
  svg.replace(/var\(--(\w+)\)/g, (whole, name) => COLORS[name as keyof Colors] ?? whole);

export const percentAxis = (label: string | null): ScaleOptions => ({
  label,
  grid: true,
  ticks: 5,
  tickFormat: (chance: number) => statedPercent(Number(chance.toFixed(3))),
});

/** Up to six round, whole ticks. */
export function wholeTicks(low: number, high: number): ScaleOptions {
  const step =
    [1, 2, 5, 10, 20, 50, 100, 200, 500].find((size) => (high - low) / size <= 6) ?? Math.ceil((high - low) / 6);
  const ticks = Array.from({ length: Math.floor(high / step) + 1 }, (_, index) => index * step);
  return { ticks: ticks.filter((tick) => tick >= low), tickFormat: 'd' };
}

/** A chart that is out of sight waits until a slider has stopped, which keeps those in sight quick. */
const UNSEEN_DELAY = 300;

const USUAL_LETTER_SIZE = 13;
/** With fewer letter heights across it than this, a chart's labels leave no room for its marks. */
const LEAST_LETTERS_ACROSS = 21;

/** In pixels. Letters grow with the text around them as far as the width allows; the chart's table grows all the way. */
function letterSize(holder: Element, width: number): number {
  const scale = Number.parseFloat(getComputedStyle(holder).fontSize) / 16;
  return Math.min(USUAL_LETTER_SIZE * scale, Math.max(USUAL_LETTER_SIZE, width / LEAST_LETTERS_ACROSS));
}

/** Below this width a label may overhang the chart. Finding out takes a layout, which wider charts are spared. */
const NARROW = 320;

function pullLabelsIn(svg: Element): void {
  const [side, outwards] = isRightToLeft() ? (['left', -1] as const) : (['right', 1] as const);
  const edge = svg.getBoundingClientRect()[side];
  const labels = [...svg.querySelectorAll('text')];
  const overhangs = labels.map((label) => label.getBoundingClientRect()[side] - edge);
  for (const [index, overhang] of overhangs.entries()) {
    if (overhang * outwards > 0) setAttributes(labels[index], { x: -overhang });
  }
}

/** A column's name, as a function, because it is wanted in the page's language and in English for the CSV. */
export type ColumnName = () => string;

interface ChartProps {
  title: string;
  note?: ComponentChildren;
  /** In pixels at the usual text size; it grows with the text on a projector. */
  height: number;
  /** `inner` is the size in pixels within the usual margins. */
  plot(size: { width: number; em: number; inner: Size }): PlotOptions;
  /** Only the lab's charts have one, and with it their downloads. */
  table?: ChartTable;
}

/** `chances` lists the columns to show as percentages. The CSV keeps them unrounded. */
interface ChartTable {
  columns(): string[];
  rows: Cell[][];
  chances?: number[];
}

function setAttributes(element: Element, attributes: Record<string, string | number>): void {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
}

/** Plot draws from the left. This turns the drawing over, and each text back again. */
function mirror(svg: Element, width: number): void {
  const drawing = document.createElementNS(svg.namespaceURI, 'g');
  drawing.setAttribute('transform', `matrix(-1 0 0 1 ${width} 0)`);
  drawing.append(...svg.children);
  svg.append(drawing);
  svg.setAttribute('direction', 'rtl');
  for (const text of svg.querySelectorAll('text')) {
    text.setAttribute('transform', `${text.getAttribute('transform') ?? ''} scale(-1 1)`);
    if (text.textContent?.includes('→')) text.textContent = text.textContent.replace('→', '←');
  }
}

function svgOf({ title, height, plot }: ChartProps, width: number, em: number): Element {
  const margins = { marginLeft: 3.4 * em, marginRight: 1.2 * em, marginTop: 1.8 * em, marginBottom: 2.9 * em };
  const tall = (height * em) / USUAL_LETTER_SIZE;
  const inner = {
    width: width - margins.marginLeft - margins.marginRight,
    height: tall - margins.marginTop - margins.marginBottom,
  };
  const options = plot({ width, em, inner });
  // Left of a number, a tick would read as a minus sign.
  const y = isRightToLeft() ? { ...options.y, tickSize: 0 } : options.y;
  const svg = drawPlot({ width, height: tall, ...margins, ...options, y });
  // The page's content security policy allows no inline style sheet, and a downloaded file should need none.
  svg.querySelector('style')?.remove();
  for (const part of svg.querySelectorAll('[aria-label]')) part.removeAttribute('aria-label');
  setAttributes(svg, {
    role: 'img',
    'aria-label': title,
    'font-family': FONTS.body,
    'font-size': em,
    'font-weight': 600,
    color: THEMED.ink,
  });
  if (isRightToLeft()) mirror(svg, width);
  return svg;
}

/** With its title, and a border for the wider letters of a computer that lacks our fonts. */
function svgFile(props: ChartProps): string {
  const svg = svgOf(props, 800, 15);
  const height = Number(svg.getAttribute('height')) + 50;
  setAttributes(svg, { width: 860, height, viewBox: `-30 -40 860 ${height}` });
  const title = document.createElementNS(svg.namespaceURI, 'text');
  setAttributes(title, { x: 400, y: -16, 'font-size': 18 });
  title.textContent = props.title;
  svg.append(title);
  return inLightColors(new XMLSerializer().serializeToString(svg));
}

function ChartTools(props: ChartProps & { table: ChartTable }): JSX.Element {
  const { title, table } = props;
  const [tabled, setTabled] = useState(false);
  const file = title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-');
  const saveSvg = (): void => download(`${file}.svg`, 'image/svg+xml', [svgFile(props)]);
  const shown = (cell: Cell, column: number): Cell => {
    if (typeof cell !== 'number') return cell;
    return table.chances?.includes(column) ? percent(cell, 2) : upToDigits(cell, 2);
  };
  const tool = (name: 'table' | 'svg' | 'csv', onClick: () => void, expanded?: boolean): JSX.Element => (
    <button
      type="button"
      class="plain"
      aria-label={t(`tool.${name}.label`, { title })}
      aria-expanded={expanded}
      onClick={onClick}
    >
      {t(`tool.${name}.text`)}
    </button>
  );
  return (
    <>
      <div class="chart-tools">
        {tool('table', () => setTabled(!tabled), tabled)}
        {tool('svg', saveSvg)}
        {tool('csv', () =>
          download(`${file}.csv`, 'text/csv', [toCsv({ columns: inEnglish(table.columns), rows: table.rows })]),
        )}
      </div>
      {tabled && (
        <Table
          class="long"
          label={t('tool.table.label', { title })}
          columns={table.columns()}
          rows={table.rows.map((row) => row.map(shown))}
        />
      )}
    </>
  );
}

export function Chart(props: ChartProps): JSX.Element {
  const { title, note, table } = props;
  const holder = useRef<HTMLDivElement>(null);
  const inView = useRef(true);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const element = holder.current as HTMLElement;
    const observer = new ResizeObserver(() => setWidth(element.clientWidth));
    const sight = new IntersectionObserver((entries) => {
      inView.current = entries[entries.length - 1].isIntersecting;
    });
    for (const each of [observer, sight]) each.observe(element);
    setWidth(element.clientWidth);
    return () => {
      for (const each of [observer, sight]) each.disconnect();
    };
  }, []);
  useLayoutEffect(() => {
    const draw = (): void => {
      if (width === 0 || !holder.current) return;
      const svg = svgOf(props, width, letterSize(holder.current, width));
      holder.current.replaceChildren(svg);
      if (width < NARROW) pullLabelsIn(svg);
    };
    if (inView.current) return draw();
    const timer = setTimeout(draw, UNSEEN_DELAY);
    return () => clearTimeout(timer);
  }, [props, width]);

  return (
    <figure class="chart">
      <figcaption>
        <Sentence isBold text={title} />
        {note && <span class="hint">{note}</span>}
      </figcaption>
      <div ref={holder} />
      {table && <ChartTools {...props} table={table} />}
    </figure>
  );
}
