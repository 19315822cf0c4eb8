/** How long a move in one room waits while another room does the heaviest things that it may. */
import { setTimeout as sleep } from 'node:timers/promises';
import { megabytes, ms, type Site, timeOf } from './measure.ts';
import { besideRelease } from './release.ts';
import { connection, peakMemory } from './room-client.ts';

/** Of some ninety kinds of rules at the server's limit, these have the slowest search for hard calls. */
const HEAVY_CALLS = {
  ...{ calls: true, rounds: 6, candidates: 100, goal: 'top-5', asks: 2, repeats: true },
  ifBest: [0.16, 0.15, 0.14, 0.13, 0.12, 0.11, 0.1, 0.09],
  ifNot: [0.02, 0.05, 0.11, 0.12, 0.14, 0.13, 0.16, 0.27],
};
const LONG_LINES = { together: true, candidates: 1000, rounds: 15 };
const PLAYERS = 2000;

/** A player in a room of their own moves every 10 ms. Returns their longest wait while `work` goes on. */
async function longestWaitDuring(url: string, work: () => Promise<unknown>): Promise<number> {
  const line = connection(url);
  const { code } = JSON.parse(await line.send('POST', 'rooms', { candidates: 100, rounds: 100 }));
  const { playerKey } = JSON.parse(await line.send('POST', `rooms/${code}/players`, { name: 'Bystander' }));
  const move = (step: number): Promise<string> =>
    line.send('POST', `rooms/${code}/moves`, { step, move: 'pass' }, playerKey);
  await move(0);
  let [longest, isDone] = [0, false];
  const working = work().finally(() => {
    isDone = true;
  });
  for (let step = 1; !isDone; step++) {
    longest = Math.max(longest, await timeOf(() => move(step)));
    await sleep(10);
  }
  await working;
  line.close();
  return longest;
}

async function crowd({ url, pid }: Site): Promise<number[]> {
  const teacher = connection(url);
  const opening = await longestWaitDuring(url, () => teacher.send('POST', 'rooms', HEAVY_CALLS));

  const { code, teacherKey } = JSON.parse(await teacher.send('POST', 'rooms', LONG_LINES));
  const room = `rooms/${code}`;
  const phones = [];
  for (let index = 0; index < PLAYERS; index++) {
    const line = connection(url);
    const { playerKey } = JSON.parse(await line.send('POST', `${room}/players`, { name: `Player ${index}` }));
    phones.push({ line, playerKey });
  }
  const told = phones.map(({ line, playerKey }) => line.send('GET', `${room}/view?after=0`, undefined, playerKey));
  await sleep(500);
  let [jumpTime, reply] = [0, ''];
  const jumping = await longestWaitDuring(url, async () => {
    jumpTime = await timeOf(async () => {
      await teacher.send('PATCH', room, { upTo: { round: 15, candidate: 1000 } }, teacherKey);
      await Promise.all(told);
    });
    reply = await teacher.send('GET', room, undefined, teacherKey);
  });
  const memory = peakMemory(pid);
  const exporting = await longestWaitDuring(url, () =>
    teacher.send('GET', `${room}/results.csv`, undefined, teacherKey),
  );
  for (const { line } of [{ line: teacher }, ...phones]) line.close();
  return [opening, jumping, jumpTime, reply.length, memory, exporting];
}

export const benchCrowding = (): Promise<void> =>
  besideRelease(
    [
      ['longest wait while a room of hard calls opens', ms],
      [`longest wait while ${PLAYERS} jump 15 long rounds`, ms],
      ['until all of those phones are told', ms],
      ["the teacher's next report", megabytes],
      ["the server's memory, at most", megabytes],
      ['longest wait while that room is graded', ms],
    ],
    crowd,
  );
