/** The debrief, made for a projector. Each set of rules has a column of its own, and only the score spans them. */

import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Debrief } from '../../classroom/report/debrief.ts';
import type { Question } from '../../classroom/report/questions.ts';
import { hasThresholds } from '../../solver/thresholds.ts';
import { challengeTitle } from '../../words/challenge.ts';
import { rulesText } from '../../words/experts.ts';
import { debriefWords as t } from '../../words/teacher-words.ts';
import { printPage } from '../browser/print.ts';
import { Button } from '../parts/button.tsx';
import { Check } from '../parts/field.tsx';
import { OwnRule } from '../screens/own-rule.tsx';
import { Learning, Responses, WinRates } from './debrief-charts.tsx';
import { Questions } from './questions.tsx';
import { Ranking } from './ranking.tsx';
import type { Debriefed } from './report.ts';
import { Stopping } from './stopping.tsx';

interface Column {
  /** This tells it from the other columns. */
  name: string;
  debrief: Debrief;
  sameDeals: boolean;
}

/** Where two exercises stand side by side, each heading says which it is about. */
function headingFor(reports: Debriefed[], index: number, part: string): string {
  const { challenge, label: date = '' } = reports[index];
  if (reports.length === 1 || !challenge) return part;
  const title = challengeTitle(challenge) || challenge.seed;
  return t(date ? 'column.ofClass' : 'column.ofExercise', { letter: 'AB'[index], title, date, part });
}

/** It names only the rounds that were played, since a lecture can end early. */
function partName({ firstRound: first, byRound, rules }: Debrief): string {
  const last = first + byRound.findLastIndex(({ rounds }) => rounds > 0);
  return t(first === last ? 'column.round' : 'column.rounds', { first, last, rules: rulesText(rules) });
}

function columnsOf(reports: Debriefed[]): Column[] {
  return reports.flatMap(({ challenge, debriefs }, index) =>
    debriefs
      .filter(({ rounds }) => rounds > 0)
      .map((debrief) => ({
        name: headingFor(reports, index, partName(debrief)),
        debrief,
        sameDeals: !challenge?.assignment?.ownDeals,
      })),
  );
}

interface SectionProps<Shown> {
  title: string;
  columns: Shown[];
  body(column: Shown): ComponentChildren;
}

function Section<Shown extends { name: string }>({ title, columns, body }: SectionProps<Shown>): JSX.Element {
  return (
    <section class="card stack">
      <h2>{title}</h2>
      <div class={columns.length > 1 ? 'halves' : ''}>
        {columns.map((column) => (
          <div key={column.name} class="stack">
            <h3>{column.name}</h3>
            {body(column)}
          </div>
        ))}
      </div>
    </section>
  );
}

interface DebriefViewProps {
  reports: Debriefed[];
  /** Leaves out whatever would spoil the deals for those still playing. */
  withheld?: boolean;
  onAsk?(question: Question): void;
}

export function DebriefView({ reports, withheld, onAsk }: DebriefViewProps): JSX.Element {
  const [showNames, setShowNames] = useState(false);
  const columns = columnsOf(reports);
  if (columns.length === 0) return <p class="card">{t('empty')}</p>;
  // Charts that stand side by side take their scales from all of these.
  const all = columns.map(({ debrief }) => debrief);
  const section = (title: string, body: (column: Column) => ComponentChildren): JSX.Element => (
    <Section key={title} title={title} columns={columns} body={body} />
  );
  const learning = section(t('learning.title'), ({ debrief }) => <Learning debrief={debrief} all={all} />);
  const withRule = columns.filter(({ debrief }) => hasThresholds(debrief.rules));
  if (withheld) return <div class="debrief stack">{learning}</div>;
  return (
    <div class="debrief stack">
      <div class="row unprinted">
        <Check checked={showNames} onChange={setShowNames}>
          {t('showNames')}
        </Check>
        <Button onClick={printPage}>{t('print')}</Button>
      </div>
      {section(t('wins.title'), (column) => (
        <WinRates {...column} />
      ))}
      {section(t('stopping.title'), ({ debrief }) => (
        <Stopping debrief={debrief} all={all} />
      ))}
      {all.some(({ rules }) => rules.asks > 0) && section(t('belief.title'), (column) => <Responses {...column} />)}
      {withRule.length > 0 && (
        <Section
          title={t('rule')}
          columns={withRule}
          body={({ debrief }) => <OwnRule {...debrief} name={t('class')} />}
        />
      )}
      {section(t('questions.title'), (column) => (
        <Questions {...column} onAsk={onAsk} />
      ))}
      {learning}
      <Section
        title={t('ranking.title')}
        columns={reports.map(({ rows }, index) => ({ rows, name: headingFor(reports, index, t('column.whole')) }))}
        body={(column) => <Ranking {...column} showNames={showNames} />}
      />
    </div>
  );
}
