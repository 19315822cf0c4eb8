/** The worst case of a room that plays together: every phone is told at once, and all of them move within two seconds. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { RoomView } from '../src/classroom/room.ts';
import { IS_QUICK, megabytes, ms, percentile, type Site } from './measure.ts';
import { besideRelease, type Measure } from './release.ts';
import { type Connection, connection, watchMemory } from './room-client.ts';

const PLAYERS = 1000;
const CANDIDATES = IS_QUICK ? 4 : 15;
const THINKING_TIME = 2000;

interface Figures {
  /** When the teacher last opened a candidate. */
  openedAt: number;
  deliveries: number[];
  moves: number[];
  errors: number;
}

/** A timer may ring a little early. */
const since = (due: number): number => Math.max(0, performance.now() - due);

/** As the page does: one connection waits for the teacher, and another moves. Nobody hires, so the load never thins. */
async function phone(lines: Connection[], room: string, key: string, moment: number, figures: Figures): Promise<void> {
  const fetched = async (line: Connection, ...call: [string, string, object?]): Promise<RoomView> =>
    JSON.parse(await line.send(call[0], room + call[1], call[2], key)).view;
  async function move(view: RoomView): Promise<void> {
    const due = Math.max(performance.now(), figures.openedAt + moment);
    await sleep(due - performance.now());
    await fetched(lines[1], 'POST', '/moves', { step: view.step, move: 'pass' }).catch(() => figures.errors++);
    figures.moves.push(since(due));
  }
  for (let [after, met] = [0, 0]; met < CANDIDATES; ) {
    const view = await fetched(lines[0], 'GET', `/view?after=${after}`);
    after = view.revision;
    if (view.waiting || view.candidate === met) continue;
    met = view.candidate;
    figures.deliveries.push(performance.now() - figures.openedAt);
    void move(view);
  }
}

const spread = (times: number[]): number[] => [percentile(times, 0.5), percentile(times, 0.99)];

async function playTogether({ url, pid, newPage }: Site): Promise<number[]> {
  const teacher = connection(url);
  const { code, teacherKey } = JSON.parse(await teacher.send('POST', 'rooms', { together: true }));
  const room = `rooms/${code}`;
  const projector = await newPage({ viewport: { width: 1920, height: 1080 }, reducedMotion: 'reduce' });
  await projector.goto(`${url}?page=teach&room=${code}&key=${teacherKey}`);
  await projector.getByRole('button', { name: /^Project the/ }).click();
  await projector.getByRole('button', { name: 'Next' }).click();
  const seats = [];
  for (let index = 0; index < PLAYERS; index++) {
    const lines = [connection(url), connection(url)];
    const { playerKey } = JSON.parse(await lines[1].send('POST', `${room}/players`, { name: `Player ${index}` }));
    seats.push({ lines, playerKey });
  }
  const memory = watchMemory(pid);
  const figures: Figures = { openedAt: 0, deliveries: [], moves: [], errors: 0 };
  const phones = seats.map(({ lines, playerKey }, index) =>
    // The moments are shuffled, so that being told first does not mean moving first.
    phone(lines, room, playerKey, (THINKING_TIME * ((index * 387) % PLAYERS)) / PLAYERS, figures),
  );
  await sleep(2000);
  for (let candidate = 1; candidate <= CANDIDATES; candidate++) {
    figures.openedAt = performance.now();
    await teacher.send('PATCH', room, { upTo: { round: 1, candidate } }, teacherKey);
    while (figures.moves.length < candidate * PLAYERS) await sleep(50);
    await projector.getByText('1,000 of 1,000 have chosen').waitFor();
    await teacher.send('PATCH', room, { upTo: { round: 1, candidate, decided: true } }, teacherKey);
    await sleep(1000);
  }
  await Promise.all(phones);
  memory.stop();

  const empty = await Promise.all(
    seats.map(async ({ lines }, index) => {
      const due = performance.now() + 100 + (THINKING_TIME * index) / PLAYERS;
      await sleep(due - performance.now());
      await lines[1].send('GET', 'status');
      return since(due);
    }),
  );
  for (const line of [teacher, ...seats.flatMap(({ lines }) => lines)]) line.close();
  return [...[figures.deliveries, figures.moves, empty].flatMap(spread), figures.errors, memory.most()];
}

const TIMED = ['a new candidate reaches a phone', `${PLAYERS} moves within 2 s`, 'the same rate on an empty route'];

export const benchTogether = (): Promise<void> =>
  besideRelease(
    [
      ...TIMED.flatMap((what): Measure[] => [
        [`${what}: median`, ms],
        [`${what}: p99`, ms],
      ]),
      ['errors', String],
      ["the server's memory, at most", megabytes],
    ],
    playTogether,
    { runs: 3 },
  );
