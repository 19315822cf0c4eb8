import type { JSX } from 'preact';
import { yesNoExpert } from '../../../game/expert.ts';
import { solvingSize } from '../../../game/size.ts';
import type { Rules } from '../../../game/types.ts';
import { PAPER_ACCURACIES, paperRules } from '../../../solver/paper.ts';
import { enoughAsks } from '../../../solver/policy.ts';
import { solverFor } from '../../../solver/solver.ts';
import { thresholdsFor } from '../../../solver/thresholds.ts';
import { percent } from '../../../words/figures.ts';
import { fixed, statedPercent } from '../../../words/format.ts';
import { labWords as t } from '../../../words/practice-words.ts';
import { THEMED } from '../../kit/charts/chart.tsx';
import { LinesChart, pointsFrom, type Series } from '../../kit/charts/lines.tsx';
import { Table } from '../../kit/table.tsx';
import { job } from '../../platform/work/start-job.ts';
import { useWork } from '../../platform/work/use-work.ts';

const ACCURACIES = [0.6, 0.7, 0.8, 0.9, 1];
/** The chart runs past a small budget, if that takes no more than this to solve. */
const SPARE_SIZE = 2_000_000;

const accuracyLine = (accuracy: number, winChances: number[]): Series => ({
  label: statedPercent(accuracy),
  color: THEMED.muted,
  points: pointsFrom(0, winChances),
});

export function AsksSection({ rules }: { rules: Rules }): JSX.Element {
  const longer = { ...rules, asks: Math.max(10, rules.asks) };
  const drawn = solvingSize(longer) <= SPARE_SIZE ? longer : rules;
  const curves = useWork(
    ...job('curves', drawn, ...ACCURACIES.map((accuracy) => ({ ...drawn, expert: yesNoExpert(accuracy) }))),
  ).result;
  if (!curves) return <p class="card">{t('solving')}</p>;
  const [own, ...others] = curves;
  const enough = enoughAsks(own);
  return (
    <section class="card stack">
      <h2>{t('asks.title')}</h2>
      <p>
        {enough === null
          ? t('asks.stillHelping', { asks: own.length - 1, chance: percent(own[own.length - 1]) })
          : t('asks.stopHelping', { asks: enough, chance: percent(own[enough]) })}
      </p>
      <LinesChart
        title={t('asks.chart')}
        note={t('asks.note')}
        x={() => t('rules.asks')}
        y={() => t('winChance')}
        series={[
          ...others.map((curve, index) => accuracyLine(ACCURACIES[index], curve)),
          { label: t('yours'), color: THEMED.violet, bold: true, points: pointsFrom(0, own) },
        ]}
        callouts={enough === null ? [] : [{ x: enough, y: own[enough], label: t('asks.enough'), color: THEMED.violet }]}
      />
    </section>
  );
}

export function PaperResults(): JSX.Element {
  const rows = PAPER_ACCURACIES.map((accuracy) => {
    const { hireFrom, askFrom, hireAfterAnswerFrom, winChance } = thresholdsFor(paperRules(accuracy));
    const after = (answer: number): string => hireAfterAnswerFrom.map((row) => row[answer]).join(' ');
    return [fixed(accuracy, 2), fixed(winChance, 4), hireFrom, askFrom.join(' '), after(0), after(1)];
  });
  return (
    <>
      <h3>{t('paper.table')}</h3>
      <Table
        class="unbroken"
        label={t('paper.table')}
        columns={[
          t('paper.column.accuracy'),
          t('winChance'),
          t('paper.column.hire'),
          t('paper.column.ask'),
          t('paper.column.yes'),
          t('paper.column.no'),
        ]}
        rows={rows}
      />
      <p class="hint">{t('paper.shift')}</p>
      <LinesChart
        title={t('paper.figure')}
        x={() => t('rules.asks')}
        y={() => t('winChance')}
        height={320}
        series={PAPER_ACCURACIES.map((accuracy, index) => ({
          ...accuracyLine(accuracy, solverFor(paperRules(accuracy)).winChanceByAsks),
          color: index % 2 ? THEMED.violet : THEMED.ink,
        }))}
      />
    </>
  );
}
