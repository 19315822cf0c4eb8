import { beforeEach, expect, test, vi } from 'vitest';
import { dailyChallenge } from '../../src/game/daily.ts';
import { finish } from '../../src/game/work.ts';
import { costOverTime, keepsStreak, recordsOf, streakOn, trendsIn } from '../../src/ui/pages/history/figures.ts';
import { attemptsOn, newAttempt } from '../../src/ui/storage/attempts.ts';
import { entriesIn, mergeEntry } from '../../src/ui/storage/history-file.ts';
import { challengeWith, upTo } from '../helpers.ts';

beforeEach(() => {
  const values = new Map();
  vi.stubGlobal('localStorage', { getItem: (key) => values.get(key), setItem: (key, value) => values.set(key, value) });
});

test('a streak runs to today or yesterday, across a change of clocks', () => {
  const kept = (date) => ['2027-03-11', '2027-03-13', '2027-03-14', '2027-03-15'].includes(date);
  expect(['2027-03-15', '2027-03-16', '2027-03-17'].map((today) => streakOn(today, kept))).toEqual([3, 3, 0]);
});

test('only a daily finished on its day, unseen, keeps a streak', () => {
  const played = { ...newAttempt(dailyChallenge('2027-03-15'), '2027-03-15'), moves: [...'hhhhh'] };
  const changes = [{}, { day: '2027-03-16' }, { moves: ['h'] }, { replayed: [1] }];
  expect(changes.map((change) => keepsStreak({ ...played, ...change }))).toEqual([true, false, false, false]);
});

test('a deal met again is a replay, under any expert and from any device', () => {
  const attempt = (startedAt, fields, moves) => ({
    ...newAttempt(challengeWith(fields), '2027-03-15'),
    startedAt,
    moves,
  });
  const attempts = [
    attempt(2, { asks: 0, rounds: 2 }, ['h', 'h']),
    attempt(1, {}, ['h']),
    attempt(3, { candidates: 9 }, ['h']),
  ];
  expect(finish(recordsOf(attempts)).map(({ rounds }) => rounds.map(({ mark }) => mark))).toEqual([
    [null],
    ['replay', null],
    [null],
  ]);
});

test('mean cost over time, and which mistakes fade', () => {
  const rounds = upTo(20).map((round) => {
    const habit = round <= 10 ? { mistake: 'hired-too-early', cost: 0.5 } : { mistake: 'failed-to-ask', cost: 0.25 };
    return { cost: habit.cost, habits: [habit] };
  });
  expect(costOverTime(rounds).map(Object.values)).toEqual([
    [5, 0.5],
    [10, 0.5],
    [15, 0.25],
    [20, 0.25],
  ]);
  expect(trendsIn(rounds)).toEqual([
    { mistake: 'hired-too-early', earlier: expect.closeTo(0.5), lately: 0 },
    { mistake: 'failed-to-ask', earlier: 0, lately: expect.closeTo(0.25) },
  ]);
});

test('merging keeps the longer of two states, and both of two that parted ways', () => {
  const merge = (moves) => mergeEntry({ link: '?seed=merged', startedAt: 5, day: '2027-03-15', moves: [moves] });
  expect(['pp', 'ppah', 'p', 'pph', 'pph', 'aa'].map(merge)).toEqual([
    'added',
    'added',
    'known',
    'added',
    'known',
    'unreadable',
  ]);
  expect(attemptsOn('merged').map(({ moves }) => moves)).toEqual([['ppah'], ['pph']]);
});

test.each([
  ['name,link', 'foreign'],
  ['null', 'foreign'],
  ['{"kind":"best-so-far-history","v":1,"attem', 'damaged'],
  ['{"kind":"best-so-far-history","v":2}', 'future'],
])('%s is refused', (text, fault) => expect(entriesIn(text)).toBe(fault));
