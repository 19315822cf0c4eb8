/** What a release stored, brought up to date. test/browser/stored.test.ts has the classes that need IndexedDB. */
import { beforeEach, expect, test, vi } from 'vitest';
import { settle } from '../../src/classroom/report/settle.ts';
import { finish } from '../../src/game/work.ts';
import { levelTry } from '../../src/practice/levels.ts';
import { puzzleAt, rightMoveAt } from '../../src/practice/puzzles.ts';
import { reviewGame } from '../../src/solver/review.ts';
import { scoreIn } from '../../src/solver/score.ts';
import { migratePlayer, migratingHistory } from '../../src/ui/migrations/player.ts';
import { rulingsAbout } from '../../src/ui/migrations/rulings.ts';
import { savedAttempts } from '../../src/ui/platform/storage/all-attempts.ts';
import { attemptsOn } from '../../src/ui/platform/storage/attempts.ts';
import { oldMistakesIn } from '../../src/ui/solo/puzzles/old-mistakes.ts';
import { classOf, sample } from '../classroom/files.ts';
import { upTo } from '../helpers.ts';
import device from '../samples/v1/player-device.json';
import pinned from '../samples/v2/player-device.json';

function storageWith(values) {
  const methods = {
    getItem(key) {
      return this[key] ?? null;
    },
    setItem(key, value) {
      this[key] = value;
    },
  };
  vi.stubGlobal('localStorage', Object.assign(Object.create(methods), values));
}

beforeEach(() => storageWith(device));

const puzzlesIn = (storage) => JSON.parse(storage['best-so-far:puzzles']);

test("a player's device becomes the pinned sample of format 2, and then stays as it is", async () => {
  await migratePlayer();
  expect({ ...localStorage }).toEqual(pinned);
  await migratePlayer();
  expect({ ...localStorage }).toEqual(pinned);
  const changed = Object.keys(device).filter((key) => device[key] !== pinned[key]);
  expect(changed.filter((key) => !key.includes('career-'))).toEqual(['best-so-far:puzzles']);
});

test('every try keeps its deals, its moves and its stars', async () => {
  await migratePlayer();
  const told = finish(savedAttempts('career-')).map((attempt) => {
    const { challenge, award } = attempt;
    return [challenge.seed, scoreIn(finish(reviewGame(attempt))), challenge.level ?? award];
  });
  expect(told).toEqual([
    ['career-liar-maple', 100, 'liar'],
    ['career-board-oak', 100, 'board'],
    ['career-coin-elm', 100, { level: 'coin', stars: 3 }],
    ['career-critic-fir', 100, 'critic'],
    ['career-ash', 46, { level: 'oracle', stars: 0 }],
    ['career-yew', 100, { level: 'alone', stars: 3 }],
    ['career-box', 100, undefined],
  ]);
  expect(attemptsOn('career-board-oak')[0].challenge).toEqual(levelTry('board', 'oak'));
});

test('a streak that was going goes on, and one that had ended has ended, on a legal move', async () => {
  await migratePlayer();
  const { record, streaks } = puzzlesIn(localStorage);
  const solved = streaks.map(
    ({ seed, moves }) => moves.filter((move, at) => move === rightMoveAt(seed, at + 1)).length,
  );
  expect([record, solved]).toEqual([12, [2, 0, 4, 3, 4, 7, 12]]);
  expect(streaks.map(({ moves }) => moves.length)).toEqual(puzzlesIn(device).streaks.map(({ moves }) => moves.length));
  for (const { seed, moves } of streaks) {
    expect(finish(puzzleAt(seed, moves.length)).view.legalMoves).toContain(moves.at(-1));
  }
});

test('an ask that missed, at a puzzle that now allows none, becomes another miss', () => {
  const seed = upTo(50)
    .map(String)
    .find((each) => !finish(puzzleAt(each, 1)).view.legalMoves.includes('ask'));
  const puzzles = { streaks: [{ seed, moves: ['ask'] }] };
  const [{ moves }] = finish(migratingHistory({ isOutdated: true, entries: [], puzzles })).puzzles.streaks;
  expect([...moves, rightMoveAt(seed, 1)].sort()).toEqual(['hire', 'pass']);
});

test('mended mistakes stay mended, in whatever order their answers were stored', async () => {
  const unsorted = device['best-so-far:puzzles'].replace('|0,1|', '|1,0|');
  expect(unsorted).not.toBe(device['best-so-far:puzzles']);
  storageWith({ ...device, 'best-so-far:puzzles': unsorted });
  await migratePlayer();
  const attempts = finish(savedAttempts()).filter(({ challenge }) => !challenge.seed.startsWith('career-'));
  expect(finish(oldMistakesIn(attempts, {}))).toHaveLength(12);
  expect(finish(oldMistakesIn(attempts, puzzlesIn(localStorage).mended))).toEqual([]);
});

test('a value that cannot be migrated is left as it is, and in a file it spoils no other entry', async () => {
  const broken = { link: '?seed=career-x&rounds=2', level: 'board', mix: [{}], moves: ['h'] };
  const text = JSON.stringify({ v: 1, attempts: [broken] });
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  storageWith({ 'best-so-far:games:career-x': text });
  await migratePlayer();
  expect(localStorage['best-so-far:games:career-x']).toBe(text);
  const { entries } = finish(migratingHistory({ isOutdated: true, entries: [broken, { link: '?seed=x' }] }));
  expect(entries).toEqual([null, { link: '?seed=x' }]);
});

test.each([
  [{ 'a.csv 2 d83chojh': false }, 'ok duplicate duplicate duplicate'],
  [{ 'a.csv 2 d83chojh': false, 'b.csv 2 d83chojh': false }, 'duplicate ok duplicate duplicate'],
  [{ 'b.csv 3 gj0hld9t': true }, 'duplicate ok duplicate duplicate'],
])(
  'of a form that was collected twice, the stored verdicts %j leave the same try counting',
  async (verdicts, expected) => {
    const form = sample('second-try-short-name.csv');
    const { graded } = await classOf({ 'a.csv': form, 'b.csv': form });
    const rows = settle(graded, undefined, rulingsAbout(graded, undefined, { verdicts, matches: {}, columns: {} }));
    expect(rows.map(({ status }) => status).join(' ')).toBe(expected);
  },
);
