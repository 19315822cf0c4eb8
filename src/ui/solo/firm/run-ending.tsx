/** A firm's ending as a part of a run: which offer was the better bet, how the run stands against Sol, and the way on. */

import type { JSX } from 'preact';
import type { Work } from '../../../game/work.ts';
import { challengeLink } from '../../../links/link.ts';
import { type Offer, offersFor } from '../../../practice/offers.ts';
import { longestRun, type Run } from '../../../practice/runs.ts';
import { firstYear, YEARS, type Year } from '../../../practice/year.ts';
import { reviewGame } from '../../../solver/review.ts';
import { percent } from '../../../words/figures.ts';
import { firmName, t } from '../../../words/firm.ts';
import { playWords } from '../../../words/first-screen-words.ts';
import { joinSentences } from '../../../words/say.ts';
import { FirmEnding, type FirmEndingProps } from '../../game/firm/firm-ending.tsx';
import { freshSeed } from '../../platform/browser/fresh-seed.ts';
import { go, pageLink } from '../../platform/browser/route.ts';
import { type Attempt, isSameAttempt } from '../../platform/storage/attempts.ts';
import { useWork } from '../../platform/work/use-work.ts';
import { Snapshots } from './album.tsx';
import { savedRuns } from './saved-runs.ts';

/** It is undefined for a firm that today's offers do not include, such as one from an earlier release. */
function betText(offers: Offer[], { challenge }: Attempt): string | undefined {
  const taken = offers.find((offer) => challengeLink(offer.challenge) === challengeLink(challenge));
  const left = offers.find((offer) => offer !== taken);
  if (!taken || !left) return undefined;
  const blanks = { own: percent(taken.chance, 0), other: percent(left.chance, 0), firm: firmName(left.trade) };
  return t(taken.chance > left.chance ? 'run.better' : 'run.worse', blanks);
}

interface Standing {
  run: Run<Attempt>;
  longest: number;
  bet?: string;
  /** How many of the run's firms Sol opened. */
  solvers: number;
}

/** It is undefined unless this is the latest firm of one of the player's own runs. */
function* standingOf(attempt: Attempt, year: Year): Work<Standing | undefined> {
  const runs = yield* savedRuns();
  const run = runs.find(({ firms }) => isSameAttempt(firms[firms.length - 1], attempt));
  if (!run) return undefined;
  let solvers = 0;
  for (const firm of run.firms) solvers += Number((yield* reviewGame(firm)).at(-1)?.ending?.solverOpened);
  const bet = year.year > 1 ? betText(yield* offersFor(year), attempt) : undefined;
  return { run, longest: longestRun(runs), bet, solvers };
}

export function RunEnding({
  attempt,
  year,
  ...props
}: FirmEndingProps & { attempt: Attempt; year: Year }): JSX.Element {
  const { run, longest = 0, bet, solvers = 0 } = useWork(() => standingOf(attempt, year), []).result ?? {};
  function next(): FirmEndingProps['next'] {
    if (!run) return { label: t('run.own'), onClick: () => go(pageLink('firm')) };
    if (run.isOver) return { label: t('run.again'), onClick: () => go(challengeLink(firstYear(freshSeed()))) };
    return {
      label: playWords('year', { year: year.year + 1 }),
      onClick: () => go(pageLink('firm', { run: run.name })),
    };
  }
  const note = run && (
    <>
      <p class="run-note">
        {joinSentences([
          bet,
          run.firms.length > 1 && t('run.tally', { opened: run.opened, solvers }),
          run.opened === YEARS ? t('run.won') : run.isOver && t('run.over', { longest }),
        ])}
      </p>
      {run.isOver && run.firms.length > 1 && <Snapshots attempts={run.firms.slice(0, -1)} />}
    </>
  );
  return <FirmEnding {...props} next={next()} note={note} />;
}
