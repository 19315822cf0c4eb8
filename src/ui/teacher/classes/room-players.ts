/** A room's players, put together from the server's reports. */

import { unpackedPlayer } from '../../../classroom/packed-player.ts';
import { followingPace } from '../../../classroom/passed-for.ts';
import type { RoomPlayer, RoomReport } from '../../../classroom/room.ts';
import type { Challenge } from '../../../game/types.ts';
import type { Work } from '../../../game/work.ts';
import { parseLink } from '../../../links/result-link.ts';
import { refuseIfNoCalls } from '../../../solver/dealing.ts';

const movesMade = ({ moves }: RoomPlayer): number => moves.reduce((sum, round) => sum + round.length, 0);

/**
 * Returns a function that takes each report in turn, which has only the players who have changed, and gives all of them
 * as they stand now. The list, and each player in it, stays the same object until it changes.
 */
export function playersFromReports(): (report: RoomReport) => Work<RoomPlayer[]> {
  const stored = new Map<number, RoomPlayer>();
  let [last, lastPace] = [[] as RoomPlayer[], ''];
  let challenge: Challenge | undefined;

  return function* (report) {
    const pace = JSON.stringify(report.upTo);
    const [hasPaceChanged, sent] = [
      report.together && pace !== lastPace,
      new Map(report.players.map((player) => [player.id, player])),
    ];
    if (sent.size === 0 && !hasPaceChanged && report.ids.length === last.length) return last;
    challenge ??= parseLink(report.link).challenge;
    if (report.together) yield* refuseIfNoCalls(challenge);
    const [follow, before] = [followingPace(challenge, report), new Map(last.map((player) => [player.id, player]))];
    const players: RoomPlayer[] = [];
    for (const id of [...report.ids].sort((a, b) => a - b)) {
      const [news, old] = [sent.get(id), before.get(id)];
      if (news) stored.set(id, unpackedPlayer(news));
      const own = stored.get(id);
      const player = own && (news || hasPaceChanged) ? follow(own) : old;
      if (player) players.push(old && !news && movesMade(old) === movesMade(player) ? old : player);
      yield;
    }
    [last, lastPace] = [players, pace];
    return players;
  };
}
