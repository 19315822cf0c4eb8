/** What a whole class did, in one picture each. No student is named. */

import { dot } from '@observablehq/plot';
import type { JSX } from 'preact';
import type { Debrief } from '../../../classroom/report/debrief.ts';
import type { Ranking } from '../../../classroom/report/ranking.ts';
import { joinSentences } from '../../../words/say.ts';
import { slideWords as t, teachWords } from '../../../words/teacher-words.ts';
import { Chart, THEMED } from '../../kit/charts/chart.tsx';
import { LinesChart, pointsFrom } from '../../kit/charts/lines.tsx';
import { CHART_HEIGHT } from './parts.tsx';
import { piled } from './piles.ts';

/** How it turned out: the rounds won, or for a firm 1 if it opened and 0 if it folded. */
function outcomeOf({ row, wins }: Ranking['ranked'][number]): number {
  const ending = row.rounds.at(-1)?.ending;
  return ending ? Number(ending.opened) : wins;
}

/** A dot for each student. Its scales cover `all` the classes that are compared. */
export function LuckAndSkill({ ranking, all }: { ranking: Ranking; all: Ranking[] }): JSX.Element {
  const { ranked, late, mean } = ranking;
  const everyone = all.flatMap((each) => each.ranked);
  const isFirm = ranked[0].row.rounds.at(-1)?.ending !== undefined;
  const lowest = Math.min(80, 10 * Math.floor(everyone.reduce((least, { score }) => Math.min(least, score), 100) / 10));
  const outcomes = [...new Set([...everyone.map(outcomeOf), ...(isFirm ? [0, 1] : [])])];
  const [fewest, most] = [Math.min(...outcomes), Math.max(...outcomes)];
  const step = lowest >= 50 ? 5 : 10;
  const [from, to] = [lowest - step / 2, 100 + step / 2];
  const ofFirm = {
    label: null,
    ticks: [0, 1],
    tickFormat: (opened: number) => t(opened ? 'luck.opened' : 'luck.folded'),
  };
  const good = ranked.reduce((sum, each) => sum + outcomeOf(each), 0);
  const rounds = ranked.reduce((sum, { row }) => sum + row.rounds.length, 0);
  const outcome = isFirm
    ? t('luck.firms', { opened: good, firms: ranked.length })
    : t('luck.won', { wins: good, rounds });
  return (
    <Chart
      title={joinSentences([t('luck.lead'), outcome, t('luck.mean', { score: mean })])}
      note={late.length > 0 && teachWords('hall.late', { players: late.length })}
      height={CHART_HEIGHT - 15}
      plot={({ em, inner }) => {
        const [perPoint, perRow] = [inner.width / (to - from), inner.height / (most - fewest + 1)];
        const places = ranked.map((each) => ({ x: step * Math.round(each.score / step), y: outcomeOf(each) }));
        const { dots, radius } = piled(places, { width: 0.85 * step * perPoint, height: 0.85 * perRow }, 1.1 * em);
        return {
          ...(isFirm && { marginLeft: 5 * em }),
          x: { label: t('luck.score'), domain: [from, to], ticks: [lowest, (lowest + 100) / 2, 100] },
          y: {
            domain: [fewest, most + 1],
            grid: true,
            ...(isFirm
              ? ofFirm
              : {
                  label: t('luck.wins'),
                  ticks: [...new Set([fewest, Math.round((fewest + most) / 2), most])],
                  tickFormat: 'd',
                }),
          },
          marks: [
            dot(dots, {
              x: ({ place, across }) => place.x + across / perPoint,
              y: ({ place, up }) => place.y + up / perRow,
              r: radius,
              fill: THEMED.blue,
              className: 'dropping',
            }),
          ],
        };
      }}
    />
  );
}

export function Learning({ debrief }: { debrief: Debrief }): JSX.Element {
  const costs = debrief.byRound.filter(({ rounds }) => rounds > 0).map(({ rounds, cost }) => (100 * cost) / rounds);
  return (
    <LinesChart
      title={t('learning.counts', debrief.progress)}
      x={() => t('learning.round')}
      y={() => t('learning.cost')}
      unit="points"
      height={CHART_HEIGHT - 20}
      series={[{ label: '', color: THEMED.rust, bold: true, points: pointsFrom(debrief.firstRound, costs) }]}
      isBare
    />
  );
}
