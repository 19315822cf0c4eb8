import { beforeEach, expect, test, vi } from 'vitest';
import { dailyRounds } from '../../src/game/daily.ts';
import { finish } from '../../src/game/work.ts';
import { attemptsOn, newAttempt, saveAttempt, seenElsewhere } from '../../src/ui/platform/storage/attempts.ts';
import { contentsOf, mergeEntry } from '../../src/ui/platform/storage/history-file.ts';
import { keepsStreak, movesByRules, pastGamesOf, scoreTrend, streakOn } from '../../src/ui/solo/history/figures.ts';
import { oldMistakesIn } from '../../src/ui/solo/puzzles/old-mistakes.ts';
import { challengeWith, gameBy, upTo } from '../helpers.ts';

beforeEach(() => {
  const values = new Map();
  vi.stubGlobal('localStorage', { getItem: (key) => values.get(key), setItem: (key, value) => values.set(key, value) });
});

test('a streak runs to today or yesterday, across a change of clocks', () => {
  const kept = (date) => ['2027-03-11', '2027-03-13', '2027-03-14', '2027-03-15'].includes(date);
  expect(['2027-03-15', '2027-03-16', '2027-03-17'].map((today) => streakOn(today, kept))).toEqual([3, 3, 0]);
});

test('only a daily finished on its day, unseen, keeps a streak', () => {
  const played = { ...newAttempt(dailyRounds('2027-03-15'), '2027-03-15'), moves: [...'hhhhh'] };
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
  expect(finish(pastGamesOf(attempts)).map(({ rounds }) => rounds.map(({ mark }) => mark))).toEqual([
    [null],
    ['replay', null],
    [null],
  ]);
});

test('on a shared computer, a second student has not seen the exercise, but the first one has', () => {
  const attempts = ['Ana', 'Ben', 'ana'].map((name, startedAt) => ({
    ...newAttempt(challengeWith({ exercise: 'Week 3' }), '2027-03-15'),
    name,
    startedAt,
    moves: ['h'],
  }));
  expect(finish(pastGamesOf(attempts)).map(({ rounds }) => rounds[0].mark)).toEqual([null, null, 'replay']);
  saveAttempt(attempts[0]);
  expect(attempts.slice(1).map((attempt) => seenElsewhere(attempt, 1))).toEqual([false, true]);
});

test("the score's trend", () => {
  const rounds = upTo(20).map((round) => ({ cost: round <= 10 ? 0.5 : 0.25, winChance: 0.625 }));
  const trend = scoreTrend(rounds);
  expect([1, 10, 15, 20].map((round) => trend[round - 1])).toEqual([
    { round: 1, score: 20 },
    { round: 10, score: 20 },
    { round: 15, score: 40 },
    { round: 20, score: 60 },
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
    expect.objectContaining({ code: 'moves.askedAlready' }),
  ]);
  expect(attemptsOn('merged').map(({ moves }) => moves)).toEqual([['ppah'], ['pph']]);
});

test.each([
  ['name,link', 'foreign'],
  ['null', 'foreign'],
  ['\r\n', 'empty'],
  ['{"kind":"best-so-far-history","v":1,"attem', 'damaged'],
  ['{"kind":"best-so-far-history","v":3}', 'future'],
])('%s is refused', (text, fault) => expect(contentsOf(text)).toBe(fault));

test('a history that was pasted into a message is read', () => {
  const message = 'Here it is:\n```json\n{"kind":"best-so-far-history","v":1,"attempts":[{"moves":["h"]}]}\n```\n';
  expect(contentsOf(message)).toEqual({ isOutdated: true, entries: [{ moves: ['h'] }] });
});

test('a mistake comes back once, until it is mended, and again if it is made again', () => {
  const attempt = (startedAt, fields, moves) => ({
    ...newAttempt(challengeWith(fields), '2027-03-15'),
    startedAt,
    moves,
  });
  const held = attempt(3, { exercise: 'Held', reviews: 'end', asks: 1, rounds: 2 }, ['h']);
  const attempts = [attempt(1, {}, ['h']), attempt(2, { seed: 'oak' }, ['h']), held];
  const [mistake, ...others] = finish(oldMistakesIn(attempts, {}));
  expect(others).toEqual([]);
  expect(mistake).toMatchObject({
    key: 'candidates=20&asks=3&accuracy=0.85|1|1|3||',
    view: { candidate: 1 },
  });
  expect(finish(oldMistakesIn(attempts, { [mistake.key]: 5 }))).toEqual([]);
  expect(finish(oldMistakesIn([...attempts, attempt(6, { seed: 'elm' }, ['h'])], { [mistake.key]: 5 }))).toHaveLength(
    1,
  );
});

test('History offers the rule that its moves tell most about, though other rules were played last', () => {
  const lookThenLeap = ({ rank, candidate }) => (rank === 1 && candidate > 7 ? 'hire' : 'pass');
  const attempts = [{ asks: 0, rounds: 40 }, { candidates: 30 }].map((fields, startedAt) => {
    const { challenge, moves } = gameBy(challengeWith(fields), lookThenLeap);
    return { ...newAttempt(challenge, '2027-03-15'), startedAt, moves };
  });
  const rounds = finish(pastGamesOf(attempts)).flatMap((game) => game.rounds);
  expect(movesByRules(rounds).map(({ rules }) => rules.asks)).toEqual([0]);
});

test("a duel's entry keeps the friend's link, which can only be one of the game's", () => {
  const rival = '?v=1&check=cvhraatv&seed=maple&rounds=1&name=Sam&moves=91';
  const entry = { link: '?v=1&seed=maple&rounds=1', startedAt: 1, day: '2026-12-31', moves: ['h'] };
  expect([mergeEntry(entry), mergeEntry({ ...entry, rival }), mergeEntry(entry)]).toEqual(['added', 'known', 'known']);
  expect(attemptsOn('maple')).toMatchObject([{ rival }]);
  expect(mergeEntry({ ...entry, rival: 'https://elsewhere.example/' })).toBeInstanceOf(Error);
});
