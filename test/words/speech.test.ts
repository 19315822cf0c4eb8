import { describe, expect, test } from 'vitest';
import { streamFor } from '../../src/game/chance.ts';
import { finish } from '../../src/game/work.ts';
import { routineMove } from '../../src/practice/routine.ts';
import { reviewGame, reviewRound } from '../../src/solver/review.ts';
import { scoreIn } from '../../src/solver/score.ts';
import { solverFor } from '../../src/solver/solver.ts';
import { turningPointOf } from '../../src/solver/turning-point.ts';
import { solverMove } from '../../src/solver/values.ts';
import speech from '../../src/words/en/speech.json';
import { verdictText } from '../../src/words/review.ts';
import { speechAfter } from '../../src/words/speech.ts';
import { challengeWith, gameBy, randomMoves, rulesWith, scriptedDeal, upTo } from '../helpers.ts';

const [YES, NO] = [0, 1];
const castWith = (key) => ({ key, size: 0, nameOf: () => 'Kim' });
const said = (review, key) => speechAfter(review, turningPointOf(review), castWith(key));

/** Ten candidates, of whom those listed are leaders, and the last of those the best. */
function reviewOf(fields, leaders, moves, answers) {
  const others = upTo(10).slice(leaders.length);
  const trueRanks = upTo(10).map((at) =>
    leaders.includes(at) ? leaders.length - leaders.indexOf(at) : others.shift(),
  );
  const solver = solverFor(rulesWith({ candidates: 10, ...fields }));
  return reviewRound(solver, scriptedDeal(trueRanks, answers), moves, {});
}

// biome-ignore format: one round to a line
test.each([
  ['the best came first', { asks: 0 }, [1], 'pppppppppp', [], 'Every move right', /first/],
  ['a good hire that lost', { asks: 0 }, [1, 6, 9], 'ppppph', [], 'Every move right', /60%/],
  ['a misleading no', {}, [1, 4], 'pppappppppp', [NO], 'Every move right', /“no”/],
  ['a last leader let go', { asks: 0 }, [1, 10], 'pppppppppp', [], 'One blunder', /nobody|cannot be beaten/],
  ['a liar believed', { accuracy: 0.15 }, [1, 5, 8], 'ppppah', [YES], 'One blunder', /more likely wrong|turned|lying/],
  ['a coin obeyed', { accuracy: 0.5 }, [1, 8], 'pppppppappp', [NO], 'One blunder', /nothing|coin toss|as likely wrong/],
  ['a certain no ignored', { accuracy: 1 }, [1, 5, 8], 'ppppah', [NO], 'One blunder', /could not be|still to come|no coming back/],
  ['a reckless win', {}, [1], 'h', [], 'One blunder', /^(It worked out|A win, but|Luck was kind)/],
])('%s is said in three ways, each of them true', (_, fields, leaders, moves, answers, verdict, gist) => {
  const review = reviewOf(fields, leaders, moves, answers);
  const ways = [...new Set(upTo(40).map((key) => said(review, `${key}`)))];
  expect(verdictText(review)).toBe(verdict);
  expect(ways.length).toBeGreaterThanOrEqual(3);
  expect(ways.filter((text) => !gist.test(text))).toEqual([]);
});

test('every way of saying a thing differs from the others', () => {
  const groups = (group) =>
    'a' in group ? [group] : Object.values(group).flatMap((each) => (typeof each === 'string' ? [] : groups(each)));
  expect(groups(speech).filter((ways) => new Set(Object.values(ways)).size !== 3)).toEqual([]);
});

describe.each([
  {},
  { asks: 0 },
  { accuracy: 1 },
  { accuracy: 0, repeats: 1 },
  { accuracy: 0.5 },
  { accuracy: 0.15 },
  { candidates: 2 },
  { 'if-best': '0.5,0.5', 'if-not': '0.02,0.98' },
  { 'if-best': '0.6,0.25,0.1,0.05', 'if-not': '0.05,0.1,0.25,0.6' },
  { asks: 8, accuracy: 0.75, repeats: 1 },
  { asks: 5, stranger: '0.9,0.1' },
  { asks: 5, stranger: '0.9,0.5' },
])('under %j', (fields) => {
  test('every speech is whole, and fits its score and its outcome', () => {
    const challenge = challengeWith({ ...fields, rounds: 40 });
    const { rules } = challenge;
    const players = [
      (at) => solverMove(solverFor(rules), at),
      (at) => routineMove(rules, at),
      randomMoves(streamFor('speech')),
    ];
    for (const [index, review] of players
      .flatMap((player) => finish(reviewGame(gameBy(challenge, player))))
      .entries()) {
      const [text, { won, cost }] = [said(review, `${index}`), review.player];
      expect(text).toMatch(/^(?!.*(NaN|undefined|\{\{|“”|\b0%|\b0 still))[A-Z].*\.$/);
      expect(verdictText(review) === 'Every move right').toBe(scoreIn([review]) === 100);
      if (won) expect(text).not.toMatch(/Bad luck|it lost|not one of those|happened to follow/);
      else expect(text).not.toMatch(/worked out|Luck was kind|A win|A certain win at/);
      if (cost > 0) expect(text).not.toMatch(/^(Well|Good|Just what|Not fooled)|(hired|passed) too|as well/);
      if (won && cost === 0)
        expect(turningPointOf(review)).not.toMatchObject({ move: 'pass', position: { candidate: 1 } });
    }
  });
});
