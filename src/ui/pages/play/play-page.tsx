/** Opens a challenge link or a result link. */

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { BadInput, orBadInput } from '../../../game/bad-input.ts';
import { addDays } from '../../../game/daily.ts';
import type { Game } from '../../../game/types.ts';
import { challengeLink, isGameLink, type Linked, parseLink, parseLinkFields, resultLink } from '../../../links/link.ts';
import type { Pairs } from '../../../links/query.ts';
import { freshSeed } from '../../browser/fresh-seed.ts';
import type { PageProps } from '../../browser/route.ts';
import { setAddress } from '../../browser/route.ts';
import { today } from '../../browser/today.ts';
import { lazy } from '../../parts/lazy.tsx';
import { settings } from '../../storage/settings.ts';
import { ChallengePage } from './challenge-page.tsx';

const SentResult = lazy(async () => (await import('../friends/sent-result.tsx')).SentResult);

function openLink(pairs: Pairs): Linked {
  const typed = parseLinkFields(pairs, freshSeed);
  // An installed app starts at the bare address, and should come back to the game that was going on.
  const unfinished = isGameLink(pairs) ? typed : orBadInput(() => parseLink(settings.get().unfinished));
  const link = unfinished instanceof BadInput ? typed : unfinished;
  const { daily } = link.challenge;
  // A friend in another time zone may be a day ahead.
  if (daily && daily > addDays(today(), 1)) {
    throw new BadInput('link', 'link.notOutYet', { date: daily });
  }
  setAddress(link.result ? resultLink(link.result) : challengeLink(link.challenge));
  return link;
}

export function PlayPage({ pairs }: PageProps): JSX.Element {
  const [{ challenge, result }] = useState(() => openLink(pairs));
  const game = (sent?: Game): JSX.Element => <ChallengePage challenge={challenge} sent={sent} />;
  return result ? <SentResult result={result} game={game} /> : game();
}
