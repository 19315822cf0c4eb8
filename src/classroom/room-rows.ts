import { isFinished } from '../game/moves.ts';
import type { Challenge } from '../game/types.ts';
import { marker, type Row } from './grade.ts';
import { gameOf, type RoomPlayer } from './room.ts';

/** A room's players as the rows that hand-ins would give, made as they are asked for. */
export function* roomRows(code: string, challenge: Challenge, players: RoomPlayer[]): Generator<Row> {
  const mark = marker();
  for (const player of players) {
    const game = gameOf(challenge, player);
    const status = isFinished(game) ? 'ok' : 'unfinished';
    const origin = { file: `room ${code}`, place: `player ${player.id}`, identity: [], sourceName: player.name };
    yield { ...origin, name: player.name, status, note: '', game, rounds: mark(game) };
  }
}
