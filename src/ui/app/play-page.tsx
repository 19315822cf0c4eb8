/** Opens a challenge link or a result link. */

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { BadInput, orBadInput } from '../../game/bad-input.ts';
import type { Challenge } from '../../game/types.ts';
import { challengeIn, challengeLink, isGameLink, isResultLink } from '../../links/link.ts';
import { type Pairs, readQuery } from '../../links/query.ts';
import { lazy } from '../kit/lazy.tsx';
import { freshSeed } from '../platform/browser/fresh-seed.ts';
import { type PageProps, setAddress } from '../platform/browser/route.ts';
import { refuseIfNotOut } from '../platform/browser/today.ts';
import { settings } from '../platform/storage/settings.ts';
import { ChallengePage } from './challenge-page.tsx';

const ResultLinkPage = lazy(async () => (await import('./result-link-page.tsx')).ResultLinkPage);

function openChallenge(pairs: Pairs): Challenge {
  const typed = challengeIn(pairs, freshSeed);
  // An installed app starts at the bare address, and should come back to the game that was going on.
  const unfinished = isGameLink(pairs) ? typed : orBadInput(() => challengeIn(readQuery(settings.get().unfinished)));
  const challenge = unfinished instanceof BadInput ? typed : unfinished;
  refuseIfNotOut(challenge);
  setAddress(challengeLink(challenge));
  return challenge;
}

export function PlayPage({ pairs }: PageProps): JSX.Element {
  const [challenge] = useState(() => (isResultLink(pairs) ? undefined : openChallenge(pairs)));
  return challenge ? <ChallengePage challenge={challenge} /> : <ResultLinkPage pairs={pairs} />;
}
