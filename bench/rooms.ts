/** Load on one room, over loopback, bounded in time. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { RoomView } from '../src/classroom/room.ts';
import { IS_QUICK, megabytes, ms, percentile, report, type Site, withSite } from './measure.ts';
import { besideRelease } from './release.ts';
import { type Connection, connection, peakMemory } from './room-client.ts';

const PLAYERS = 1000;
const CLASS_SECONDS = IS_QUICK ? 8 : 40;
const FLAT_OUT = { seconds: 1, turns: 8, connections: 100 };

function moveAt({ rank, candidate, answers, legalMoves }: RoomView): string {
  if (rank > 1 || candidate < 4) return 'pass';
  if (legalMoves.includes('ask')) return 'ask';
  return answers[0] === 1 ? 'pass' : 'hire';
}

interface Player {
  line: Connection;
  move(readsReview?: boolean): Promise<void>;
}

async function joinRoom(url: string, code: string, name: string): Promise<Player> {
  const line = connection(url);
  let { playerKey, view } = JSON.parse(await line.send('POST', `rooms/${code}/players`, { name }));
  async function move(readsReview = true): Promise<void> {
    const { round, step } = view;
    ({ view } = JSON.parse(await line.send('POST', `rooms/${code}/moves`, { step, move: moveAt(view) }, playerKey)));
    // As the page does.
    if (readsReview && view.round > round)
      await line.send('GET', `rooms/${code}/reviews/${round}`, undefined, playerKey);
  }
  return { line, move };
}

/** Each time runs from when the move was due, so that a stall counts against every move that it holds up. */
async function playClass(players: Player[]): Promise<{ times: number[]; errors: number }> {
  const outcome = { times: [] as number[], errors: 0 };
  const start = performance.now() + 100;
  await Promise.all(
    players.map(async (player, index) => {
      for (let second = 0; second < CLASS_SECONDS; second++) {
        const due = start + 1000 * (second + index / players.length);
        await sleep(due - performance.now());
        await player.move().catch(() => outcome.errors++);
        outcome.times.push(performance.now() - due);
      }
    }),
  );
  return outcome;
}

/** Requests a second. Each worker takes its players in turn, so that none runs out of rounds. */
async function flatOut(players: Player[], act: (player: Player) => Promise<unknown>): Promise<number> {
  const end = performance.now() + 1000 * FLAT_OUT.seconds;
  let count = 0;
  const work = async (_: unknown, worker: number): Promise<void> => {
    for (let turn = worker; performance.now() < end; turn += FLAT_OUT.connections, count++)
      await act(players[turn % players.length]);
  };
  await Promise.all(Array.from({ length: FLAT_OUT.connections }, work));
  return Math.round(count / FLAT_OUT.seconds);
}

async function fullRoom(url: string): Promise<{ code: string; teacherKey: string; players: Player[] }> {
  const room = await (await fetch(`${url}api/rooms`, { method: 'POST', body: '{"rounds":100}' })).json();
  const joining = Array.from({ length: PLAYERS }, (_, index) => joinRoom(url, room.code, `Player ${index}`));
  return { ...room, players: await Promise.all(joining) };
}

async function benchClass({ url, pid, newPage }: Site): Promise<void> {
  const { code, teacherKey, players } = await fullRoom(url);
  const teacher = await newPage();
  await teacher.goto(`${url}?page=teach&room=${code}&key=${teacherKey}`);
  await teacher.getByRole('button', { name: 'Slides' }).click();
  const { times, errors } = await playClass(players);
  const latency = `median ${ms(percentile(times, 0.5))}; p99 ${ms(percentile(times, 0.99))}; ${errors} errors`;
  report(`${PLAYERS} players, a move a second, for ${CLASS_SECONDS} s`, latency);
  report("the server's memory, at most", megabytes(peakMemory(pid)));
  for (const { line } of players) line.close();
}

async function flatOutRates({ url }: Site): Promise<number[]> {
  const { players } = await fullRoom(url);
  let [empty, moves, movesAlone] = [0, 0, 0];
  // They take turns, so that a busy moment falls on both alike.
  for (let turn = 0; turn < FLAT_OUT.turns; turn++) {
    empty += (await flatOut(players, ({ line }) => line.send('GET', 'status'))) / FLAT_OUT.turns;
    moves += (await flatOut(players, (player) => player.move())) / FLAT_OUT.turns;
    movesAlone += (await flatOut(players, (player) => player.move(false))) / FLAT_OUT.turns;
  }
  for (const { line } of players) line.close();
  return [Math.round(moves), Math.round(empty), moves / empty, movesAlone / empty];
}

export async function benchRooms(): Promise<void> {
  await withSite(benchClass);
  await besideRelease(
    [
      ['flat out: moves a second', String],
      ['flat out: an empty route', String],
      ['moves as a share of the empty route', (share) => share.toFixed(2)],
      ['the same, if no review is fetched', (share) => share.toFixed(2)],
    ],
    flatOutRates,
    { runs: 3 },
  );
}
