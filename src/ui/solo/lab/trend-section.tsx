/** How the rule moves with a trend. */

import type { JSX } from 'preact';
import { solvingSize } from '../../../game/size.ts';
import type { Rules } from '../../../game/types.ts';
import { statedPercent } from '../../../words/format.ts';
import { labWords as t } from '../../../words/practice-words.ts';
import { BandsChart, moveStyle, styled } from '../../kit/charts/bands.tsx';
import { job } from '../../platform/work/start-job.ts';
import { useWork } from '../../platform/work/use-work.ts';

const TRENDS = [0.4, 0.45, 0.48, 0.5, 0.52, 0.55, 0.6];
/** The other trends are drawn only if each takes no more than this to solve. */
const SPARE_SIZE = 1_000_000;

function TrendChart({ rules }: { rules: Rules }): JSX.Element {
  const own = rules.trend ?? 0.5;
  const trends = [...new Set([...TRENDS, own])].sort((a, b) => a - b);
  const rows = useWork(...job('policyByTrend', rules, trends)).result;
  if (!rows) return <p>{t('solving')}</p>;
  return (
    <BandsChart
      title={t(rules.asks > 0 ? 'trend.withAsks' : 'trend.alone')}
      candidates={rules.candidates}
      headings={[() => t('rules.trend'), () => t('policy.move')]}
      rows={trends.map((trend, index) => ({
        label: trend === own ? t('trend.own', { trend: statedPercent(trend) }) : statedPercent(trend),
        bands: styled(rows[index], moveStyle),
      }))}
    />
  );
}

export function TrendSection({ rules }: { rules: Rules }): JSX.Element | null {
  const drawn = [0, ...(rules.asks > 0 ? [rules.asks] : [])]
    .map((asks) => ({ ...rules, asks }))
    .filter((each) => solvingSize({ ...each, trend: TRENDS[0] }) <= SPARE_SIZE);
  if (drawn.length === 0) return null;
  return (
    <section class="card stack">
      <h2>{t('trend.title')}</h2>
      <p>{t('trend.lead')}</p>
      {drawn.map((each) => (
        <TrendChart key={each.asks > 0} rules={each} />
      ))}
    </section>
  );
}
