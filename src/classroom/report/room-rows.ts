import { isFinished } from '../../game/moves.ts';
import type { Challenge } from '../../game/types.ts';
import type { Work } from '../../game/work.ts';
import { missedRounds } from '../pace.ts';
import { gameOf, type RoomPlayer } from '../room.ts';
import { settleDuplicates } from './duplicates.ts';
import { marker, type Row } from './grade.ts';

/** A room's players as the rows that hand-ins would give. Each seat counts, and two with one name get a note. */
export function* roomRows(code: string, challenge: Challenge, players: RoomPlayer[]): Work<Row[]> {
  const mark = marker();
  const rows: Row[] = [];
  for (const player of players) {
    const { id, name, unchosen } = player;
    const missed = missedRounds(player.moves);
    const game = gameOf(challenge, player);
    rows.push({
      file: `room ${code}`,
      place: { unit: 'player', number: id },
      columns: [],
      sender: { name, traits: [] },
      name,
      status: isFinished(game) && missed < challenge.rounds ? 'ok' : 'unfinished',
      notes: [
        ...(missed > 0 ? [{ code: 'joinedLate', count: missed } as const] : []),
        ...(unchosen > 0 ? [{ code: 'unchosen', count: unchosen } as const] : []),
      ],
      game,
      rounds: yield* mark(game),
    });
    yield rows.length / players.length;
  }
  return settleDuplicates(rows);
}
