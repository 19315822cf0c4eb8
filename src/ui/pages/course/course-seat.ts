/** The seat in a course system. Its record is the truth, so nothing is read from this browser's storage, or left there. */
import { useRef, useState } from 'preact/hooks';
import { type Basis, pointsOf } from '../../../classroom/report/marks.ts';
import { isFinished } from '../../../game/moves.ts';
import { withAction, withNextRound } from '../../../game/playing.ts';
import type { Game, Moves } from '../../../game/types.ts';
import { finish } from '../../../game/work.ts';
import { resultLink } from '../../../links/link.ts';
import { piecesOf } from '../../../links/pieces.ts';
import { recordOf } from '../../../package/record.ts';
import { reviewGame } from '../../../solver/review.ts';
import { t } from '../../../words/course.ts';
import { courseNotice } from '../../browser/built-in.ts';
import type { Seat } from '../../screens/seat.ts';
import { useDeviceSeat } from '../play/device-seat.ts';
import type { CourseSystem } from './course-system.ts';

/** Out of 100. */
export function markFor(game: Game, marking: Basis): number {
  const rounds = finish(reviewGame(game)).map(({ player, winChance }) => ({ ...player, winChance }));
  return pointsOf(rounds, { ...marking, outOf: 100 });
}

/** Returns whether the system has it. The last move brings the mark and the result with it. */
function report(system: CourseSystem, game: Game, marking: Basis): boolean {
  const record = recordOf(game);
  const isSaved = isFinished(game)
    ? system.complete(record, markFor(game, marking), piecesOf(resultLink(game)))
    : system.save(record);
  courseNotice.set(isSaved ? '' : t(isFinished(game) ? 'notice.markRefused' : 'notice.refused'));
  return isSaved;
}

/** Outlives the page, which a change of language makes afresh, since the system may not have taken every move. */
let latest: { game: Game; isSaved: boolean } | undefined;

/** Without a system, nothing is saved. */
export function useCourseSeat(
  opened: Game,
  marking: Basis,
  system?: CourseSystem,
): { seat: Seat; game: Game; isSaved: boolean } {
  const [state, setState] = useState(() => {
    if (latest) return latest;
    // The moves may have got through at the last visit, and the mark not.
    const isOwed = system && isFinished(opened) && !system.isCompleted;
    return { game: opened, isSaved: isOwed ? report(system, opened, marking) : system !== undefined };
  });
  latest = state;
  const current = useRef(state.game);
  function change(moves: Moves[]): void {
    if (moves === current.current.moves) return;
    const game = { ...current.current, moves };
    current.current = game;
    setState({ game, isSaved: system !== undefined && report(system, game, marking) });
  }
  const seat = useDeviceSeat({
    attempt: state.game,
    act: (action) => change(withAction(current.current, action)),
    nextRound: () => change(withNextRound(current.current)),
  });
  return { seat, ...state };
}
