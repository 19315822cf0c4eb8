/** A game that is dealt and reviewed on this device, with no server. The caller keeps the moves. */
import { useMemo, useState } from 'preact/hooks';
import { rulesOf } from '../../game/challenge.ts';
import { dealOf, seedOf } from '../../game/deal.ts';
import { finishedRounds, isFinished } from '../../game/moves.ts';
import { type Action, viewOf } from '../../game/round.ts';
import type { Game } from '../../game/types.ts';
import { useReviews } from '../compute/use-reviews.ts';
import type { GameClient, Phase } from '../screens/game-client.ts';

export interface OpenGame {
  attempt: Game;
  act(action: Action): void;
  nextRound(): void;
}

/** If `inPlaceOfSummary` is given, the last result leads there and no summary is shown. */
export function useDeviceClient({ attempt, act, nextRound }: OpenGame, inPlaceOfSummary?: () => void): GameClient {
  const { challenge, moves } = attempt;
  const round = moves.length;
  const view = useMemo(
    () => viewOf(rulesOf(challenge, round), dealOf(attempt, round), moves[round - 1]),
    [round, moves[round - 1]],
  );
  const [atSummary, setAtSummary] = useState(!inPlaceOfSummary && isFinished(attempt));
  const isHeld = challenge.assignment?.reviewsAtEnd && !atSummary;
  const isLast = round === challenge.rounds;
  const reviews = useReviews(isHeld ? undefined : attempt);

  function phase(): Phase {
    if (!view.over) return { at: 'move', view };
    return atSummary ? { at: 'summary' } : { at: 'result', hired: view.hired, isLast: isLast && !inPlaceOfSummary };
  }
  return {
    schedule: challenge,
    round,
    phase: phase(),
    faces: seedOf(attempt),
    reviewsDue: isHeld ? 0 : finishedRounds(attempt),
    reviewsAfter: 'end',
    reviews,
    dealOf: (each) => dealOf(attempt, each),
    act,
    goOn: isLast ? (inPlaceOfSummary ?? (() => setAtSummary(true))) : nextRound,
  };
}
