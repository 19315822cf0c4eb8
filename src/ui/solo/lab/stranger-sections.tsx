/** What the lab shows of a stranger, in place of thresholds. */

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Move, Rules } from '../../../game/types.ts';
import type { Band, TrackRecordRow } from '../../../solver/policy.ts';
import { costText } from '../../../words/figures.ts';
import { plainNumber } from '../../../words/format.ts';
import { labWords as t } from '../../../words/practice-words.ts';
import { type BandStyle, BandsChart, MOVE_SHADES, moveStyle, styled } from '../../kit/charts/bands.tsx';
import { BarsChart } from '../../kit/charts/bars.tsx';
import { THEMED } from '../../kit/charts/chart.tsx';
import { Slider } from '../../kit/field.tsx';
import { job } from '../../platform/work/start-job.ts';
import { useWork } from '../../platform/work/use-work.ts';

/** Past this many asks the records are too many for one chart, and a slider picks among them. */
const MOST_ASKS_AT_ONCE = 5;

const testStyle = (move: Move): BandStyle =>
  move === 'ask'
    ? { ...MOVE_SHADES.ask, label: t('stranger.test.label'), mark: t('stranger.test.mark') }
    : moveStyle(move);

const HIRE_ON_SHADES = {
  neither: MOVE_SHADES.pass,
  yes: { fill: THEMED.sage, ink: THEMED.ink },
  no: { fill: THEMED.blush, ink: THEMED.ink },
  either: MOVE_SHADES.hire,
};

const hireOnStyle = (answer: keyof typeof HIRE_ON_SHADES): BandStyle => ({
  ...HIRE_ON_SHADES[answer],
  label: t(`stranger.hireOn.${answer}.label`),
  mark: t(`stranger.hireOn.${answer}.mark`),
});

export function TrackRecordSection({ rules }: { rules: Rules }): JSX.Element {
  const [chosen, setChosen] = useState(0);
  const tests = Math.min(chosen, rules.asks);
  const showsAll = rules.asks <= MOST_ASKS_AT_ONCE;
  const records =
    useWork(...job('policyByTrackRecord', rules, showsAll ? 0 : tests, showsAll ? rules.asks : tests)).result ?? [];
  function chart(
    name: 'leader' | 'others' | 'answer',
    bandsIn: (row: TrackRecordRow) => Band<BandStyle>[],
  ): JSX.Element | null {
    const rows = records
      .map((row) => ({ label: t('stranger.record', { right: row.right, wrong: row.wrong }), bands: bandsIn(row) }))
      .filter(({ bands }) => bands.length > 0);
    if (rows.length === 0) return null;
    return (
      <BandsChart
        title={t(`stranger.chart.${name}`)}
        candidates={rules.candidates}
        headings={[() => t('stranger.recordColumn'), () => t('policy.move')]}
        rows={rows}
      />
    );
  }
  return (
    <section class="card stack">
      <h2>{t('policy.title')}</h2>
      <p>{t('stranger.lead')}</p>
      {!showsAll && (
        <Slider
          label={t('stranger.tests')}
          reading={plainNumber(tests)}
          min={0}
          max={rules.asks}
          value={tests}
          onInput={setChosen}
        />
      )}
      {records.length === 0 && <p>{t('solving')}</p>}
      {chart('others', (row) => styled(row.atOthers, testStyle))}
      {chart('leader', (row) => styled(row.atLeader, moveStyle))}
      {chart('answer', (row) => styled(row.hireOn, hireOnStyle))}
    </section>
  );
}

const BAR_COLORS = { told: THEMED.gold, testing: THEMED.violet, neverTesting: THEMED.sky, alone: THEMED.grey };

export function KnowingSection({ rules }: { rules: Rules }): JSX.Element {
  const worth = useWork(...job('worthOfKnowing', rules)).result;
  if (!worth) return <p class="card">{t('solving')}</p>;
  const gap = (more: number, less: number): string => costText(more - less > 1e-12 ? more - less : 0);
  const ways = Object.keys(BAR_COLORS) as (keyof typeof BAR_COLORS)[];
  return (
    <section class="card stack">
      <h2>{t('stranger.knowing.title')}</h2>
      <p>
        {t('stranger.knowing.lead', {
          cost: gap(worth.told, worth.testing),
          tests: gap(worth.testing, worth.neverTesting),
        })}
      </p>
      <BarsChart
        title={t('stranger.knowing.chart')}
        measure={() => t('winChance')}
        bars={ways.map((way) => ({ label: t(`stranger.knowing.${way}`), color: BAR_COLORS[way], chance: worth[way] }))}
      />
    </section>
  );
}
