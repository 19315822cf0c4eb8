import { expect, test } from 'vitest';
import { streamFor } from '../../src/game/chance.ts';
import { atLeader } from '../../src/game/round.ts';
import { finish } from '../../src/game/work.ts';
import { creditFor, gradeOf, mistakeIn } from '../../src/solver/judge.ts';
import { reviewGame } from '../../src/solver/review.ts';
import { solverFor } from '../../src/solver/solver.ts';
import { costOf } from '../../src/solver/values.ts';
import review from '../../src/words/en/review.json';
import { ordinal, percent, percentPair, points } from '../../src/words/format.ts';
import { castFor } from '../../src/words/names.ts';
import { explain, overspendText } from '../../src/words/review.ts';
import { shareText } from '../../src/words/share.ts';
import { challengeWith, gameBy, randomMoves, rulesWith, upTo } from '../helpers.ts';

const [YES, NO] = [0, 1];
const STRANGER = { asks: 5, stranger: '0.9,0.1' };

// biome-ignore format: one position to a line
const POSITIONS = [
  ['asked-too-early', { at: 1, move: 'ask' }, 'Even a “yes” would have made Kim only 23% likely to be the best. Passing keeps the ask.'],
  ['asked-too-early', { at: 4, left: 1, move: 'ask' }, 'With 1 ask left, asking pays from candidate 5. Here it gave 50%, against 53% for passing.'],
  ['asked-too-often', { at: 5, heard: [NO], move: 'ask', repeats: 1 }, 'After “no”, Kim was only 6% likely to be the best. Asking again gave a win chance of 66%, against 73% for moving on.'],
  ['failed-to-ask', { at: 8, move: 'hire' }, 'Asking first would have given a win chance of 75%, against 40% for hiring at once.'],
  ['failed-to-ask', { at: 8, move: 'pass' }, 'Asking first would have given a win chance of 75%, against 49% for passing.'],
  ['failed-to-ask', { at: 5, heard: [YES], move: 'hire', repeats: 1 }, 'Another opinion would have given a win chance of 77%, against 65% for hiring at once.'],
  ['asked-non-leader', { at: 5, rank: 3, move: 'ask' }, 'Kim ranked 3rd so far and could not be the best, so no answer could help.'],
  ['hired-non-leader', { at: 5, rank: 3, move: 'hire' }, 'Kim ranked 3rd so far and could not be the best. Waiting still had a chance of 58%.'],
  ['trusted-yes-too-early', { at: 1, heard: [YES], move: 'hire' }, 'After “yes”, Kim was still only 23% likely to be the best. Waiting was worth 48%.'],
  ['ignored-yes', { at: 10, heard: [YES], move: 'pass' }, 'After “yes”, Kim was 85% likely to be the best. Waiting was worth 13%.'],
  ['ignored-yes', { at: 10, heard: [NO], move: 'pass', accuracy: 0.15 }, 'After “no” (good news, from this expert), Kim was 85% likely to be the best. Waiting was worth 13%.'],
  ['obeyed-no-too-late', { at: 18, heard: [NO], move: 'pass' }, 'After “no”, Kim was still 61% likely to be the best. Waiting was worth 38%.'],
  ['ignored-no', { at: 6, heard: [NO], move: 'hire' }, 'After “no”, Kim was only 7% likely to be the best. Waiting was worth 73%.'],
  ['hired-too-early', { at: 4, left: 0, move: 'hire' }, 'Kim was only 20% likely to be the best. Waiting was worth 38%.'],
  ['waited-too-long', { at: 15, left: 0, move: 'pass' }, 'Kim was 75% likely to be the best. Waiting was worth 22%.'],
  ['good-ask', { at: 8, move: 'ask' }, 'Asking gave a win chance of 75%, against 49% for passing.'],
  ['good-hire', { at: 15, left: 0, move: 'hire' }, 'With no asks left, 75% beats the 22% of waiting.'],
  ['good-wait', { at: 2, move: 'pass' }, 'Kim was only 10% likely to be the best, and waiting was worth 63%.'],
  ['took-yes', { at: 10, heard: [YES], move: 'hire' }, 'After “yes”, Kim was 85% likely to be the best, against 13% for waiting.'],
  ['doubted-yes', { at: 2, heard: [YES], move: 'pass' }, 'Well doubted. After “yes”, Kim was still only 39% likely to be the best, against 41% for waiting.'],
  [null, { at: 1, move: 'pass' }, 'With nobody to compare with yet, the first candidate only sets the bar.'],
  ['waited-too-long', { at: 20, left: 0, move: 'pass' }, 'Kim was the best so far and the last, and so certainly the best of all.'],
  ['took-no', { at: 6, heard: [NO], move: 'pass' }, 'After “no”, Kim was down to 7%, and waiting was worth 73%.'],
  ['overruled-no', { at: 18, heard: [NO], move: 'hire' }, 'Well overruled. After “no”, Kim was still 61% likely to be the best, against 38% for waiting.'],
  ['good-test', { ...STRANGER, at: 3, rank: 2, move: 'ask' }, 'A good test. Kim could not be the best, so the answer would show how far to believe the stranger. That gave 65%, against 63% for passing.'],
  ['missed-test', { ...STRANGER, at: 6, rank: 2, move: 'pass' }, 'Kim could not be the best, and so was just the person to test the stranger on. A test would have given 57%, against 54% for passing.'],
  ['tested-too-often', { ...STRANGER, at: 5, rank: 2, tests: [NO, NO, NO], move: 'ask' }, 'With 2 asks left, one in hand was worth more than what a test would show. Testing gave 55%, against 62% for passing.'],
  ['believed-caught-out', { ...STRANGER, at: 8, tests: [YES, YES], heard: [YES], move: 'hire' }, 'The stranger had been wrong in 2 of the 2 answers that could be checked, so after “yes”, Kim was only 8% likely to be the best. Waiting was worth 80%.'],
  ['believed-caught-out', { ...STRANGER, at: 8, tests: [YES], heard: [NO], move: 'pass' }, 'The stranger had been wrong in the one answer that could be checked, so after “no”, Kim was 75% likely to be the best. Waiting was worth 19%.'],
  ['turned-round', { ...STRANGER, at: 8, tests: [YES], heard: [NO], move: 'hire' }, 'Well turned round. The stranger was more likely wrong than right, so “no” was good news: Kim was 75% likely to be the best, against 19% for waiting.'],
  ['turned-round', { ...STRANGER, at: 8, tests: [YES], heard: [YES], move: 'pass' }, 'Well turned round. The stranger was more likely wrong than right, so “yes” was bad news: Kim was down to 13%, and waiting was worth 75%.'],
  ['took-yes', { ...STRANGER, at: 8, tests: [NO], heard: [YES], move: 'hire' }, 'After “yes” (good news, on this record), Kim was 75% likely to be the best, against 19% for waiting.'],
  ['hired-too-early', { ...STRANGER, at: 4, heard: [YES], move: 'hire' }, 'Kim was only 20% likely to be the best. Waiting was worth 63%.'],
  [null, { at: 5, rank: 3, move: 'pass' }, 'Kim could not be the best, so passing was right.'],
  [null, { at: 20, rank: 3, move: 'hire' }, 'No move could win from here, so this one cost nothing.'],
  [null, { at: 20, move: 'ask' }, 'The answer could not matter, but the ask cost nothing.'],
];

