import { expect, test } from 'vitest';
import { streamFor } from '../../src/game/chance.ts';
import { atLeader } from '../../src/game/round.ts';
import { finish } from '../../src/game/work.ts';
import { review } from '../../src/index.ts';
import { costliestHabit, mistakeIn, turningPointOf } from '../../src/solver/judge.ts';
import { reasonFor } from '../../src/solver/reason.ts';
import { reviewGame, reviewRound } from '../../src/solver/review.ts';
import { scoreIn } from '../../src/solver/score.ts';
import { solverFor } from '../../src/solver/solver.ts';
import { costOf, solverMove } from '../../src/solver/values.ts';
import { YOU } from '../../src/words/challenge.ts';
import { moveTitle, verdictText } from '../../src/words/review.ts';
import { reasonText } from '../../src/words/why.ts';
import { challengeWith, gameBy, randomMoves, rulesWith, scriptedDeal, upTo } from '../helpers.ts';
import { RULES_TO_EXPLAIN } from './drawn-reasons.ts';

const [YES, NO] = [0, 1];
const STRANGER = { asks: 5, stranger: '0.9,0.1' };

function posed({ at, rank = 1, heard = [], tests = [], left, move, ...fields }) {
  const rules = rulesWith(fields);
  const position = { ...atLeader(rules, at, left ?? rules.asks - heard.length - tests.length, heard, tests), rank };
  const reason = finish(reasonFor(rules, position, move));
  const decision = { position, move, values: reason.values, cost: costOf(reason.values, move) };
  return { mistake: mistakeIn(rules, decision), rule: reason.rule, text: reasonText(reason) };
}

// biome-ignore format: one position to a line
test.each([
  ['asked-too-early', 'ask.later', { at: 1, move: 'ask' }],
  ['asked-too-early', 'ask.later', { at: 4, left: 1, move: 'ask' }],
  ['asked-too-often', 'ask.later', { at: 5, heard: [NO], move: 'ask', repeats: 1 }],
  ['failed-to-ask', 'ask.first', { at: 8, move: 'hire' }],
  ['failed-to-ask', 'ask.start', { at: 8, move: 'pass' }],
  ['failed-to-ask', 'ask.first', { at: 10, move: 'hire', repeats: 1 }],
  ['asked-non-leader', 'cannotWin', { at: 5, rank: 3, move: 'ask' }],
  ['hired-non-leader', 'cannotWin', { at: 5, rank: 3, move: 'hire' }],
  ['trusted-yes-too-early', 'yes.early', { at: 1, heard: [YES], move: 'hire' }],
  ['ignored-yes', 'yes.unlessEarly', { at: 10, heard: [YES], move: 'pass' }],
  ['ignored-yes', 'news.backwards', { at: 10, heard: [NO], move: 'pass', accuracy: 0.15 }],
  ['obeyed-no-too-late', 'no.late', { at: 18, heard: [NO], move: 'pass' }],
  ['ignored-no', 'no.untilLate', { at: 6, heard: [NO], move: 'hire' }],
  ['hired-too-early', 'alone.look', { at: 4, left: 0, move: 'hire' }],
  ['waited-too-long', 'alone.leap', { at: 15, left: 0, move: 'pass' }],
  [null, 'ask.start', { at: 8, move: 'ask' }],
  [null, 'alone.leap', { at: 15, left: 0, move: 'hire' }],
  [null, 'ask.later', { at: 2, move: 'pass' }],
  [null, 'yes.unlessEarly', { at: 10, heard: [YES], move: 'hire' }],
  [null, 'yes.early', { at: 2, heard: [YES], move: 'pass' }],
  [null, 'ask.later', { at: 1, move: 'pass' }],
  ['waited-too-long', 'sure', { at: 20, left: 0, move: 'pass' }],
  [null, 'no.untilLate', { at: 6, heard: [NO], move: 'pass' }],
  [null, 'no.late', { at: 18, heard: [NO], move: 'hire' }],
  [null, 'test.first', { ...STRANGER, at: 3, rank: 2, move: 'ask' }],
  ['missed-test', 'test.first', { ...STRANGER, at: 6, rank: 2, move: 'pass' }],
  ['tested-too-often', 'test.enough', { ...STRANGER, at: 5, rank: 2, tests: [NO, NO, NO], move: 'ask' }],
  ['believed-caught-out', 'news.backwards', { ...STRANGER, at: 8, tests: [YES, YES], heard: [YES], move: 'hire' }],
  ['believed-caught-out', 'news.backwards', { ...STRANGER, at: 8, tests: [YES], heard: [NO], move: 'pass' }],
  [null, 'news.backwards', { ...STRANGER, at: 8, tests: [YES], heard: [NO], move: 'hire' }],
  [null, 'news.backwards', { ...STRANGER, at: 8, tests: [YES], heard: [YES], move: 'pass' }],
  [null, 'yes.unlessEarly', { ...STRANGER, at: 8, tests: [NO], heard: [YES], move: 'hire' }],
  ['hired-too-early', 'news.none', { ...STRANGER, at: 4, heard: [YES], move: 'hire' }],
  [null, 'cannotWin', { at: 5, rank: 3, move: 'pass' }],
  [null, 'cannotWin', { at: 20, rank: 3, move: 'hire' }],
  [null, 'level', { at: 20, move: 'ask' }],
])('%s, because %s, at %j', (mistake, rule, fields) => {
  expect(posed(fields)).toMatchObject({ mistake, rule });
});

