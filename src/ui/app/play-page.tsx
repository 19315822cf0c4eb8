/** Opens a challenge link or a result link. The bare address leads to the run, or for a newcomer, straight into a first job. */

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { BadInput, orBadInput } from '../../game/bad-input.ts';
import type { Challenge } from '../../game/types.ts';
import { challengeIn, challengeLink, isGameLink, isResultLink } from '../../links/link.ts';
import { type Pairs, readQuery } from '../../links/query.ts';
import { firstYear, yearSeed } from '../../practice/year.ts';
import { lazy } from '../kit/lazy.tsx';
import { freshSeed } from '../platform/browser/fresh-seed.ts';
import { type PageProps, setAddress } from '../platform/browser/route.ts';
import { refuseIfNotOut } from '../platform/browser/today.ts';
import { savedSeeds } from '../platform/storage/all-attempts.ts';
import { settings } from '../platform/storage/settings.ts';
import { ChallengePage } from './challenge-page.tsx';

const ResultLinkPage = lazy(async () => (await import('./result-link-page.tsx')).ResultLinkPage);

export const RunPage = lazy(async () => (await import('../solo/firm/run-page.tsx')).RunPage);

/** It is undefined for a player who has a run to go back to. */
function openChallenge(pairs: Pairs): Challenge | undefined {
  const typed = challengeIn(pairs, freshSeed);
  // An installed app starts at the bare address, and should come back to the game that was going on.
  const unfinished = isGameLink(pairs) ? typed : orBadInput(() => challengeIn(readQuery(settings.get().unfinished)));
  const isForRun = unfinished instanceof BadInput && !pairs.some(([name]) => name === 'page');
  if (isForRun && savedSeeds().some((seed) => seed.endsWith(yearSeed({ run: '', year: 1 })))) return undefined;
  const challenge = isForRun ? firstYear(typed.seed) : unfinished instanceof BadInput ? typed : unfinished;
  refuseIfNotOut(challenge);
  setAddress(challengeLink(challenge));
  return challenge;
}

export function PlayPage({ pairs }: PageProps): JSX.Element {
  const [challenge] = useState(() => (isResultLink(pairs) ? undefined : openChallenge(pairs)));
  if (challenge) return <ChallengePage challenge={challenge} />;
  return isResultLink(pairs) ? <ResultLinkPage pairs={pairs} /> : <RunPage pairs={pairs} />;
}
