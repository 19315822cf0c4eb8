/** What a whole class did, in one picture each. No student is named. */

import { dot, ruleY, text } from '@observablehq/plot';
import type { JSX } from 'preact';
import type { Debrief } from '../../../classroom/report/debrief.ts';
import { tacticsMet } from '../../../classroom/report/findings.ts';
import type { Ranking } from '../../../classroom/report/ranking.ts';
import { solverWinsIn } from '../../../solver/review.ts';
import { percent } from '../../../words/figures.ts';
import { joinSentences } from '../../../words/say.ts';
import { slideWords as t, teachWords } from '../../../words/teacher-words.ts';
import { Axis } from '../../game/reason/own-rule.tsx';
import { Chart, THEMED, wholeTicks } from '../../kit/charts/chart.tsx';
import { LinesChart, pointsFrom } from '../../kit/charts/lines.tsx';
import { Bars } from './parts.tsx';

const MOST_TACTICS = 5;

/** The tactic most often missed comes first. A column beside the first, which is `like`, keeps that one's order. */
export function Tactics({ debrief, like }: { debrief: Debrief; like: Debrief }): JSX.Element {
  const shares = new Map(tacticsMet(like).map(({ tactic, met, made }) => [tactic, made / met]));
  const bars = tacticsMet(debrief)
    .slice(0, MOST_TACTICS)
    .sort((a, b) => (shares.get(a.tactic) ?? 2) - (shares.get(b.tactic) ?? 2))
    .map(({ tactic, met, made }) => ({
      label: t(`tactics.name.${tactic}`),
      figure: t('tactics.share', { made, met }),
      share: made / met,
      tone: 'hire' as const,
    }));
  return (
    <div>
      <Bars bars={bars} />
      <Axis ticks={[0, 0.25, 0.5, 0.75, 1].map((share) => [share, percent(share, 0)])} />
    </div>
  );
}

/** A dot for each student. Those on one spot share a larger dot. `lowestScore` is that of every column. */
export function LuckAndSkill({ ranked, late, mean, lowestScore }: Ranking & { lowestScore: number }): JSX.Element {
  const spots = new Map<string, { score: number; wins: number; students: number }>();
  for (const { score, wins } of ranked) {
    spots.set(`${score} ${wins}`, { score, wins, students: (spots.get(`${score} ${wins}`)?.students ?? 0) + 1 });
  }
  const all = ranked.flatMap(({ row }) => row.rounds);
  const rounds = Math.max(...ranked.map(({ row }) => row.rounds.length));
  const solverWins = solverWinsIn(all) / ranked.length;
  const lowest = Math.min(80, 10 * Math.floor(lowestScore / 10));

  const crowd = Math.max(9, ...[...spots.values()].map(({ students }) => students));
  return (
    <Chart
      title={joinSentences([
        t('luck.lead', { wins: all.filter(({ won }) => won).length, rounds: all.length }),
        t('luck.mean', { score: mean }),
      ])}
      note={late.length > 0 && teachWords('hall.late', { players: late.length })}
      height={260}
      plot={({ em }) => ({
        x: { label: t('luck.score'), domain: [lowest, 100], inset: em, ...wholeTicks(lowest, 100) },
        y: { label: t('luck.wins'), domain: [0, rounds], inset: em, grid: true, ...wholeTicks(0, rounds) },
        r: { domain: [0, crowd], range: [0, 1.2 * em] },
        marks: [
          ruleY([solverWins], { stroke: THEMED.ink, strokeDasharray: '6 4', strokeWidth: 2 }),
          dot([...spots.values()], { x: 'score', y: 'wins', r: 'students', fill: THEMED.sky, stroke: THEMED.ink }),
          text([solverWins], {
            y: (wins) => wins,
            text: () => t('luck.solver'),
            frameAnchor: 'left',
            dy: -0.7 * em,
            stroke: THEMED.card,
            strokeWidth: 4,
            fill: THEMED.ink,
          }),
        ],
      })}
    />
  );
}

const costsByRound = ({ byRound }: Debrief): number[] =>
  byRound.filter(({ rounds }) => rounds > 0).map(({ rounds, cost }) => (100 * cost) / rounds);

/** `all` are the debriefs of every column, which share one scale. */
export function Learning({
  debrief,
  verdict,
  all,
}: {
  debrief: Debrief;
  verdict: string;
  all: Debrief[];
}): JSX.Element {
  const points = pointsFrom(debrief.firstRound, costsByRound(debrief));
  return (
    <LinesChart
      title={verdict}
      note={t('learning.counts', debrief.progress)}
      x={() => t('learning.round')}
      y={() => t('learning.cost')}
      unit="points"
      height={200}
      reach={Math.max(...all.flatMap(costsByRound))}
      series={[{ label: '', color: THEMED.rust, bold: true, points }]}
      isBare
    />
  );
}
