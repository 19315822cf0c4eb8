/** The debrief's charts, each for one set of rules. */
import { rectY, ruleX, text } from '@observablehq/plot';
import type { JSX } from 'preact';
import { type Debrief, meanCandidate, type Response } from '../../classroom/debrief.ts';
import { withCommas } from '../../game/values.ts';
import { intervalOf } from '../../solver/interval.ts';
import { firstCandidateTo } from '../../solver/policy.ts';
import { solverFor } from '../../solver/solver.ts';
import { COLORS } from '../../stage/tokens.ts';
import { BarsChart } from '../charts/bars.tsx';
import { Chart, wholeTicks } from '../charts/chart.tsx';
import { LinesChart, pointsFrom } from '../charts/lines.tsx';
import { Table } from '../parts/table.tsx';
import { answerName } from '../words/experts.ts';
import { capitalized, percent, plural, points } from '../words/format.ts';

interface DebriefProps {
  debrief: Debrief;
}

export function WinRates({ debrief, sameDeals }: DebriefProps & { sameDeals: boolean }): JSX.Element {
  const { rounds, winChance, cost } = debrief;
  const interval = intervalOf(debrief.class.wins, rounds);
  return (
    <>
      <p class="lead">
        The class won <b>{withCommas(debrief.class.wins)}</b> of {plural(rounds, 'round')}. Its choices cost{' '}
        <b class="cost">{points(cost / rounds)}</b> points a round.
      </p>
      <BarsChart
        title="Win rate"
        note={`The class's 95% interval is ${percent(interval.low, 0)} to ${percent(interval.high, 0)}.${sameDeals ? ' Everyone had the same few deals, so compare with the solver, which shared their luck.' : ''}`}
        measure="Win rate"
        bars={[
          { label: 'Class', color: '#7fa9d4', chance: interval.rate, interval },
          { label: 'Solver, same deals', color: COLORS.muted, chance: debrief.solver.wins / rounds },
          { label: 'Perfect, long run', color: COLORS.gold, chance: winChance },
        ]}
      />
    </>
  );
}

const MOST_BARS = 40;

interface HistogramProps {
  title: string;
  color: string;
  /** By candidate. */
  class: number[];
  solver: number[];
  /** The threshold to mark, if the solver has one. */
  mark: { from: number | null; label: string };
}

/** The class above the line and the solver below it, on the same deals. */
function Histogram({ title, color, mark, ...sides }: HistogramProps): JSX.Element {
  const candidates = sides.class.length;
  const size = Math.ceil(candidates / MOST_BARS);
  const sum = (list: number[], start: number): number =>
    list.slice(start, start + size).reduce((total, count) => total + count, 0);
  const bars = Array.from({ length: Math.ceil(candidates / size) }, (_, index) => ({
    from: index * size + 1,
    to: Math.min(candidates, (index + 1) * size),
    class: sum(sides.class, index * size),
    solver: sum(sides.solver, index * size),
  }));
  // The fifth above the tallest bar is for the labels.
  const reach = 1.25 * Math.max(2, ...bars.flatMap((bar) => [bar.class, bar.solver]));
  const span = {
    x1: (bar: (typeof bars)[number]) => bar.from - 0.45,
    x2: (bar: (typeof bars)[number]) => bar.to + 0.45,
    y1: 0,
  };
  const lines = mark.from === null ? [] : [{ x: mark.from - 0.5, label: `${mark.label} ${mark.from}` }];
  return (
    <Chart
      title={title}
      height={230}
      table={{ columns: ['From candidate', 'To candidate', 'Class', 'Solver'], rows: bars.map(Object.values) }}
      plot={() => ({
        marginTop: 14 + 14 * lines.length,
        x: { label: 'Candidate', domain: [0.5, candidates + 0.5], ...wholeTicks(1, candidates) },
        y: {
          label: null,
          domain: [-reach, reach],
          ticks: 4,
          tickFormat: (count: number) => (Number.isInteger(count) ? `${Math.abs(count)}` : ''),
          grid: true,
        },
        marks: [
          rectY(bars, { ...span, y2: 'class', fill: color }),
          rectY(bars, { ...span, y2: (bar) => -bar.solver, fill: '#9aa3a8' }),
          ruleX(lines, { x: 'x', stroke: COLORS.ink, strokeDasharray: '5 3', strokeWidth: 2 }),
          ...lines.map((line) =>
            text([line], {
              x: 'x',
              text: 'label',
              frameAnchor: 'top',
              lineAnchor: 'bottom',
              dy: -3,
              fontWeight: 800,
              textAnchor: line.x > candidates / 2 ? 'end' : 'start',
            }),
          ),
          ...(['Class', 'Solver'] as const).map((side) =>
            text([side], {
              frameAnchor: side === 'Class' ? 'top-right' : 'bottom-right',
              fontWeight: 800,
              fill: side === 'Class' ? color : COLORS.muted,
              stroke: COLORS.card,
              strokeWidth: 5,
            }),
          ),
        ],
      })}
    />
  );
}

