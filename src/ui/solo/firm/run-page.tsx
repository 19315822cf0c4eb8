/** Leads to wherever a run stands: its firm in progress, the offers for its next year, or its end. */

import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { refuse } from '../../../game/bad-input.ts';
import { folded } from '../../../game/values.ts';
import { challengeLink, fieldsOf } from '../../../links/link.ts';
import { tradeOf } from '../../../practice/trades.ts';
import { firstYear } from '../../../practice/year.ts';
import { freshSeed } from '../../platform/browser/fresh-seed.ts';
import { nextVisit, type PageProps, setAddress } from '../../platform/browser/route.ts';
import type { PinnedAttempt } from '../../platform/storage/attempts.ts';
import { useWork } from '../../platform/work/use-work.ts';
import { OffersScreen } from './offers-screen.tsx';
import { savedRuns } from './saved-runs.ts';

/** A seed has room for this, a year and a trade. */
const MAX_RUN_LENGTH = 70;

function parseRun(text: string): string {
  // What follows a slash in a seed is one player's own.
  const name = folded(text).replaceAll('/', '-');
  return name !== '' && [...name].length <= MAX_RUN_LENGTH
    ? name
    : refuse('run', 'text', text, { max: MAX_RUN_LENGTH });
}

export function RunPage({ pairs }: PageProps): JSX.Element | null {
  const [named] = useState(() => {
    const { run } = fieldsOf(pairs, ['run']);
    return run === undefined ? undefined : parseRun(run);
  });
  const runs = useWork(savedRuns, []).result;
  const run = runs?.findLast(({ name, isOver }) => (named === undefined ? !isOver : name === named));
  const isBetweenYears = run && !run.isOver && run.opened === run.firms.length;
  useLayoutEffect(() => {
    if (!runs || isBetweenYears) return;
    const latest = run?.firms.at(-1);
    const pin: PinnedAttempt | undefined = latest && { startedAt: latest.startedAt };
    setAddress(challengeLink(latest?.challenge ?? firstYear(named ?? freshSeed())), pin ?? null);
    nextVisit();
  }, [runs]);
  if (!isBetweenYears) return null;
  return (
    <OffersScreen
      run={run.name}
      year={run.opened + 1}
      opened={run.firms.map(({ challenge }) => tradeOf(challenge.seed))}
    />
  );
}
