/** Load on one room, over loopback, bounded in time. */
import { execFile } from 'node:child_process';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import type { RoomView } from '../src/classroom/room.ts';
import { ms, percentile, report, withSite } from './measure.ts';

const PLAYERS = 1000;
const CLASS_SECONDS = 40;
const FLAT_OUT = { seconds: 5, connections: 100 };

interface Connection {
  /** Resolves to the body, and rejects unless the status is 200. */
  send(method: string, path: string, body?: object, key?: string): Promise<string>;
  close(): void;
}

/** A kept-alive connection, written by hand: Node's client is slower than the server, and would be what was measured. */
function connection(url: string): Connection {
  const socket = connect({ host: '127.0.0.1', port: Number(new URL(url).port), noDelay: true }).setEncoding('latin1');
  let received = '';
  let waiting: { resolve(body: string): void; reject(error: Error): void };
  socket.on('error', (error) => waiting.reject(error));
  socket.on('data', (chunk) => {
    received += chunk;
    const start = received.indexOf('\r\n\r\n') + 4;
    if (!(received.length - start >= Number(/content-length: (\d+)/i.exec(received)?.[1]))) return;
    if (received.startsWith('HTTP/1.1 200')) waiting.resolve(received.slice(start));
    else waiting.reject(new Error(received));
    received = '';
  });
  return {
    send: (method, path, body, key = '') =>
      new Promise((resolve, reject) => {
        waiting = { resolve, reject };
        const text = body ? JSON.stringify(body) : '';
        socket.write(
          `${method} /api/${path} HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer ${key}\r\nContent-Length: ${text.length}\r\n\r\n${text}`,
        );
      }),
    close: () => socket.destroy(),
  };
}

function moveAt({ rank, candidate, answers, legalMoves }: RoomView): string {
  if (rank > 1 || candidate < 4) return 'pass';
  if (legalMoves.includes('ask')) return 'ask';
  return answers[0] === 1 ? 'pass' : 'hire';
}

interface Player {
  line: Connection;
  move(): Promise<void>;
}

async function joinRoom(url: string, code: string, name: string): Promise<Player> {
  const line = connection(url);
  let { playerKey, view } = JSON.parse(await line.send('POST', `rooms/${code}/players`, { name }));
  async function move(): Promise<void> {
    const { round, step } = view;
    ({ view } = JSON.parse(await line.send('POST', `rooms/${code}/moves`, { step, move: moveAt(view) }, playerKey)));
    // As the page does.
    if (view.round > round) await line.send('GET', `rooms/${code}/reviews/${round}`, undefined, playerKey);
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

export const benchRooms = (): Promise<void> =>
  withSite(async ({ url, pid, newPage }) => {
    const { code, teacherKey } = await (
      await fetch(`${url}api/rooms`, { method: 'POST', body: '{"rounds":100}' })
    ).json();
    const teacher = await newPage();
    await teacher.goto(`${url}?page=teach&room=${code}&key=${teacherKey}`);
    await teacher.getByRole('button', { name: 'Debrief' }).click();
    await teacher.getByLabel('Show spoilers').check();
    const players = await Promise.all(
      Array.from({ length: PLAYERS }, (_, index) => joinRoom(url, code, `Player ${index}`)),
    );

    let memory = 0;
    const watch = setInterval(async () => {
      const { stdout } = await promisify(execFile)('ps', ['-o', 'rss=', '-p', `${pid}`]).catch(() => ({
        stdout: 'NaN',
      }));
      memory = Math.max(memory, (Number(stdout) * 1024) / 1e6);
    }, 2000);
    const { times, errors } = await playClass(players);
    const latency = `median ${ms(percentile(times, 0.5))}; p99 ${ms(percentile(times, 0.99))}; ${errors} errors`;
    report(`${PLAYERS} players, a move a second, for ${CLASS_SECONDS} s`, latency);
    report("the teacher's page then shows", await teacher.getByText('The class won').innerText());
    report("the server's memory, at most", `${memory.toFixed(0)} MB`);
    await teacher.close();

    const empty = await flatOut(players, ({ line }) => line.send('GET', 'status'));
    const moves = await flatOut(players, (player) => player.move());
    report('flat out', `${moves} moves a second; empty route ${empty}; ratio ${(moves / empty).toFixed(2)}`);
    report("the server's memory, at most, flat out", `${memory.toFixed(0)} MB`);
    clearInterval(watch);
    for (const { line } of players) line.close();
  });
