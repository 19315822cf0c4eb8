/** A firm's ending as a part of a run: which offer was the better bet, and the way on. */

import type { JSX } from 'preact';
import { challengeLink } from '../../../links/link.ts';
import { type Offer, offersFor } from '../../../practice/offers.ts';
import { longestRun } from '../../../practice/runs.ts';
import { firstYear, YEARS, type Year } from '../../../practice/year.ts';
import { percent } from '../../../words/figures.ts';
import { firmName, t } from '../../../words/firm.ts';
import { playWords } from '../../../words/first-screen-words.ts';
import { joinSentences } from '../../../words/say.ts';
import { FirmEnding, type FirmEndingProps } from '../../game/firm/firm-ending.tsx';
import { freshSeed } from '../../platform/browser/fresh-seed.ts';
import { go, pageLink } from '../../platform/browser/route.ts';
import { type Attempt, isSameAttempt } from '../../platform/storage/attempts.ts';
import { useWork } from '../../platform/work/use-work.ts';
import { savedRuns } from './saved-runs.ts';

/** It is undefined for a firm that today's offers do not include, such as one from an earlier release. */
function betText(offers: Offer[], { challenge }: Attempt): string | undefined {
  const taken = offers.find((offer) => challengeLink(offer.challenge) === challengeLink(challenge));
  const left = offers.find((offer) => offer !== taken);
  if (!taken || !left) return undefined;
  const blanks = { own: percent(taken.chance, 0), other: percent(left.chance, 0), firm: firmName(left.trade) };
  return t(taken.chance > left.chance ? 'run.better' : 'run.worse', blanks);
}

export function RunEnding({
  attempt,
  year,
  ...props
}: FirmEndingProps & { attempt: Attempt; year: Year }): JSX.Element {
  const { runs = [], offers = [] } =
    useWork(function* () {
      return { runs: yield* savedRuns(), offers: year.year > 1 ? yield* offersFor(year) : [] };
    }, []).result ?? {};
  const run = runs.find(({ firms }) => isSameAttempt(firms[firms.length - 1], attempt));
  function next(): FirmEndingProps['next'] {
    if (!run) return { label: t('run.own'), onClick: () => go(pageLink('firm')) };
    if (run.isOver) return { label: t('run.again'), onClick: () => go(challengeLink(firstYear(freshSeed()))) };
    return {
      label: playWords('year', { year: year.year + 1 }),
      onClick: () => go(pageLink('firm', { run: run.name })),
    };
  }
  const verdict =
    run?.opened === YEARS
      ? t('run.won')
      : run?.isOver && t('run.over', { opened: run.opened, longest: longestRun(runs) });
  const note = joinSentences([betText(offers, attempt), verdict]);
  return <FirmEnding {...props} next={next()} note={note && <p class="run-note">{note}</p>} />;
}
