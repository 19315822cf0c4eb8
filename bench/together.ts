/** The worst case of a room that plays together: every phone is told at once, and all of them answer within two seconds. */
import { setTimeout as sleep } from 'node:timers/promises';
import { lessonFields } from '../src/classroom/lessons/lessons.ts';
import type { QuestionName } from '../src/classroom/lessons/questions.ts';
import type { RoomView } from '../src/classroom/room.ts';
import type { Changes } from '../src/classroom/settings.ts';
import { IS_QUICK, megabytes, ms, percentile, report, type Site, withSite } from './measure.ts';
import { besideRelease, type Measure } from './release.ts';
import { type Connection, connection, peakMemory } from './room-client.ts';

const PLAYERS = 1000;
const CANDIDATES = IS_QUICK ? 4 : 15;
const THINKING_TIME = 2000;

/** Something that the teacher opens, everyone answers, and the teacher closes. */
interface Turn {
  opening: Changes;
  isOpenIn(view: RoomView): boolean;
  answer(view: RoomView): [route: string, body: object];
  closing: Changes;
  /** What the projector says once everyone has answered. */
  count?: string;
}

/** Nobody hires, so the load never thins. */
const candidateTurn = (candidate: number): Turn => ({
  opening: { upTo: { round: 1, candidate } },
  isOpenIn: (view) => !view.waiting && view.candidate === candidate,
  answer: ({ step }) => ['/moves', { step, move: 'pass' }],
  closing: { upTo: { round: 1, candidate, decided: true } },
  count: '1,000 of 1,000 have chosen',
});

const guessTurn = (name: QuestionName): Turn => ({
  opening: { question: { name, isAnswered: false } },
  isOpenIn: ({ question }) => question?.name === name,
  answer: () => ['/guesses', { question: name, guess: 7 }],
  closing: { question: { name, isAnswered: true } },
});

interface Figures {
  /** When the teacher last opened a turn. */
  openedAt: number;
  deliveries: number[];
  moves: number[];
  errors: number;
}

/** A timer may ring a little early. */
const since = (due: number): number => Math.max(0, performance.now() - due);

/** As the page does: one connection waits for the teacher, and another answers. */
async function phone(
  lines: Connection[],
  room: string,
  key: string,
  moment: number,
  turns: Turn[],
  figures: Figures,
): Promise<void> {
  const fetched = async (line: Connection, ...call: [string, string, object?]): Promise<RoomView> =>
    JSON.parse(await line.send(call[0], room + call[1], call[2], key)).view;
  async function move(turn: Turn, view: RoomView): Promise<void> {
    const due = Math.max(performance.now(), figures.openedAt + moment);
    await sleep(due - performance.now());
    await fetched(lines[1], 'POST', ...turn.answer(view)).catch(() => figures.errors++);
    figures.moves.push(since(due));
  }
  for (let [after, met] = [0, 0]; met < turns.length; ) {
    const view = await fetched(lines[0], 'GET', `/view?after=${after}`);
    after = view.revision;
    if (!turns[met].isOpenIn(view)) continue;
    figures.deliveries.push(performance.now() - figures.openedAt);
    void move(turns[met++], view);
  }
}

const spread = (times: number[]): number[] => [percentile(times, 0.5), percentile(times, 0.99)];

async function playTogether({ url, pid, newPage }: Site, rules: object, turns: Turn[]): Promise<number[]> {
  const teacher = connection(url);
  const { code, teacherKey } = JSON.parse(await teacher.send('POST', 'rooms', { ...rules, together: true }));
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
  const figures: Figures = { openedAt: 0, deliveries: [], moves: [], errors: 0 };
  const phones = seats.map(({ lines, playerKey }, index) =>
    // The moments are shuffled, so that being told first does not mean moving first.
    phone(lines, room, playerKey, (THINKING_TIME * ((index * 387) % PLAYERS)) / PLAYERS, turns, figures),
  );
  await sleep(2000);
  for (const [index, { opening, closing, count }] of turns.entries()) {
    figures.openedAt = performance.now();
    await teacher.send('PATCH', room, opening, teacherKey);
    while (figures.moves.length < (index + 1) * PLAYERS) await sleep(50);
    if (count) await projector.getByText(count).waitFor();
    await teacher.send('PATCH', room, closing, teacherKey);
    await sleep(1000);
  }
  await Promise.all(phones);

  const empty = await Promise.all(
    seats.map(async ({ lines }, index) => {
      const due = performance.now() + 100 + (THINKING_TIME * index) / PLAYERS;
      await sleep(due - performance.now());
      await lines[1].send('GET', 'status');
      return since(due);
    }),
  );
  for (const line of [teacher, ...seats.flatMap(({ lines }) => lines)]) line.close();
  return [...[figures.deliveries, figures.moves, empty].flatMap(spread), figures.errors, peakMemory(pid)];
}

const TIMED = ['a press reaches a phone', `${PLAYERS} answers within 2 s`, 'the same rate on an empty route'];

const MEASURES: Measure[] = [
  ...TIMED.flatMap((what): Measure[] => [
    [`${what}: median`, ms],
    [`${what}: p99`, ms],
  ]),
  ['errors', String],
  ["the server's memory, at most", megabytes],
];

export function benchTogether(): Promise<void> {
  const turns = Array.from({ length: CANDIDATES }, (_, index) => candidateTurn(index + 1));
  return besideRelease(MEASURES, (site) => playTogether(site, {}, turns), { runs: 3 });
}

/** These are the lecture's questions that take a number. The release has none, so the baseline is the empty route. */
export async function benchGuesses(): Promise<void> {
  const turns = (['leap', 'earlyYes', 'oneAsk', 'flats', 'fakes'] as const).map(guessTurn);
  const figures = await withSite((site) => playTogether(site, lessonFields('lecture', 'together'), turns));
  for (const [index, [what, format]] of MEASURES.entries()) report(what, format(figures[index]));
}
