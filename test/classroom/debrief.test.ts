import { expect, test } from 'vitest';
import { costliest, gatherDebriefs } from '../../src/classroom/debrief.ts';
import { simulatedClassCsv } from '../../src/classroom/sample.ts';
import { standingsIn } from '../../src/classroom/standings.ts';
import { challengeWith } from '../helpers.ts';
import { rowsIn } from './files.ts';
import { CHALLENGE, linkOf, meanCost, STUDENTS } from './small-class.ts';

function debriefsOf(challenge, rows) {
  const { debriefs, steps } = gatherDebriefs(challenge, rows);
  Array.from(steps);
  return debriefs;
}

const near = (value) => expect.closeTo(value, 12);
// Ben's second hand-in is a duplicate, and must change no figure.
const rows = await rowsIn([...Object.keys(STUDENTS), 'Ben'].map((student) => linkOf(student)).join('\n'), 'chat.txt');
const [debrief] = debriefsOf(CHALLENGE, rows);

test('wins, beside the solver on the same deals', () => {
  expect(debrief).toMatchObject({ rounds: 8, winChance: near(7 / 12), class: { wins: 4 }, solver: { wins: 8 } });
});

test('when they hired a leader, and when they first asked', () => {
  expect(debrief.class).toMatchObject({ hires: [2, 1, 3, 1], firstAsks: [2, 1, 1, 0] });
  expect(debrief.solver).toMatchObject({ hires: [0, 0, 4, 4], firstAsks: [0, 4, 0, 0] });
  // Dee's hire of a non-leader was too early as well.
  expect(debrief).toMatchObject({ tooEarly: 3, tooLate: 2 });
});

test('what they did after each answer, and what it was worth', () => {
  expect(debrief.responses.filter(({ times }) => times > 0)).toEqual([
    { answer: 0, late: true, times: 1, hires: 1, rightToHire: 1, worth: near(12 / 13) },
    { answer: 1, late: false, times: 3, hires: 1, rightToHire: 0, worth: near(1 / 5 + 2 / 13) },
  ]);
});

test('the three costliest decisions', () => {
  expect(costliest(debrief, 3)).toMatchObject([
    { cost: near(7 / 30 + 3 / 10), moves: { pass: 1, ask: 1, hire: 1 }, example: { round: 1, view: { candidate: 2 } } },
    { cost: near(19 / 39), moves: { pass: 0, ask: 0, hire: 1 }, example: { round: 2, view: { answers: [1] } } },
    { cost: near(1 / 3 + 1 / 60), moves: { pass: 2, ask: 1, hire: 1 }, example: { round: 2, view: { answers: [] } } },
  ]);
});

test('cost round by round', () => {
  expect(debrief.byRound).toEqual([
    { rounds: 4, cost: near(19 / 30) },
    { rounds: 4, cost: near(3 / 5 + 19 / 39) },
  ]);
});

test('the ranking by cost, beside the ranking by wins', () => {
  expect(standingsIn(rows, debrief)).toMatchObject([
    { row: { name: 'Ana' }, costRank: 1, winsRank: 1, cost: 0, luck: near(5 / 12) },
    { row: { name: 'Dee' }, costRank: 2, winsRank: 2, cost: near(meanCost('Dee')) },
    { row: { name: 'Ben' }, costRank: 3, winsRank: 4, cost: near(17 / 60), luck: near(17 / 60 - 7 / 12) },
    { row: { name: 'Cy' }, costRank: 4, winsRank: 2, cost: near(meanCost('Cy')) },
  ]);
});

test('the two halves of an exercise are never pooled', async () => {
  const challenge = challengeWith({ asks: 0, 'then-asks': 3, rounds: 5, own: 1 });
  expect(debriefsOf(challenge, await rowsIn(simulatedClassCsv(challenge, 10)))).toMatchObject([
    { rounds: 30, rules: { asks: 0 }, winChance: expect.closeTo(0.3842, 4) },
    { rounds: 20, rules: { asks: 3 }, winChance: expect.closeTo(0.6262, 4) },
  ]);
});
