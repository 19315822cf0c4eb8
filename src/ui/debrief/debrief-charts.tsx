/** Wins, belief and learning, each for one set of rules. */

import type { JSX } from 'preact';
import type { Debrief, Response } from '../../classroom/report/debrief.ts';
import { allowsTests } from '../../game/expert.ts';
import { intervalOf } from '../../solver/interval.ts';
import { answerName } from '../../words/experts.ts';
import { capitalized, fixed, percent, points } from '../../words/format.ts';
import { aboutGoal } from '../../words/goals.ts';
import { joinSentences } from '../../words/say.ts';
import { debriefWords as t } from '../../words/teacher-words.ts';
import { BarsChart } from '../charts/bars.tsx';
import { THEMED } from '../charts/colors.ts';
import { LinesChart, pointsFrom } from '../charts/lines.tsx';
import { rich } from '../parts/rich.tsx';
import { Table } from '../parts/table.tsx';

export function WinRates({ debrief, sameDeals }: { debrief: Debrief; sameDeals: boolean }): JSX.Element {
  const { rounds, winChance, cost } = debrief;
  const interval = intervalOf(debrief.class.wins, rounds);
  const notes = [
    t('wins.interval', { low: percent(interval.low, 0), high: percent(interval.high, 0) }),
    ...(sameDeals ? [t('wins.sharedLuck')] : []),
  ];
  return (
    <>
      <p class="lead">
        {rich(t.marked('wins.lead', { wins: debrief.class.wins, count: rounds, cost: points(cost / rounds) }))}
      </p>
      <BarsChart
        title={t('wins.rate')}
        note={joinSentences(notes)}
        measure={() => t('wins.rate')}
        bars={[
          { label: t('class'), color: THEMED.sky, chance: interval.rate, interval },
          { label: t('wins.solver'), color: THEMED.muted, chance: debrief.solver.wins / rounds },
          { label: t('wins.perfect'), color: THEMED.gold, chance: winChance },
        ]}
      />
    </>
  );
}

export function Responses({ debrief, name }: { debrief: Debrief; name: string }): JSX.Element {
  const { rules, responses, rounds } = debrief;
  const [own, solvers] = [debrief.class, debrief.solver].map(({ tests }) => fixed(tests / rounds, 1));
  const met = responses.filter(({ times }) => times > 0);
  if (met.length === 0) return <p>{t(rules.asks === 0 ? 'belief.noExpert' : 'belief.nobodyAsked')}</p>;
  const meter = (share: number, tone: string): JSX.Element => (
    <span class={`meter ${tone}`}>
      <span style={{ width: `${100 * share}%` }} />
      <b>{percent(share, 0)}</b>
    </span>
  );
  const row = ({ answer, when, times, hires, rightToHire, worth }: Response): JSX.Element[] => [
    rich(t.marked(`belief.${when}`, { answer: capitalized(answerName(rules.expert, answer)), times })),
    meter(worth / times, 'gold'),
    meter(hires / times, 'green'),
    meter(rightToHire / times, ''),
  ];
  return (
    <>
      {allowsTests(rules) && <p class="lead">{t('belief.tests', { own, solvers })}</p>}
      <Table
        label={t('belief.label', { column: name })}
        columns={[t('belief.answer'), t('belief.worth', aboutGoal(rules)), t('belief.hired'), t('belief.wouldHire')]}
        rows={met.map(row)}
      />
      <p class="hint">
        {t(allowsTests(rules) ? 'belief.byRecord' : 'belief.note', { candidate: Math.floor(rules.candidates / 2) })}
      </p>
    </>
  );
}

const costsByRound = ({ byRound }: Debrief): number[] =>
  byRound.filter(({ rounds }) => rounds > 0).map(({ rounds, cost }) => (100 * cost) / rounds);

/** `all` are every column's debriefs, which share one scale. */
export function Learning({ debrief, all }: { debrief: Debrief; all: Debrief[] }): JSX.Element {
  const line = pointsFrom(debrief.firstRound, costsByRound(debrief));
  return (
    <LinesChart
      title={t('learning.chart')}
      note={t('learning.note')}
      x={() => t('learning.round')}
      y={() => t('learning.cost')}
      unit="points"
      height={200}
      reach={Math.max(...all.flatMap(costsByRound))}
      series={[{ label: t('learning.meanCost'), color: THEMED.rust, bold: true, points: line }]}
    />
  );
}