test('where all hundred would win, nothing is sifted', () => {
  expect(posed({ at: 20, heard: [NO], move: 'pass' }).text).toMatch(/best of all\. So hiring now wins 100%\./);
});

test('the words of each kind of reason', () => {
  expect(posed({ at: 2, heard: [YES], move: 'hire' }).text).toMatchInlineSnapshot(
    `"Doubt an early yes. With 2 of 20 seen, 10 in 100 who are best so far would be the best of all. The expert says “yes” to about 9 of those, and to about 13 of the rest. Keep only those. Counted from 1,000, it is 85 in 220, or 39%. So hiring now wins 39%. If you pass, the best is still to come about 61 times in 100. Play the rest out 100 times as Sol would: passing wins 41%. So pass: 41% beats 39%."`,
  );
  expect(posed({ at: 4, heard: [YES], move: 'hire', accuracy: 0.5 }).text).toMatchInlineSnapshot(
    `"Ignore answers that tell you nothing. With 4 of 20 seen, 20 in 100 who are best so far would be the best of all. The expert says “yes” to 10 of those, and to 40 of the rest. Keep only those: 10 in 50 is 20%. So hiring now wins 20%. If you pass, the best is still to come 80 times in 100. Play the rest out 100 times as Sol would: passing wins 38%. So pass: 38% beats 20%."`,
  );
  expect(posed({ at: 2, move: 'ask' }).text).toMatchInlineSnapshot(
    `"Early on, save your asks. With 2 of 20 seen, 10 in 100 who are best so far would be the best of all. If you ask, 22 get “yes” and 78 get “no”. After “yes”, pass: it wins 41%, and hiring 39%. After “no”, pass: it wins 65%, and hiring 2%. Ask, and play the rest out 100 times as Sol would: asking wins 60%. If you pass, the best is still to come 90 times in 100. Play the rest out 100 times as Sol would: passing wins 63%. So pass: 63% beats 60%."`,
  );
  expect(posed({ ...STRANGER, at: 6, rank: 2, move: 'pass' }).text).toMatchInlineSnapshot(
    `"Test a stranger before you trust them. So far, you cannot tell who the stranger is. So an answer is 50% likely to be right, and tells little. This one cannot win, so an ask is a test: a “yes” is wrong. After “yes”, the next answer is only 18% likely to be right: read it backwards. After “no”, the next answer is 82% likely to be right: take it as it is said. Ask, and play the rest out 100 times as Sol would: asking wins 57%. If you pass, the best is still to come 70 times in 100. Play the rest out 100 times as Sol would: passing wins 54%. So ask: 57% beats 54%."`,
  );
});

