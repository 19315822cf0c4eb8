/** A game that is dealt and reviewed on this device, with no server. The caller keeps the moves. */

import { useEffect, useMemo, useState } from 'preact/hooks';
import { dealRound, seedOf } from '../../../game/deal.ts';
import { filledJobs, finishedRounds, isFinished, lastRoundOf, rulesIn } from '../../../game/moves.ts';
import { type Action, movesSoFar, viewOf } from '../../../game/round.ts';
import { startsAtCall } from '../../../game/schedule.ts';
import type { Deal, Game } from '../../../game/types.ts';
import { finish } from '../../../game/work.ts';
import { inSlices } from '../../../slices.ts';
import { facesOf } from '../../platform/storage/attempts.ts';
import { useWork } from '../../platform/work/use-work.ts';
import type { GameClient, Phase } from './game-client.ts';
import { solverCode, useReviews } from './use-reviews.ts';

interface OpenGame {
  attempt: Game;
  act(action: Action, deal: Deal): void;
  nextRound(): void;
}

/** If `inPlaceOfSummary` is given, the last result leads there and no summary is shown. */
export function useDeviceClient({ attempt, act, nextRound }: OpenGame, inPlaceOfSummary?: () => void): GameClient {
  const { challenge, moves } = attempt;
  const round = moves.length;
  const [made, seed] = [moves[round - 1], seedOf(attempt)];
  const rules = useMemo(() => rulesIn(attempt, round), [round, seed]);
  const isWhole = !startsAtCall(challenge, round);
  const solver = solverCode.use(!isWhole);
  const deal = useWork(
    function* () {
      return isWhole ? dealRound(rules, seed, round) : solver && (yield* solver.dealing(attempt, round));
    },
    [round, seed, isWhole || solver],
  ).result;
  const view = useMemo(() => deal && viewOf(rules, deal, movesSoFar(deal, made)), [deal, made]);
  const [atSummary, setAtSummary] = useState(() => !inPlaceOfSummary && isFinished(attempt));
  const isHeld = challenge.assignment?.reviewsAtEnd && !atSummary;
  const isLast = round === lastRoundOf(attempt);
  const reviews = useReviews(isHeld ? undefined : attempt);

  // The rules are solved while the player thinks, and the next call is found while the result is read. If either
  // fails, it fails again when it is needed, and then says why.
  useEffect(() => {
    const stop = new AbortController();
    const work = view?.over ? !isLast && solver?.dealing(attempt, round + 1) : solver?.preparing(attempt, round);
    if (work) inSlices<unknown>(work, { sliceTime: 5, signal: stop.signal }).catch(() => {});
    return () => stop.abort();
  }, [view?.over, solver]);

  function phase(): Phase {
    if (!view) return { at: 'dealing' };
    if (!view.over) return { at: 'move', rules, view, isAtCall: !isWhole && made === '' };
    return atSummary ? { at: 'summary' } : { at: 'result', hired: view.hired, isLast: isLast && !inPlaceOfSummary };
  }
  return {
    schedule: challenge,
    round,
    phase: phase(),
    filled: filledJobs(attempt),
    faces: facesOf(attempt),
    reviewsDue: isHeld ? 0 : finishedRounds(attempt),
    reviewsAfter: 'end',
    reviews,
    dealOf: solver && ((each) => finish(solver.dealing(attempt, each))),
    act: (action) => deal && act(action, deal),
    goOn: isLast ? (inPlaceOfSummary ?? (() => setAtSummary(true))) : nextRound,
  };
}
