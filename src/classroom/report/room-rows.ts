import { hasOwnMove } from '../../game/moved-by.ts';
import { finishedRounds } from '../../game/moves.ts';
import type { Work } from '../../game/work.ts';
import { missedRounds } from '../pace.ts';
import type { Note } from '../reading/document.ts';
import { gameOf, type Room, type RoomPlayer, roundsSet } from '../room.ts';
import { type Row, roundMarker } from './grade.ts';

type Marked = Pick<Room, 'code' | 'challenge' | 'together' | 'state' | 'upTo'>;

/** A room's players as the rows that hand-ins would give. Pass them through `settle`. */
export function* roomRows(room: Marked, players: RoomPlayer[]): Work<Row[]> {
  const [mark, lastRound, isClosed] = [roundMarker(), roundsSet(room), room.state === 'closed'];
  const rows: Row[] = [];
  for (const player of players) {
    const { number, name } = player;
    const missed = Math.min(missedRounds(player.moves), lastRound);
    // A round that the hall had not seen revealed counts for nobody, not even for those who had hired.
    const moves = room.together ? player.moves.slice(0, lastRound) : player.moves;
    const game = gameOf(room.challenge, { ...player, moves });
    const hasMoved = moves.some((_, index) => hasOwnMove(game, index + 1));
    const rounds = yield* mark(game);
    const counts = {
      joinedLate: missed,
      idleRounds: rounds.filter(({ round }) => !hasOwnMove(game, round)).length,
      unchosen: player.unchosen,
    };
    const notes = (['joinedLate', 'idleRounds', 'unchosen'] as const)
      .filter((code) => counts[code] > 0 && (hasMoved || code === 'joinedLate'))
      .map((code): Note => ({ code, count: counts[code] }));
    if (!hasMoved && missed < lastRound && (isClosed || rounds.length > 0)) notes.push({ code: 'neverMoved' });
    rows.push({
      file: `room ${room.code}`,
      place: { unit: 'player', number },
      columns: [],
      sender: { name, traits: [], clues: [{ text: name }] },
      name,
      status: hasMoved && rounds.length > 0 && finishedRounds(game) >= lastRound ? 'ok' : 'unfinished',
      notes,
      game,
      rounds: hasMoved ? rounds : [],
    });
    yield rows.length / players.length;
  }
  return rows;
}
