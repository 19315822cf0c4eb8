import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { firmOf } from '../../../game/firm.ts';
import { isForBest } from '../../../game/goal.ts';
import { isFinished } from '../../../game/moves.ts';
import { linkToPlay } from '../../../links/career-link.ts';
import { levelNamed } from '../../../practice/levels.ts';
import { tradeOf } from '../../../practice/trades.ts';
import { inSlices } from '../../../slices.ts';
import { solverWinsIn } from '../../../solver/review.ts';
import { scoreOf, totalsOf } from '../../../solver/score.ts';
import { challengeTitle } from '../../../words/challenge.ts';
import { firmName } from '../../../words/firm.ts';
import { dateText } from '../../../words/format.ts';
import { goalName } from '../../../words/goals.ts';
import { levelTitle, historyWords as t } from '../../../words/practice-words.ts';
import { rulesText } from '../../../words/rules-text.ts';
import { number } from '../../../words/say.ts';
import { Link, PlainButton } from '../../kit/button.tsx';
import { THEMED } from '../../kit/charts/chart.tsx';
import { LinesChart } from '../../kit/charts/lines.tsx';
import { type Option, Select } from '../../kit/field.tsx';
import { LongTable } from '../../kit/long-table.tsx';
import { Page, Title } from '../../kit/page.tsx';
import { rich } from '../../kit/text.tsx';
import { IS_ONE_FILE } from '../../platform/browser/built-in.ts';
import { download } from '../../platform/browser/download.ts';
import { ownLicences } from '../../platform/browser/own-file.ts';
import { pageLink } from '../../platform/browser/route.ts';
import { savedAttempts } from '../../platform/storage/all-attempts.ts';
import type { PinnedAttempt } from '../../platform/storage/attempts.ts';
import { useWork } from '../../platform/work/use-work.ts';
import { Album } from '../firm/album.tsx';
import {
  countedRounds,
  currentStreak,
  movesByRules,
  type PastGame,
  type PastRound,
  pastGamesOf,
  scoreTrend,
  trendWindow,
} from './figures.ts';
import { HistoryData } from './history-data.tsx';
import { OwnRule } from './own-rule.tsx';
import '../../kit/tiles.css';

function YourRule({ rounds }: { rounds: PastRound[] }): JSX.Element | null {
  const [chosen, setChosen] = useState('0');
  const all = movesByRules(rounds);
  if (all.length === 0) return null;
  const options = all.map(({ rules }, index): Option => [`${index}`, rulesText(rules)]);
  return (
    <section class="card stack">
      <h2>{t('rule.title')}</h2>
      <Select label={t('rule.under')} value={chosen} options={options} onChange={setChosen} />
      <OwnRule {...(all[Number(chosen)] ?? all[0])} />
    </section>
  );
}

const scoreText = (rounds: PastRound[]): string => (rounds.length > 0 ? number(scoreOf(rounds)) : '–');

function Figures({ rounds }: { rounds: PastRound[] }): JSX.Element {
  const { wins } = totalsOf(rounds);
  const tile = (figure: string, label: string): JSX.Element => (
    <li class="card">
      <b class="figure">{figure}</b>
      <span>{label}</span>
    </li>
  );
  return (
    <>
      <ul class="tiles">
        {tile(scoreText(rounds), t('tile.score', { count: rounds.length }))}
        {tile(number(wins), t('tile.wins', { solvers: solverWinsIn(rounds) }))}
        {tile(number(currentStreak()), t('tile.streak'))}
      </ul>
      {rounds.length > 1 && (
        <section class="card">
          <LinesChart
            isBare
            title={t('chart.title')}
            note={t('chart.note', { count: trendWindow(rounds.length) })}
            x={() => t('chart.x')}
            y={() => t('chart.y')}
            unit="score"
            height={200}
            series={[
              {
                label: t('chart.line'),
                color: THEMED.green,
                bold: true,
                points: scoreTrend(rounds).map(({ round, score }) => ({ x: round, y: score })),
              },
            ]}
          />
        </section>
      )}
      <YourRule rounds={rounds} />
      {rounds.some(({ cost, rules }) => cost > 0 && !rules.firm) && (
        <p class="unprinted">
          <Link href={pageLink('mistakes')}>{t('practise')}</Link>
        </p>
      )}
    </>
  );
}

function gameRow({ attempt, rounds }: PastGame): ComponentChildren[] {
  const { challenge, startedAt, day } = attempt;
  const { wins } = totalsOf(rounds);
  const level = levelNamed(challenge.level ?? attempt.award?.level);
  const title = level
    ? t('past.level', { level: levelTitle(level) })
    : challengeTitle(challenge) || (firmOf(challenge) ? firmName(tradeOf(challenge.seed)) : challenge.seed);
  const [{ rules }] = challenge.rounds;
  const hasOneGoal = challenge.rounds.every((each) => each.rules.goal === rules.goal);
  const marks = new Set([...rounds.map((round) => round.mark), isFinished(attempt) ? null : ('unfinished' as const)]);
  return [
    <>
      <Link href={attempt.rival ?? linkToPlay(challenge)} state={{ startedAt } satisfies PinnedAttempt}>
        {challenge.assignment ? t('past.exercise', { title, name: attempt.name }) : title}
      </Link>{' '}
      {!level && hasOneGoal && !isForBest(rules) && <span class="tag violet">{goalName(rules)}</span>}
      {[...marks].map((mark) => mark && <span class="tag">{t(`mark.${mark}`)}</span>)}
    </>,
    dateText(day),
    scoreText(rounds),
    t('past.wins', { wins, rounds: rounds.length }),
  ];
}

const licencesLink = (text: string): JSX.Element =>
  IS_ONE_FILE ? (
    <PlainButton onClick={() => download('best-so-far-licences.txt', 'text/plain', [ownLicences()])}>
      {text}
    </PlainButton>
  ) : (
    <a href="licences.txt">{text}</a>
  );

export function HistoryPage(): JSX.Element {
  const [changes, setChanges] = useState(0);
  const { latest: loaded } = useWork(
    async (task) => {
      const attempts = await inSlices(savedAttempts(), task);
      return { attempts, games: await inSlices(pastGamesOf(attempts), task) };
    },
    [changes],
  );

  const played = loaded?.games.filter(({ attempt }) => attempt.moves[0] !== '');
  return (
    <Page title={t('title')} section="history">
      <div class="scroll narrow stack">
        <Title>{t('heading')}</Title>
        {!played && <progress aria-label={t('reading')} />}
        {played?.length === 0 && (
          <p class="card">{rich(t.marked('empty'), { link: (text) => <Link href="">{text}</Link> })}</p>
        )}
        {played && played.length > 0 && (
          <>
            <Album attempts={played.map(({ attempt }) => attempt)} />
            <Figures rounds={countedRounds(played)} />
            <section class="card stack">
              <h2>{t('past.title')}</h2>
              <LongTable
                label={t('past.label')}
                columns={[t('past.challenge'), t('past.played'), t('past.score'), t('past.won')]}
                items={[...played].reverse()}
                row={gameRow}
                atFirst={15}
              />
            </section>
          </>
        )}
        <HistoryData attempts={loaded?.attempts} onChange={() => setChanges((count) => count + 1)} />
        <p class="hint">{rich(t.marked('credits'), { link: licencesLink })}</p>
      </div>
    </Page>
  );
}
