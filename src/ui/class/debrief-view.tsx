/** The debrief, made for a projector. Each set of rules has a column of its own, and nothing is pooled across them. */
import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Debrief } from '../../classroom/debrief.ts';
import type { Row } from '../../classroom/grade.ts';
import { type Standing, standingsIn } from '../../classroom/standings.ts';
import { Button } from '../parts/button.tsx';
import { Check } from '../parts/field.tsx';
import { LongTable } from '../parts/long-table.tsx';
import { challengeTitle } from '../words/challenge.ts';
import { rulesText } from '../words/experts.ts';
import { ordinal, points, signedPoints } from '../words/format.ts';
import { Learning, Responses, Stopping, WinRates } from './debrief-charts.tsx';
import { Questions } from './questions.tsx';
import type { Debriefed } from './report.ts';

interface Column {
  /** Tells it from the other columns. */
  name: string;
  debrief: Debrief;
  rows: Row[];
  sameDeals: boolean;
}

function columnsOf(reports: Debriefed[]): Column[] {
  return reports.flatMap(({ challenge, rows, debriefs }, index) =>
    debriefs
      .filter(({ rounds }) => rounds > 0)
      .map((debrief) => {
        const exercise =
          reports.length > 1 && challenge ? `${'AB'[index]}. ${challengeTitle(challenge) || challenge.seed}, ` : '';
        const { firstRound, lastRound, rules } = debrief;
        const rounds = firstRound === lastRound ? `Round ${firstRound}` : `Rounds ${firstRound} to ${lastRound}`;
        return {
          name: `${exercise}${rounds}: ${rulesText(rules)}`,
          debrief,
          rows,
          sameDeals: !challenge?.assignment?.ownDeals,
        };
      }),
  );
}

/** A win in every ten rounds. */
const NOTABLE_LUCK = 0.1;

function Ranking({ column: { name, rows, debrief }, showNames }: { column: Column; showNames: boolean }): JSX.Element {
  const standings = useMemo(() => standingsIn(rows, debrief), [debrief]);
  // A third of the class is a gap between the two rankings that is worth pointing at.
  const fortune = ({ costRank, winsRank, luck }: Standing): string | false =>
    Math.abs(costRank - winsRank) > standings.length / 3 &&
    (costRank > winsRank ? luck > NOTABLE_LUCK && 'Only lucky' : luck < -NOTABLE_LUCK && 'Deserved more');
  const row = (standing: Standing): ComponentChildren[] => [
    <>
      {(showNames && standing.row.name) || `Student ${standing.number}`}{' '}
      {fortune(standing) && <span class="tag">{fortune(standing)}</span>}
    </>,
    <>
      <b>{ordinal(standing.costRank)}</b> <span class="hint">{points(standing.cost)}</span>
    </>,
    <>
      <b>{ordinal(standing.winsRank)}</b>{' '}
      <span class="hint">
        {standing.wins}/{standing.rounds}
      </span>
    </>,
    signedPoints(standing.luck),
  ];
  return (
    <LongTable
      label={`Ranking: ${name}`}
      columns={['Student', 'By cost', 'By wins', 'Luck']}
      items={standings}
      row={row}
      atFirst={35}
    />
  );
}

/** `withheld` leaves out whatever would spoil the deals for those still playing. */
export function DebriefView({ reports, withheld }: { reports: Debriefed[]; withheld?: boolean }): JSX.Element {
  const [showNames, setShowNames] = useState(false);
  const columns = columnsOf(reports);
  if (columns.length === 0) return <p class="card">There is no finished round to show yet.</p>;
  const section = (title: string, body: (column: Column) => ComponentChildren): JSX.Element => (
    <section key={title} class="card stack">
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
  const learning = section('Did they learn?', ({ debrief }) => <Learning debrief={debrief} />);
  if (withheld) return <div class="debrief stack">{learning}</div>;
  return (
    <div class="debrief stack">
      <div class="row unprinted">
        <Check checked={showNames} onChange={setShowNames}>
          Show names
        </Check>
        <Button onClick={() => print()}>Print</Button>
      </div>
      {section('How did the class do?', (column) => (
        <WinRates {...column} />
      ))}
      {section('Did they stop too early?', (column) => (
        <Stopping {...column} />
      ))}
      {columns.some(({ debrief }) => debrief.rules.asks > 0) &&
        section('Whom did they believe?', (column) => <Responses {...column} />)}
      {section('The decisions that cost the most', (column) => (
        <Questions {...column} />
      ))}
      {learning}
      {section('Who chose well, and who was lucky?', (column) => (
        <Ranking column={column} showNames={showNames} />
      ))}
    </div>
  );
}
