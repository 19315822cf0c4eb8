import { expect, test } from 'vitest';
import { BEFORE_START, paceAfter } from '../../src/classroom/pace.ts';
import { followingPace } from '../../src/classroom/passed-for.ts';
import { debriefsOf } from '../../src/classroom/report/debrief.ts';
import { hallCount } from '../../src/classroom/report/hall.ts';
import { rankingOf } from '../../src/classroom/report/ranking.ts';
import { roomRows } from '../../src/classroom/report/room-rows.ts';
import { decisionCsv } from '../../src/classroom/report/sheets.ts';
import { finish } from '../../src/game/work.ts';
import { review } from '../../src/index.ts';
import { parseLink } from '../../src/links/result-link.ts';
import { recordsIn } from './files.ts';

const LINK = '?seed=maple&rounds=2';

function walk(press, isAnyoneChoosing, link = LINK) {
  const [{ challenge }, steps] = [parseLink(link), []];
  for (let upTo = BEFORE_START; upTo; upTo = paceAfter(challenge, upTo, press, isAnyoneChoosing)) {
    if (upTo.round === 1) steps.push(`${upTo.candidate}${upTo.decided ? ' split' : ''}`);
  }
  return steps;
}

test('skipping meets every leader and the last candidate, and never passes a leader without a split', () => {
  const leaders = review(LINK).rounds[0].relativeRanks.flatMap((rank, index) => (rank === 1 ? `${index + 1}` : []));
  expect(walk('skip', true)).toEqual(['0', ...leaders.flatMap((leader) => [leader, `${leader} split`]), '20', '21']);
  expect(walk('skip', false)).toEqual(['0', ...leaders, '20', '21']);
  expect(walk('next', true)).toHaveLength(1 + 20 + leaders.length + 1);
  expect(walk('next', true, `${LINK}&stranger=0.9,0.1`)).toHaveLength(1 + 20 * 2 + 1);
});

test('the count leaves out a late joiner, and parts earlier hires from those who are searching', () => {
  const players = ['ah,', 'ph,', 'ph,', 'app', 'ppa', 'ppap', 'ppah,', 'ppp', ','].map((moves) => ({
    moves: moves.split(','),
    passedFor: [],
  }));
  expect(hallCount(players, { round: 1, candidate: 3 })).toMatchObject({
    playing: 8,
    hires: [
      [1, 1],
      [2, 2],
    ],
    searching: 5,
    pass: 2,
    hire: 1,
    ask: 3,
  });
});

test('the split at a hard call counts first moves, and no pass that the room made', () => {
  const players = [['appah'], ['appap'], ['apph'], ['appp'], ['appp', 'ooou'], ['']].map(([moves, passedFor]) => ({
    moves: [moves],
    passedFor: passedFor ? [passedFor] : [],
  }));
  expect(hallCount(players, { round: 1, candidate: 3 }, 'app').calls).toEqual({ pass: 1, ask: 2, hire: 1 });
});

test('later splits leave out such passes too, and someone who let a choice go by is not waited for', () => {
  const players = [
    ['ppp', 'u-u'],
    ['ppp', 'u'],
    ['pp', 'u-'],
    ['pp', '-s'],
    ['pph', 'u'],
  ].map(([moves, passedFor]) => ({
    moves: [moves],
    passedFor: [passedFor],
  }));
  expect(hallCount(players, { round: 1, candidate: 3 })).toMatchObject({ searching: 5, pass: 1, hire: 1, idle: 1 });
});

test('after a hard call, the line goes to the reveal without stopping at a last candidate who cannot win', () => {
  expect(walk('skip', true, `${LINK}&calls=1`).slice(-2)).toEqual([expect.stringMatching(/^1?\d split$/), '21']);
});

test('a late joiner is listed apart, however well their one round went', () => {
  const rowOf = (name, rounds, cost) => ({
    name,
    status: 'ok',
    rounds: rounds.map((round) => ({ round, cost, winChance: 0.5 })),
  });
  expect(rankingOf([rowOf('Late', [3], 0), rowOf('Ana', [1, 2, 3], 0.1)])).toMatchObject({
    ranked: [{ row: { name: 'Ana' }, score: 80 }],
    late: [{ row: { name: 'Late' }, score: 100 }],
  });
});

test("passes made for students are in nobody's mistakes, and tests that a skip left out cost nothing", () => {
  const { challenge } = parseLink('?seed=maple&asks=5&stranger=0.9,0.1');
  const upTo = { round: 1, candidate: 21 };
  const follow = followingPace(challenge, { together: true, upTo, shown: [[1]] });
  const players = [{ id: 1, name: 'Ana', seed: 'maple', ...follow({ moves: ['p'], passedFor: [], unchosen: 0 }) }];
  const rows = finish(roomRows({ code: 'ABCDEF', challenge, together: true, state: 'open', upTo }, players));
  const { decisions } = review({ seed: 'maple', asks: 5, stranger: [0.9, 0.1], moves: 'p'.repeat(20) }).rounds[0]
    .player;
  const { relativeRanks } = review(LINK).rounds[0];
  const costAt = (isLeader) =>
    decisions.reduce((sum, { cost }, index) => sum + ((relativeRanks[index] === 1) === isLeader ? cost : 0), 0);
  expect(costAt(false)).toBeGreaterThan(0);
  expect(rows[0].rounds[0].cost).toBeCloseTo(costAt(true), 12);
  const [debrief] = finish(debriefsOf(challenge, rows));
  expect(debrief.positions.size).toBe(1);
  const moves = recordsIn(finish(decisionCsv(rows)).join(''));
  expect(moves.slice(1)).toMatchObject(Array(19).fill({ grade: 'not chosen', mistake: '' }));
  expect(moves.reduce((sum, { cost }) => sum + Number(cost), 0)).toBeCloseTo(costAt(true), 10);
});
