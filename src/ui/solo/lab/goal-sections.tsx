/** What the lab shows when the policy is no list of thresholds for a leader. */

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { allowsTests } from '../../../game/expert.ts';
import { lowestWinningRank } from '../../../game/goal.ts';
import { testsOf } from '../../../game/track-record.ts';
import type { Rules } from '../../../game/types.ts';
import { strangerCanHave } from '../../../solver/belief.ts';
import { type RankRow, withEachGoal } from '../../../solver/policy.ts';
import { answerName } from '../../../words/experts.ts';
import { plainNumber } from '../../../words/format.ts';
import { goalName } from '../../../words/goals.ts';
import { labWords as t } from '../../../words/practice-words.ts';
import { standingText } from '../../../words/round.ts';
import { BandsChart, moveStyle, styled } from '../../kit/charts/bands.tsx';
import { THEMED } from '../../kit/charts/chart.tsx';
import { LinesChart, pointsFrom } from '../../kit/charts/lines.tsx';
import { Slider } from '../../kit/field.tsx';
import { job } from '../../platform/work/start-job.ts';
import { useWork } from '../../platform/work/use-work.ts';

export function RankPolicySection({ rules }: { rules: Rules }): JSX.Element {
  const [chosen, setChosen] = useState({ spent: 0, wrong: 0 });
  const spent = Math.min(chosen.spent, rules.asks);
  const wrong = Math.min(chosen.wrong, spent);
  const tests = testsOf({ right: spent - wrong, wrong });
  const rows = useWork(...job('policyByRank', rules, tests)).result;
  const rankText = (rank: number): string => (rank > lowestWinningRank(rules) ? t('ranks.lower') : standingText(rank));
  const labelOf = ({ rank, answer }: RankRow): string =>
    answer === undefined
      ? rankText(rank)
      : t('ranks.heard', { rank: rankText(rank), answer: answerName(rules.expert, answer) });
  function chart(title: string, some: RankRow[]): JSX.Element | null {
    if (some.length === 0) return null;
    return (
      <BandsChart
        title={title}
        candidates={rules.candidates}
        headings={[() => t('ranks.column'), () => t('policy.move')]}
        rows={some.map((row) => ({ label: labelOf(row), bands: styled(row.moves, moveStyle) }))}
      />
    );
  }
  const slider = (name: 'spent' | 'wrong', value: number, max: number): JSX.Element => (
    <Slider
      label={t(`ranks.${name}`)}
      reading={plainNumber(value)}
      min={0}
      max={max}
      value={value}
      onInput={(next) => setChosen({ ...chosen, [name]: next })}
    />
  );
  const isImpossible = allowsTests(rules) && !strangerCanHave(rules.expert, tests);
  return (
    <section class="card stack">
      <h2>{t('policy.title')}</h2>
      {rules.asks > 0 && <p>{t('ranks.lead')}</p>}
      {rules.asks > 0 && slider('spent', spent, rules.asks)}
      {allowsTests(rules) && spent > 0 && slider('wrong', wrong, spent)}
      {isImpossible && <p>{t('ranks.impossible')}</p>}
      {!rows && <p>{t('solving')}</p>}
      {rows &&
        !isImpossible && [
          chart(
            t('ranks.before'),
            rows.filter(({ answer }) => answer === undefined),
          ),
          chart(
            t('ranks.after'),
            rows.filter(({ answer }) => answer !== undefined),
          ),
        ]}
    </section>
  );
}

/** Other goals are drawn beside the chosen one only if they take no more than this to solve. */
const SPARE_SIZE = 5_000_000;

export function GoalsSection({ rules }: { rules: Rules }): JSX.Element {
  const all = withEachGoal({ ...rules, asks: Math.max(1, rules.asks) }, SPARE_SIZE);
  const curves = useWork(...job('curves', ...all)).result;
  if (!curves) return <p class="card">{t('solving')}</p>;
  return (
    <section class="card stack">
      <h2>{t('goals.title')}</h2>
      <LinesChart
        title={t('goals.chart')}
        x={() => t('rules.asks')}
        y={() => t('winChance')}
        height={300}
        series={all.map((each, index) => {
          const bold = each.goal === rules.goal;
          return {
            label: goalName(each),
            color: bold ? THEMED.violet : THEMED.muted,
            bold,
            points: pointsFrom(0, curves[index]),
          };
        })}
      />
    </section>
  );
}