test.each(['best', 'top-3', 'second'])('with the goal %s, every cost is named, and only 100 is flawless', (goal) => {
  for (const fields of RULES_TO_EXPLAIN) {
    const game = gameBy(challengeWith({ goal, ...fields, rounds: 40 }), randomMoves(streamFor('reasons')));
    for (const each of finish(reviewGame(game))) {
      expect(/Every move right|Nothing to decide/.test(verdictText(each))).toBe(scoreIn([each]) === 100);
      const isMisnamed = (decision) => (mistakeIn(each.rules, decision) !== null) !== decision.cost > 0;
      expect(each.player.decisions.filter(isMisnamed)).toEqual([]);
    }
  }
});

/** Ten candidates, of whom those listed are leaders, and the last of those the best. */
function reviewOf(fields, leaders, moves, answers) {
  const others = upTo(10).slice(leaders.length);
  const trueRanks = upTo(10).map((at) =>
    leaders.includes(at) ? leaders.length - leaders.indexOf(at) : others.shift(),
  );
  const [solver, deal] = [solverFor(rulesWith({ candidates: 10, ...fields })), scriptedDeal(trueRanks)];
  return reviewRound(solver, { ...deal, answer: () => answers }, moves);
}

// biome-ignore format: one round to a line
test.each([
  ['the best came first', { asks: 0 }, [1], 'pppppppppp', NO, 'Nothing to decide', 1],
  ['a good hire that lost', { asks: 0 }, [1, 6, 9], 'ppppph', NO, 'Every move right', 6],
  ['a misleading no', {}, [1, 4], 'pppappppppp', NO, 'Every move right', 4],
  ['a last leader let go', { asks: 0 }, [1, 10], 'pppppppppp', NO, 'One blunder', 10],
  ['a spare ask', {}, [1, 10], 'pppppppppah', YES, 'Every move right', 10],
  ['a reckless win', {}, [1], 'h', NO, 'One blunder', 1],
])('%s', (_, fields, leaders, moves, answer, verdict, candidate) => {
  const round = reviewOf(fields, leaders, moves, answer);
  const decision = turningPointOf(round);
  expect([verdictText(round), decision.position.candidate]).toEqual([verdict, candidate]);
});

test('someone who tests once in each round is told to test again, and is not blamed for a pass that Skip made', () => {
  const challenge = challengeWith({ ...STRANGER, rounds: 4 });
  const solver = solverFor(challenge.rounds[0].rules);
  const testOnce = (at) => (at.rank === 1 ? solverMove(solver, at) : at.tests.length === 0 ? 'ask' : 'pass');
  const { decision } = costliestHabit(finish(reviewGame(gameBy(challenge, testOnce)))).example;
  expect(finish(reasonFor(solver.rules, decision.position, 'pass')).rule).toBe('test.again');
  expect(moveTitle(challenge.rounds[0].rules, YOU, decision)).toMatch(/^Candidate \d+ went by with no test/);
});

test('with why, a review has the reason for each costly move, and what would follow each answer', () => {
  const decisionsOf = (options) => review({ seed: 'maple', ...options }).rounds[0].player.decisions;
  const [passed, asked, hired] = decisionsOf({ moves: 'pah', why: true });
  expect(passed.why).toBeUndefined();
  expect(asked.why).toMatch(/^Early on, save your asks\. .* So pass: 63% beats 60%\.$/);
  expect(asked.ifAsked).toMatchObject([
    { chance: expect.closeTo(0.22), values: { hire: expect.closeTo(0.386, 3), pass: expect.closeTo(0.407, 3) } },
    { chance: expect.closeTo(0.78) },
  ]);
  expect(Object.keys(hired)).toEqual(['candidate', 'move', 'values', 'cost', 'why']);
  expect(Object.keys(decisionsOf({ moves: 'pah' })[1])).toEqual(['candidate', 'move', 'answer', 'values', 'cost']);
  expect(decisionsOf({ moves: 'ppah', accuracy: 1, why: true })[2].ifAsked[YES]).toEqual({ chance: 0, values: null });
});
