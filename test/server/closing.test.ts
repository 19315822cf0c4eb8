/** What a room marks when it closes, and what it keeps from one computer, or one start, to the next. */
import { expect, test } from 'vitest';
import { shortOnClosing } from '../../src/classroom/counted-rounds.ts';
import { markFor } from '../../src/classroom/report/marks.ts';
import { roomRows } from '../../src/classroom/report/room-rows.ts';
import { finish } from '../../src/game/work.ts';
import { parseLink } from '../../src/links/result-link.ts';
import { notesText } from '../../src/words/hand-ins.ts';
import { runJson, serve } from '../command.ts';
import { openRoom } from './client.ts';

const server = await serve();

/** Closes the room. Returns what its dialog said beforehand, and then the marks out of 8 and the notes. */
async function closed(room) {
  const reportOf = async () => {
    const report = await room.teacher('GET');
    return { ...report, challenge: parseLink(report.link).challenge };
  };
  const before = await reportOf();
  await room.set({ state: 'closed' });
  const after = await reportOf();
  const rows = finish(roomRows(after, after.players));
  const marks = rows.map((row) => markFor(row, { by: 'completion', outOf: 8, noneAt: 1 }));
  return { promised: shortOnClosing(before, before.players), marks, notes: rows.map(notesText) };
}

async function classWith(room, ...roundsPlayed) {
  const players = [];
  for (const rounds of roundsPlayed) {
    players.push(await room.join(`Played ${rounds}`));
    await players.at(-1).play('h'.repeat(rounds));
  }
  return players;
}

test('someone with 7 of 8 rounds gets that share, and a note', async () => {
  const room = await openRoom(server, { rounds: 8 });
  const [, seven] = await classWith(room, 8, 7, 0);
  expect(await closed(room)).toEqual({
    promised: { partly: 1, wholly: 1 },
    marks: [8, 7, null],
    notes: ['', expect.stringContaining('7 of 8 rounds'), expect.stringContaining('no move')],
  });
  expect(await seven.view()).toMatchObject({ roundsDue: 8, roundsCounted: 7 });
});

test.each([
  ['no limit', null, [1, 8], [1, 8], 8],
  ['a limit of four rounds', { round: 5, candidate: 0 }, [1, 4], [2, 8], 4],
])('"Nothing yet" after %s changes no mark', async (_, upTo, played, marks, roundsDue) => {
  const room = await openRoom(server, { rounds: 8 });
  await room.set({ upTo });
  const [first] = await classWith(room, ...played);
  await room.open(1, 0);
  await room.set({ joining: false });
  expect(await closed(room)).toMatchObject({ promised: { partly: 1, wholly: 0 }, marks });
  expect(await first.view()).toMatchObject({ roundsDue, roundsCounted: 1 });
});

test('a limit that comes late takes no round from whoever is past it, and no mark from those whom it holds', async () => {
  const room = await openRoom(server, { rounds: 8 });
  const [quick] = await classWith(room, 5, 2);
  await room.open(3, 0);
  expect(await closed(room)).toMatchObject({ promised: { partly: 0, wholly: 0 }, marks: [8, 8] });
  expect((await quick.view()).roundsCounted).toBe(5);
});

test('a call that was missed in a round that is then dropped is not in the note', async () => {
  const room = await openRoom(server, { together: true, rounds: 2 });
  const ana = await room.join('Ana');
  await room.open(1, 1);
  await ana.play('h');
  await room.open(2, 1, true);
  expect((await ana.view()).unchosen).toBe(1);
  expect(await closed(room)).toMatchObject({ marks: [8], notes: [''] });
});

test.each([false, true])(
  'a pass that comes after the split is refused, as a hire is (hard calls: %s)',
  async (calls) => {
    const room = await openRoom(server, { together: true, calls });
    const [early, late] = [await room.join('Early'), await room.join('Late')];
    const candidate = runJson('review', (await room.teacher('GET')).link).rounds[0].solver.decisions[0].candidate;
    await room.open(1, candidate);
    await early.move(0, 'pass');
    await room.open(1, candidate, true);
    const replies = [await early.move(0, 'pass'), await late.move(0, 'pass'), await late.move(0, 'hire')];
    expect(replies.map(({ status }) => status)).toEqual([200, 409, 409]);
  },
);

test('a choice whose reason has been shown cannot be reopened', async () => {
  const room = await openRoom(server, { together: true });
  await room.open(1, 1, true);
  await room.set({ upTo: { round: 1, candidate: 1, decided: true, explained: true } });
  const statuses = [await room.open(1, 1), await room.open(1, 1, true), await room.open(1, 2)].map(
    ({ status }) => status,
  );
  expect(statuses).toEqual([409, 409, 200]);
});

test('a room keeps its name, date and marking, and shows them to no player', async () => {
  const [before, room] = [Date.now(), await openRoom(server)];
  const marking = { by: 'score', noneAt: '50', outOf: '2.5' };
  await room.set({ name: ' Monday\ngroup ' });
  await room.set({ marking });
  const report = await room.teacher('GET');
  expect(report).toMatchObject({ name: 'Monday group', marking, openedAt: expect.toSatisfy((at) => at >= before) });
  expect((await room.join('Ana')).joined.text).not.toMatch(/Monday|outOf/);
  expect((await room.set({ name: 'x'.repeat(81) })).status).toBe(400);
});

test('a timer starts again when the server does', async () => {
  const own = await serve();
  const room = await openRoom(own, { together: true });
  await room.set({ upTo: { round: 1, candidate: 1 }, seconds: 30 });
  await own.kill();
  const restartedAt = Date.now();
  Object.assign(own, await serve({ data: own.data }));
  expect((await room.teacher('GET')).endsAt).toBeGreaterThanOrEqual(restartedAt + 30_000);
});
