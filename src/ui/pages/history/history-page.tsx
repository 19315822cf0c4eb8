import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { isFinished } from '../../../game/moves.ts';
import { withCommas } from '../../../game/values.ts';
import { challengeLink } from '../../../links/link.ts';
import { scoreOf } from '../../../solver/review.ts';
import { COLORS } from '../../../stage/tokens.ts';
import { challengeTitle, dateText } from '../../../words/challenge.ts';
import { plural, points } from '../../../words/format.ts';
import { HABITS } from '../../../words/review.ts';
import { LinesChart } from '../../charts/lines.tsx';
import { inSlices, mapping } from '../../compute/slices.ts';
import { useTask } from '../../compute/use-task.ts';
import { Link } from '../../parts/button.tsx';
import { LongTable } from '../../parts/long-table.tsx';
import { Page, Title } from '../../parts/page.tsx';
import { Table } from '../../parts/table.tsx';
import { attemptsOn, savedSeeds } from '../../storage/attempts.ts';
import type { Pin } from '../play/use-attempt.ts';
import {
  type AttemptRecord,
  costOverTime,
  countedRounds,
  type RoundRecord,
  recordsOf,
  type Trend,
  trendsIn,
} from './figures.ts';
import { HistoryData } from './history-data.tsx';
import { currentStreak } from './streak.ts';

/** Fewer rounds than this would make any trend noise. */
const FEWEST_FOR_TRENDS = 10;

function trendText({ earlier, lately }: Trend): string {
  if (lately === 0) return '↓ Gone';
  if (lately < earlier * 0.75) return '↓ Fading';
  return lately > earlier * 1.33 ? '↑ Growing' : 'Steady';
}

function Figures({ rounds }: { rounds: RoundRecord[] }): JSX.Element {
  const { wins, cost } = scoreOf(rounds);
  const tile = (figure: string, label: string): JSX.Element => (
    <li class="card">
      <b class="figure">{figure}</b>
      <span>{label}</span>
    </li>
  );
  const trends = trendsIn(rounds);
  return (
    <>
      <ul class="tiles">
        {tile(rounds.length > 0 ? points(cost) : '–', `mean cost over ${plural(rounds.length, 'round')}`)}
        {tile(withCommas(wins), `won, to the solver's ${withCommas(rounds.filter((round) => round.solverWon).length)}`)}
        {tile(`${currentStreak()}`, 'daily streak')}
      </ul>
      {rounds.length > 1 && (
        <section class="card">
          <LinesChart
            title="Mean cost over time"
            note="Lower is better. Coached rounds and replays are left out."
            x="Rounds played"
            y="Cost in points"
            unit="points"
            height={200}
            series={[
              {
                label: 'Mean cost',
                color: COLORS.rust,
                bold: true,
                points: costOverTime(rounds).map((run) => ({ x: run.round, y: run.cost * 100 })),
              },
            ]}
          />
        </section>
      )}
      <section class="card">
        <h2>Which mistakes are fading</h2>
        {rounds.length < FEWEST_FOR_TRENDS && <p>This shows after {FEWEST_FOR_TRENDS} rounds.</p>}
        {rounds.length >= FEWEST_FOR_TRENDS && trends.length === 0 && <p>You have made none.</p>}
        {rounds.length >= FEWEST_FOR_TRENDS && trends.length > 0 && (
          <Table
            label="Points lost per round, in the earlier and the later half of your rounds"
            columns={['Points a round', 'Earlier', 'Lately', 'Trend']}
            rows={trends.map((trend) => [
              HABITS[trend.mistake].name,
              points(trend.earlier),
              points(trend.lately),
              trendText(trend),
            ])}
          />
        )}
      </section>
    </>
  );
}

function recordRow({ attempt, rounds }: AttemptRecord): ComponentChildren[] {
  const { challenge, startedAt, day } = attempt;
  const { wins, cost } = scoreOf(rounds);
  const marks = new Set([...rounds.map((round) => round.mark), isFinished(attempt) ? null : 'Unfinished']);
  return [
    <>
      <Link href={challengeLink(challenge)} state={{ startedAt } satisfies Pin}>
        {challengeTitle(challenge) || challenge.seed}
        {challenge.assignment && `, ${attempt.name}`}
      </Link>{' '}
      {[...marks].map((mark) => mark && <span class="tag">{mark}</span>)}
    </>,
    dateText(day),
    rounds.length > 0 ? points(cost) : '–',
    `${wins} of ${rounds.length}`,
  ];
}

export function HistoryPage(): JSX.Element {
  const [changes, setChanges] = useState(0);
  const { result: loaded } = useTask(
    async (task) => {
      const attempts = (await inSlices(mapping(savedSeeds(), attemptsOn), task)).flat();
      return { attempts, records: await inSlices(recordsOf(attempts), task) };
    },
    [changes],
  );

  const played = loaded?.records.filter(({ attempt }) => attempt.moves[0] !== '');
  return (
    <Page title="History" section="History">
      <div class="scroll narrow stack">
        <Title>Your history</Title>
        {!played && <progress aria-label="Reading your history" />}
        {played?.length === 0 && (
          <p class="card">
            Nothing yet. <Link href="">Play a round</Link>, and it will be here.
          </p>
        )}
        {played && played.length > 0 && (
          <>
            <Figures rounds={countedRounds(played)} />
            <section class="card stack">
              <h2>Past challenges</h2>
              <LongTable
                label="Past challenges, newest first"
                columns={['Challenge', 'Played', 'Cost', 'Won']}
                items={[...played].reverse()}
                row={recordRow}
                atFirst={15}
              />
            </section>
          </>
        )}
        <HistoryData attempts={loaded?.attempts} onChange={() => setChanges((count) => count + 1)} />
        <p class="hint">
          The faces are Open Peeps by Pablo Stanley, through DiceBear. The type is Fraunces and Nunito, under the SIL
          Open Font License. The problem is from Moustakides, Liu and Milenkovic. <a href="licences.txt">Licences</a>
        </p>
      </div>
    </Page>
  );
}