test.each(POSITIONS)('%s at %j', (kind, { at, rank = 1, heard = [], tests = [], left, move, ...fields }, sentence) => {
  const rules = rulesWith(fields);
  const position = { ...atLeader(rules, at, left ?? rules.asks - heard.length - tests.length, heard, tests), rank };
  const values = solverFor(rules).valuesAt(position);
  const decision = { position, move, values, cost: costOf(values, move) };
  expect(mistakeIn(rules, decision) ?? creditFor(rules, decision)).toBe(kind);
  expect(explain(rules, decision, 'Kim')).toBe(sentence);
});

test('every kind of mistake has a position above', () => {
  expect(POSITIONS.map(([kind]) => kind)).toEqual(expect.arrayContaining(Object.keys(review.habit)));
});

test.each([
  {},
  { accuracy: 1 },
  { accuracy: 0 },
  { accuracy: 0.5 },
  { candidates: 2, asks: 100, repeats: 1 },
  { asks: 9, accuracy: 1, repeats: 1 },
  { 'if-best': '0,0.5,0.5', 'if-not': '0,1,0' },
  STRANGER,
  { stranger: '1,0' },
  { asks: 100, stranger: '1,0.5,0.5,0' },
])('any move under %j gets a whole sentence, and only a cost makes it a mistake', (fields) => {
  const game = gameBy(challengeWith({ ...fields, rounds: 100 }), randomMoves(streamFor('words')));
  for (const { rules, player } of finish(reviewGame(game))) {
    for (const decision of player.decisions) {
      expect(explain(rules, decision, 'Kim')).toMatch(/^(?!.*(NaN|undefined|null))[A-Z].*\.$/);
      expect(mistakeIn(rules, decision) !== null).toBe(decision.cost > 0);
    }
  }
});

