/** The win chance with no expert, against how many are only looked at. */

import type { JSX } from 'preact';
import { bestLook, winChanceByLook } from '../../../solver/look-and-leap.ts';
import { percent } from '../../../words/figures.ts';
import { labWords as t } from '../../../words/practice-words.ts';
import { THEMED } from '../../kit/charts/chart.tsx';
import { LinesChart, pointsFrom } from '../../kit/charts/lines.tsx';

export function LeapSection({ candidates }: { candidates: number }): JSX.Element {
  const { look, winChance } = bestLook(candidates);
  const label = t('leap.best', { look, chance: percent(winChance) });
  return (
    <section class="card stack">
      <h2>{t('leap.title')}</h2>
      <p>{t('leap.lead')}</p>
      <LinesChart
        title={t('leap.chart')}
        x={() => t('leap.looked')}
        y={() => t('winChance')}
        series={[
          {
            label: t('winChance'),
            color: THEMED.green,
            bold: true,
            points: pointsFrom(0, winChanceByLook(candidates)),
          },
        ]}
        callouts={[{ x: look, y: winChance, label, color: THEMED.green }]}
      />
    </section>
  );
}
