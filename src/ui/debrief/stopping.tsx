/** When the class hired and asked, against when the solver did. */

import { rectY, ruleX, text } from '@observablehq/plot';
import type { JSX } from 'preact';
import { type Debrief, meanCandidate } from '../../classroom/report/debrief.ts';
import { stoppingVerdict } from '../../classroom/report/stopping.ts';
import { allowsTests } from '../../game/expert.ts';
import { isForBest } from '../../game/goal.ts';
import { firstCandidateTo } from '../../solver/policy.ts';
import { solverFor } from '../../solver/solver.ts';
import { fixed, percent } from '../../words/format.ts';
import { debriefWords as t } from '../../words/teacher-words.ts';
import { Chart, wholeTicks } from '../charts/chart.tsx';
import { THEMED } from '../charts/colors.ts';

const MOST_BARS = 40;

type Moment = 'hires' | 'firstAsks';

/** How many times each side acted within a run of candidates. */
interface Bar {
  from: number;
  to: number;
  class: number;
  solver: number;
}

function barsOf(debrief: Debrief, moment: Moment, size: number): Bar[] {
  const { candidates } = debrief.rules;
  const sum = (list: number[], start: number): number =>
    list.slice(start, start + size).reduce((total, count) => total + count, 0);
  return Array.from({ length: Math.ceil(candidates / size) }, (_, index) => ({
    from: index * size + 1,
    to: Math.min(candidates, (index + 1) * size),
    class: sum(debrief.class[moment], index * size),
    solver: sum(debrief.solver[moment], index * size),
  }));
}

/** One scale for every column. Heights are shares of rounds, so that classes of different sizes compare. */
function scaleOf(all: Debrief[], moment: Moment): { candidates: number; size: number; reach: number } {
  const candidates = Math.max(...all.map(({ rules }) => rules.candidates));
  const size = Math.ceil(candidates / MOST_BARS);
  const shares = all.flatMap((debrief) =>
    barsOf(debrief, moment, size).map((bar) => Math.max(bar.class, bar.solver) / debrief.rounds),
  );
  // The fifth above the tallest bar is for the labels.
  return { candidates, size, reach: 1.25 * Math.max(0.05, ...shares) };
}

interface StoppingProps {
  debrief: Debrief;
  /** The debriefs of all the columns, which share one scale. */
  all: Debrief[];
}

interface HistogramProps extends StoppingProps {
  moment: Moment;
  title: string;
  color: string;
  /** The solver's threshold, if it has one. */
  from: number | null;
  fromText(candidate: number): string;
}

/** The class above the line and the solver below it, on the same deals. */
function Histogram({ debrief, all, moment, title, color, from, fromText }: HistogramProps): JSX.Element {
  const { candidates, size, reach } = scaleOf(all, moment);
  const bars = barsOf(debrief, moment, size);
  const span = { x1: (bar: Bar) => bar.from - 0.45, x2: (bar: Bar) => bar.to + 0.45, y1: 0 };
  const lines = from === null ? [] : [{ x: from - 0.5, label: fromText(from) }];
  const bold = { fontWeight: 800, stroke: THEMED.card, strokeWidth: 5 };
  return (
    <Chart
      title={title}
      height={230}
      table={{
        columns: () => [t('stopping.from'), t('stopping.to'), t('class'), t('solver')],
        rows: bars.map(Object.values),
      }}
      plot={({ em }) => ({
        marginTop: 3 * em,
        x: { label: t('stopping.candidate'), domain: [0.5, candidates + 0.5], ...wholeTicks(1, candidates) },
        y: {
          label: t('stopping.share'),
          domain: [-reach, reach],
          ticks: 4,
          tickFormat: (share: number) => percent(Math.abs(share), 0),
          grid: true,
        },
        marks: [
          rectY(bars, { ...span, y2: (bar) => bar.class / debrief.rounds, fill: color }),
          rectY(bars, { ...span, y2: (bar) => -bar.solver / debrief.rounds, fill: THEMED.grey }),
          ruleX(lines, { x: 'x', stroke: THEMED.ink, strokeDasharray: '5 3', strokeWidth: 2 }),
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
          text([t('class')], { frameAnchor: 'top-right', fill: color, ...bold }),
          text([t('solver')], { frameAnchor: 'bottom-right', fill: THEMED.muted, ...bold }),
        ],
      })}
    />
  );
}

export function Stopping(props: StoppingProps): JSX.Element {
  const { debrief } = props;
  const { rules, rounds, tooEarly, tooLate } = debrief;
  const solver = solverFor(rules);
  const [own, solvers] = [debrief.class, debrief.solver].map((side) => meanCandidate(side.hires));
  return (
    <>
      <p class="lead">
        <b>{t(`stopping.verdict.${stoppingVerdict(debrief)}`)}</b>{' '}
        {t('stopping.shares', { early: percent(tooEarly / rounds, 0), late: percent(tooLate / rounds, 0) })}{' '}
        {own && solvers && t('stopping.means', { own: fixed(own, 1), solvers: fixed(solvers, 1) })}
      </p>
      <Histogram
        {...props}
        moment="hires"
        title={t('stopping.hires')}
        color={THEMED.green}
        // With another goal, each rank so far has a threshold of its own.
        from={isForBest(rules) ? firstCandidateTo('hire', solver, 0) : null}
        fromText={(candidate) =>
          t(rules.asks > 0 ? 'stopping.hireFromWithoutAsks' : 'stopping.hireFrom', { candidate })
        }
      />
      {rules.asks > 0 && (
        <Histogram
          {...props}
          moment="firstAsks"
          title={t('stopping.asks')}
          color={THEMED.violet}
          // A stranger may be worth testing at anyone, so no one candidate is the place to begin.
          from={allowsTests(rules) || !isForBest(rules) ? null : firstCandidateTo('ask', solver, rules.asks)}
          fromText={(candidate) => t('stopping.askFrom', { candidate })}
        />
      )}
    </>
  );
}