test.each(['0.9,0.1', '0.9,0.5', '0.3,0.1'])(
  'with a stranger of %s, no ask is called pointless, and news goes by the record',
  (stranger) => {
    const game = gameBy(challengeWith({ asks: 5, stranger, rounds: 100 }), randomMoves(streamFor('news')));
    const told = finish(reviewGame(game)).flatMap(({ rules, player }) =>
      player.decisions.map((decision) => ({ ...decision, text: explain(rules, decision, 'Kim') })),
    );
    expect(told.filter(({ text }) => /no answer could help|could not matter|Even a/.test(text))).toEqual([]);
    const news = told.filter(({ text }) => /(good|bad) news/.test(text));
    expect(news.length).toBeGreaterThan(10);
    expect(
      news.filter(({ text, values, position }) => text.includes('good news') !== values.hire > position.candidate / 20),
    ).toEqual([]);
  },
);

test('grades', () => {
  expect([0, 1e-9, 0.029, 0.03, 0.119, 0.12].map(gradeOf).join(' ')).toBe('best slip slip mistake mistake blunder');
});

test('a cost over the whole chance is explained', () => {
  expect(overspendText(1.3, 0.63)).toContain('luck raises the chance');
  expect(overspendText(0.63, 0.63)).toBeNull();
});

test('a doubt is never rounded into a certainty, nor two chances into one', () => {
  expect([0, 1e-5, 0.6262, 0.99999, 1].map((chance) => percent(chance))).toEqual([
    '0.0%',
    '<0.1%',
    '62.6%',
    '>99.9%',
    '100.0%',
  ]);
  expect(percentPair(0.99, 0.997)).toEqual(['99.0%', '99.7%']);
  expect(percentPair(0.501, 0.499)).toEqual(['50.1%', '49.9%']);
  expect(points(1.234)).toBe('123.4');
  expect([1, 2, 3, 11, 12, 13, 21, 112, 1000].map(ordinal).join(' ')).toBe(
    '1st 2nd 3rd 11th 12th 13th 21st 112th 1,000th',
  );
});

test('a thousand candidates have a thousand names', () => {
  expect(new Set(upTo(1000).map(castFor('key', 1000).nameOf)).size).toBe(1000);
});

test('the lines to paste hold no position or rank', () => {
  const game = { challenge: challengeWith({ rounds: 2 }), moves: ['pppappppppppah', 'h'], coached: [], replayed: [] };
  expect(shareText({ ...game, replayed: [1] }, finish(reviewGame(game)))).toContain('out of 100 (replay)');
  expect(shareText(game, finish(reviewGame(game))).split('\n')).toEqual([
    'Best So Far',
    'My choices scored 54 out of 100',
    '🟩🟥 how well I chose',
    '⭐➖ hired the best: 1 of 2',
    'Can you choose better?',
  ]);
});
