/** The photograph of every firm that has opened or folded, and the longest run. */

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { firmOf } from '../../../game/firm.ts';
import { filledJobs, isFinished } from '../../../game/moves.ts';
import { challengeLink } from '../../../links/link.ts';
import { hasOpened, longestRun } from '../../../practice/runs.ts';
import { tradeOf } from '../../../practice/trades.ts';
import { YEARS } from '../../../practice/year.ts';
import { endingTitle, t } from '../../../words/firm.ts';
import { TeamPhoto } from '../../game/firm/team-photo.tsx';
import { Link, PlainButton } from '../../kit/button.tsx';
import { type Attempt, facesOf, type PinnedAttempt } from '../../platform/storage/attempts.ts';
import { runsIn } from './saved-runs.ts';
import './album.css';

const AT_A_TIME = 6;

function Snapshot({ attempt }: { attempt: Attempt }): JSX.Element | undefined {
  const { challenge, startedAt, rival } = attempt;
  const [firm, faces] = [firmOf(challenge), facesOf(attempt)];
  const hires = filledJobs(attempt).map(({ hired, isGood }) => ({ hired, won: isGood }));
  return (
    firm && (
      <figure class="card snapshot">
        <TeamPhoto premises={{ firm, faces }} hires={hires} />
        <figcaption>
          <Link href={rival ?? challengeLink(challenge)} state={{ startedAt } satisfies PinnedAttempt}>
            {endingTitle(tradeOf(faces), hasOpened(attempt))}
          </Link>
        </figcaption>
      </figure>
    )
  );
}

export const Snapshots = ({ attempts }: { attempts: Attempt[] }): JSX.Element => (
  <div class="album">
    {attempts.map((attempt) => (
      <Snapshot key={`${attempt.startedAt} ${attempt.challenge.seed}`} attempt={attempt} />
    ))}
  </div>
);

/** `attempts` are oldest first. */
export function Album({ attempts }: { attempts: Attempt[] }): JSX.Element | null {
  const [count, setCount] = useState(AT_A_TIME);
  const firms = attempts.filter((attempt) => firmOf(attempt.challenge) && isFinished(attempt)).reverse();
  if (firms.length === 0) return null;
  return (
    <section class="stack">
      <h2>{t('album.title')}</h2>
      <p>{t('album.longest', { opened: longestRun(runsIn(attempts)), years: YEARS })}</p>
      <Snapshots attempts={firms.slice(0, count)} />
      {firms.length > count && (
        <p>
          <PlainButton onClick={() => setCount(count + AT_A_TIME)}>{t('album.more')}</PlainButton>
        </p>
      )}
    </section>
  );
}
