import { hasOwnMove } from '../../game/moved-by.ts';
import { finishedRounds } from '../../game/moves.ts';
import type { Work } from '../../game/work.ts';
import { type RoomLimit, roundsCounted, roundsToFinish } from '../counted-rounds.ts';
import { missedRounds } from '../pace.ts';
import { unchosenIn } from '../passed-for.ts';
import type { Note } from '../reading/document.ts';
import { gameOf, type Room, type RoomPlayer } from '../room.ts';
import { type Row, roundMarker } from './grade.ts';

type Marked = RoomLimit & Pick<Room, 'code' | 'state'>;

/** A room's players as the rows that hand-ins would give. Pass them through `settle`. */
export function* roomRows(room: Marked, players: RoomPlayer[]): Work<Row[]> {
  const [mark, isClosed] = [roundMarker(), room.state === 'closed'];
  const lastRound = roundsToFinish(room);
  const rows: Row[] = [];
  for (const player of players) {
    const { number, name } = player;
    const missed = Math.min(missedRounds(player.moves), lastRound);
    const counted = roundsCounted(room, player);
    const isCutShort = room.together && isClosed;
    const moves = isCutShort ? player.moves.slice(0, counted) : player.moves;
    const game = gameOf(room.challenge, { ...player, moves });
    const hasMoved = moves.some((_, index) => hasOwnMove(game, index + 1));
    const rounds = yield* mark(game);
    const counts = {
      joinedLate: missed,
      idleRounds: rounds.filter(({ round }) => !hasOwnMove(game, round)).length,
      unchosen: isCutShort ? unchosenIn(room.challenge, player, counted) : player.unchosen,
    };
    const notes = (['joinedLate', 'idleRounds', 'unchosen'] as const)
      .filter((code) => counts[code] > 0 && (hasMoved || code === 'joinedLate'))
      .map((code): Note => ({ code, count: counts[code] }));
    if (!hasMoved && missed < lastRound && (isClosed || rounds.length > 0)) notes.push({ code: 'neverMoved' });
    const isFinished = hasMoved && rounds.length > 0 && (room.together ? finishedRounds(game) : counted) >= lastRound;
    const hasShare = isClosed && !room.together && !isFinished && counted > 0;
    if (hasShare) notes.push({ code: 'partMark', finished: counted, rounds: lastRound });
    rows.push({
      file: `room ${room.code}`,
      place: { unit: 'player', number },
      columns: [],
      sender: { name, traits: [], clues: [{ text: name }] },
      name,
      status: isFinished ? 'ok' : 'unfinished',
      ...(hasShare && { share: counted / lastRound }),
      notes,
      game,
      rounds: hasMoved ? rounds : [],
    });
    yield rows.length / players.length;
  }
  return rows;
}
