import { expect, test } from 'vitest';
import { streamFor } from '../../src/game/chance.ts';
import { dailyCalls } from '../../src/game/daily.ts';
import { finish } from '../../src/game/work.ts';
import { gradeOf, isRightCall } from '../../src/solver/grade.ts';
import { reviewGame } from '../../src/solver/review.ts';
import { scoreIn } from '../../src/solver/score.ts';
import { solverFor } from '../../src/solver/solver.ts';
import { solverMove } from '../../src/solver/values.ts';
import { costText, percent } from '../../src/words/figures.ts';
import { ordinal } from '../../src/words/format.ts';
import { castFor } from '../../src/words/names.ts';
import { nextStarText } from '../../src/words/practice-words.ts';
import { digitsFor } from '../../src/words/reason.ts';
import { hireHeadline } from '../../src/words/result.ts';
import { overspendText } from '../../src/words/review.ts';
import { shareText } from '../../src/words/share.ts';
import { challengeWith, gameBy, rulesWith, upTo } from '../helpers.ts';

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
  const between = (pass, hire) => digitsFor({ pass, hire });
  expect([between(0.99, 0.997), between(0.501, 0.499), between(0.6, 0.4)]).toEqual([1, 1, 0]);
  expect(costText(1.234)).toBe('123.4');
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
    '🟩🟥',
    'Can you choose better?',
  ]);
});

test('where second wins, the headline says why the best does not', () => {
  const review = { rules: rulesWith({ goal: 'second' }), trueRanks: [4, 1, 2, 3] };
  const said = (hired) => hireHeadline({ is: 'you' }, { ...review, player: { hired, won: hired === 3 } });
  expect([2, 3, 4].map(said)).toEqual(['Too good to win!', 'You hired a winner!', 'You hired the 3rd best.']);
});

/** A daily by someone who slips in about one move of four, if the candidate is among the top two. */
function dailyWithSlips(day) {
  const random = streamFor(`slips ${day}`);
  const choose = (position, rules) =>
    position.rank <= 2 && random() < 0.25 ? position.legalMoves.at(-2) : solverMove(solverFor(rules), position);
  const game = gameBy(dailyCalls(`2027-03-${10 + day}`), choose);
  return { game, reviews: finish(reviewGame(game)) };
}

test('a daily is shared as the calls got right, and one row of squares', () => {
  const { game, reviews } = upTo(20)
    .map(dailyWithSlips)
    .find((each) => each.reviews.filter(isRightCall).length === 3);
  const squares = reviews.map((review) => (isRightCall(review) ? '🟩' : '🟥')).join('');
  expect(shareText(game, reviews).split('\n').slice(1)).toEqual(['3 of 5 calls right', squares]);
});

test('the next star never asks for a score that the player has', () => {
  const tries = upTo(20).map((day) => dailyWithSlips(day).reviews);
  const asked = tries.map((reviews) => [scoreIn(reviews), nextStarText(reviews).match(/score of (\d+)/)?.[1]]);
  expect(asked.filter(([score, needed]) => score >= Number(needed))).toEqual([]);
  expect(tries.map(nextStarText)).toContainEqual(expect.stringMatching(/^The next star takes \d\.$/));
});
