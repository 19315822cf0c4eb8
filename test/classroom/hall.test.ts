import { expect, test } from 'vitest';
import { BEFORE_START, paceAfter } from '../../src/classroom/pace.ts';
import { hallCount } from '../../src/classroom/report/hall.ts';
import { rankingOf } from '../../src/classroom/report/ranking.ts';
import { review } from '../../src/index.ts';
import { parseLink } from '../../src/links/link.ts';

const LINK = '?seed=maple&rounds=2';

function walk(isSkip, isAnyoneChoosing) {
  const [{ challenge }, steps] = [parseLink(LINK), []];
  for (let upTo = BEFORE_START; upTo; upTo = paceAfter(challenge, upTo, isSkip, isAnyoneChoosing)) {
    if (upTo.round === 1) steps.push(`${upTo.candidate}${upTo.decided ? ' split' : ''}`);
  }
  return steps;
}

test('skipping meets every leader and the last candidate, and never passes a leader without a split', () => {
  const leaders = review(LINK).rounds[0].relativeRanks.flatMap((rank, index) => (rank === 1 ? `${index + 1}` : []));
  expect(walk(true, true)).toEqual(['0', ...leaders.flatMap((leader) => [leader, `${leader} split`]), '20', '21']);
  expect(walk(true, false)).toEqual(['0', ...leaders, '20', '21']);
  expect(walk(false, true)).toHaveLength(1 + 20 * 2 + 1);
});

test('the count leaves out a late joiner, and parts earlier hires from those who are choosing', () => {
  const players = ['ah,', 'ph,', 'ph,', 'app', 'ppa', 'ppap', 'ppah,', 'ppp', ','].map((moves) => ({
    moves: moves.split(','),
  }));
  expect(hallCount(players, { round: 1, candidate: 3 })).toEqual({
    playing: 8,
    hires: [
      [1, 1],
      [2, 2],
    ],
    choosing: 5,
    pass: 2,
    hire: 1,
    ask: 3,
  });
});

test('a late joiner is ranked by the share of their own rounds that they won', () => {
  const rowOf = (name, wins) => ({ name, status: 'ok', rounds: wins.map(([round, won]) => ({ round, won, cost: 0 })) });
  const rows = [
    rowOf('Ana', [
      [1, true],
      [2, true],
      [3, false],
    ]),
    rowOf('Late', [[3, true]]),
  ];
  const order = (lastRound) => rankingOf(rows, { firstRound: 1, lastRound, winChance: 0.5 }).map(({ row }) => row.name);
  expect([order(3), order(2)]).toEqual([['Late', 'Ana'], ['Ana']]);
});
