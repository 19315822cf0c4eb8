/** Opens a result link. */

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { resultIn, type SealedResult } from '../../links/result-link.ts';
import { SentResult } from '../game/share/sent-result.tsx';
import type { PageProps } from '../platform/browser/route.ts';
import { refuseIfNotOut } from '../platform/browser/today.ts';
import { ChallengePage } from './challenge-page.tsx';

export function ResultLinkPage({ pairs }: PageProps): JSX.Element {
  const [result] = useState(() => {
    const opened = (resultIn(pairs) as SealedResult).open();
    refuseIfNotOut(opened.challenge);
    return opened;
  });
  return <SentResult result={result} game={(sent) => <ChallengePage challenge={result.challenge} sent={sent} />} />;
}
