import { expect, test } from 'vitest';
import { lessonFields, lessonsFor } from '../../src/classroom/lessons/lessons.ts';
import { BEFORE_START, paceAfter } from '../../src/classroom/pace.ts';
import { wholePlayers } from '../../src/classroom/packed-player.ts';
import { afterAllTurns, afterChanges, afterJoining, newRehearsal, playedOut } from '../../src/classroom/rehearsal.ts';
import { roomRows } from '../../src/classroom/report/room-rows.ts';
import { parseChallenge } from '../../src/game/challenge.ts';
import { streamFor } from '../../src/game/chance.ts';
import { finish } from '../../src/game/work.ts';
import { parseLink } from '../../src/links/result-link.ts';
import { scoreOf } from '../../src/solver/score.ts';
import { serve } from '../command.ts';
import { upTo } from '../helpers.ts';
import { openRoom } from '../server/client.ts';

test.each(lessonsFor('homework'))('a simulated class finishes the homework "%s", with scores that differ', (lesson) => {
  const challenge = parseChallenge(lessonFields(lesson, 'homework'), () => 'maple');
  const { room, players } = finish(playedOut(challenge, upTo(30).map(String), streamFor(lesson)));
  const rows = finish(roomRows(room, players));
  const lengths = lesson === 'firm' ? [3, 4, 5] : [12];
  expect(rows.map(({ status, rounds }) => [status, rounds.length])).toEqual(
    Array(30).fill(['ok', expect.toBeOneOf(lengths)]),
  );
  expect(new Set(rows.map(({ rounds }) => scoreOf(rounds))).size).toBeGreaterThan(8);
});

test('a rehearsal records what a real room does, move for move', async () => {
  const real = await openRoom(await serve(), { together: true, calls: true, rounds: 2 });
  const { challenge } = parseLink((await real.teacher('GET')).link);
  const names = ['Ana', 'Ben', 'Idle'];
  const phones = [];
  for (const name of names) phones.push(await real.join(name));
  let rehearsal = names.reduce(afterJoining, newRehearsal(challenge, true));
  const random = streamFor('rehearsal');
  for (
    let pace = paceAfter(challenge, BEFORE_START, 'skip', true);
    pace;
    pace = paceAfter(challenge, pace, 'skip', true)
  ) {
    await real.set({ upTo: pace });
    rehearsal = afterChanges(rehearsal, { upTo: pace }, 0);
    for (const index of [0, 1]) {
      const before = rehearsal.players[index];
      const after = afterAllTurns(rehearsal.room, before, random);
      const made = after.moves[pace.round - 1] ?? '';
      const { answers } = await phones[index].view();
      // A round's first moves follow the colleague's, which end on this candidate's answers.
      const from = before.moves[pace.round - 1]?.length || made.search(/a*[ph]$/) + answers.length;
      if (after !== before) await phones[index].play(made.slice(from));
      rehearsal.players[index] = after;
    }
  }
  const progressOf = ({ number, moves, passedFor, unchosen }) => ({ number, moves, passedFor, unchosen });
  const report = await real.teacher('GET');
  const players = finish(wholePlayers({ ...report, challenge }, report.players));
  expect(rehearsal.players.map(progressOf)).toEqual(players.map(progressOf));
  expect(rehearsal.players[2].unchosen).toBeGreaterThan(0);
});