function stoppingVerdict({ tooEarly, tooLate }: Debrief): string {
  if (tooEarly > tooLate * 1.5) return 'Yes, more often too early than too late.';
  if (tooLate > tooEarly * 1.5) return 'No, more often they waited too long.';
  return tooEarly === 0 ? 'No, and they never waited too long either.' : 'About as often as they waited too long.';
}

export function Stopping({ debrief }: DebriefProps): JSX.Element {
  const { rules, rounds, tooEarly, tooLate } = debrief;
  const solver = solverFor(rules);
  const askFrom = { from: firstCandidateTo('ask', solver, rules.asks), label: 'Best to ask from' };
  const hireFrom = {
    from: firstCandidateTo('hire', solver, 0),
    label: rules.asks > 0 ? 'With no asks left, hire from' : 'Best to hire from',
  };
  const [own, solvers] = [debrief.class, debrief.solver].map((side) => meanCandidate(side.hires)?.toFixed(1));
  return (
    <>
      <p class="lead">
        <b>{stoppingVerdict(debrief)}</b> They hired when waiting was better in {percent(tooEarly / rounds, 0)} of
        rounds, and waited when hiring was better in {percent(tooLate / rounds, 0)}.{' '}
        {own && solvers && `On average they hired a best so far at candidate ${own}, and the solver at ${solvers}.`}
      </p>
      <Histogram
        title="When they hired a best so far"
        color={COLORS.green}
        class={debrief.class.hires}
        solver={debrief.solver.hires}
        mark={hireFrom}
      />
      {rules.asks > 0 && (
        <Histogram
          title="When they first asked"
          color={COLORS.violet}
          class={debrief.class.firstAsks}
          solver={debrief.solver.firstAsks}
          mark={askFrom}
        />
      )}
    </>
  );
}

export function Responses({ debrief: { rules, responses }, name }: DebriefProps & { name: string }): JSX.Element {
  const met = responses.filter(({ times }) => times > 0);
  if (met.length === 0) return <p>{rules.asks === 0 ? 'There was no expert.' : 'Nobody asked about a best so far.'}</p>;
  const meter = (share: number, tone: string): JSX.Element => (
    <span class={`meter ${tone}`}>
      <span style={{ width: `${100 * share}%` }} />
      <b>{percent(share, 0)}</b>
    </span>
  );
  const row = ({ answer, late, times, hires, rightToHire, worth }: Response): JSX.Element[] => [
    <>
      {capitalized(answerName(rules.expert, answer))}, {late ? 'late' : 'early'} <span class="hint">×{times}</span>
    </>,
    meter(worth / times, 'gold'),
    meter(hires / times, 'green'),
    meter(rightToHire / times, ''),
  ];
  return (
    <>
      <Table
        label={`Hiring after each answer: ${name}`}
        columns={['Answer', 'Chance of being the best', 'The class hired', 'The solver would hire']}
        rows={met.map(row)}
      />
      <p class="hint">Answers about a best so far. Early is up to candidate {Math.floor(rules.candidates / 2)}.</p>
    </>
  );
}

export function Learning({ debrief: { byRound, firstRound } }: DebriefProps): JSX.Element {
  const costs = byRound.filter(({ rounds }) => rounds > 0).map(({ rounds, cost }) => (100 * cost) / rounds);
  return (
    <LinesChart
      title="Mean cost, round by round"
      note="A falling line is learning, though some deals offer more ways to go wrong."
      x="Round"
      y="Cost in points"
      unit="points"
      height={200}
      series={[{ label: 'Mean cost', color: COLORS.rust, bold: true, points: pointsFrom(firstRound, costs) }]}
    />
  );
}
