import { describe, expect, test } from 'vitest';
import { streamFor } from '../../src/game/chance.ts';
import { atLeader } from '../../src/game/round.ts';
import { finish } from '../../src/game/work.ts';
import { review } from '../../src/index.ts';
import { costliestHabit, mistakeIn, turningPointOf } from '../../src/solver/judge.ts';
import { reasonFor } from '../../src/solver/reason.ts';
import { reviewGame, reviewRound } from '../../src/solver/review.ts';
import { scoreIn } from '../../src/solver/score.ts';
import { solverFor } from '../../src/solver/solver.ts';
import { bestValue, costOf, solverMove } from '../../src/solver/values.ts';
import { YOU } from '../../src/words/challenge.ts';
import { percent } from '../../src/words/figures.ts';
import { countsIn, digitsIn, reasonText } from '../../src/words/reason.ts';
import { moveTitle, remarksOn, verdictText } from '../../src/words/review.ts';
import { challengeWith, gameBy, randomMoves, rulesWith, scriptedDeal, upTo } from '../helpers.ts';

const [YES, NO] = [0, 1];
const STRANGER = { asks: 5, stranger: '0.9,0.1' };

function posed({ at, rank = 1, heard = [], tests = [], left, move, ...fields }) {
  const rules = rulesWith(fields);
  const position = { ...atLeader(rules, at, left ?? rules.asks - heard.length - tests.length, heard, tests), rank };
  const reason = reasonFor(solverFor(rules), position, move);
  const decision = { position, move, values: reason.values, cost: costOf(reason.values, move) };
  return { mistake: mistakeIn(rules, decision), gist: reason.gist, text: reasonText(rules, position, reason) };
}

// biome-ignore format: one position to a line
test.each([
  ['asked-too-early', 'pass.needlessAsk', { at: 1, move: 'ask' }],
  ['asked-too-early', 'pass.dearAsk', { at: 4, left: 1, move: 'ask' }],
  ['asked-too-often', 'pass.dearAsk', { at: 5, heard: [NO], move: 'ask', repeats: 1 }],
  ['failed-to-ask', 'ask.decides', { at: 8, move: 'hire' }],
  ['failed-to-ask', 'ask.decides', { at: 8, move: 'pass' }],
  ['failed-to-ask', 'ask.addsUp', { at: 10, move: 'hire', repeats: 1 }],
  ['asked-non-leader', 'cannotWin', { at: 5, rank: 3, move: 'ask' }],
  ['hired-non-leader', 'cannotWin', { at: 5, rank: 3, move: 'hire' }],
  ['trusted-yes-too-early', 'pass.good', { at: 1, heard: [YES], move: 'hire' }],
  ['ignored-yes', 'hire.good', { at: 10, heard: [YES], move: 'pass' }],
  ['ignored-yes', 'hire.good', { at: 10, heard: [NO], move: 'pass', accuracy: 0.15 }],
  ['obeyed-no-too-late', 'hire.bad', { at: 18, heard: [NO], move: 'pass' }],
  ['ignored-no', 'pass.bad', { at: 6, heard: [NO], move: 'hire' }],
  ['hired-too-early', 'pass.none', { at: 4, left: 0, move: 'hire' }],
  ['waited-too-long', 'hire.none', { at: 15, left: 0, move: 'pass' }],
  [null, 'ask.decides', { at: 8, move: 'ask' }],
  [null, 'hire.none', { at: 15, left: 0, move: 'hire' }],
  [null, 'pass.needlessAsk', { at: 2, move: 'pass' }],
  [null, 'hire.good', { at: 10, heard: [YES], move: 'hire' }],
  [null, 'pass.good', { at: 2, heard: [YES], move: 'pass' }],
  [null, 'pass.needlessAsk', { at: 1, move: 'pass' }],
  ['waited-too-long', 'sure', { at: 20, left: 0, move: 'pass' }],
  [null, 'pass.bad', { at: 6, heard: [NO], move: 'pass' }],
  [null, 'hire.bad', { at: 18, heard: [NO], move: 'hire' }],
  [null, 'test.first', { ...STRANGER, at: 3, rank: 2, move: 'ask' }],
  ['missed-test', 'test.first', { ...STRANGER, at: 6, rank: 2, move: 'pass' }],
  ['tested-too-often', 'test.dear', { ...STRANGER, at: 5, rank: 2, tests: [NO, NO, NO], move: 'ask' }],
  ['believed-caught-out', 'pass.bad', { ...STRANGER, at: 8, tests: [YES, YES], heard: [YES], move: 'hire' }],
  ['believed-caught-out', 'hire.good', { ...STRANGER, at: 8, tests: [YES], heard: [NO], move: 'pass' }],
  [null, 'hire.good', { ...STRANGER, at: 8, tests: [YES], heard: [NO], move: 'hire' }],
  [null, 'pass.bad', { ...STRANGER, at: 8, tests: [YES], heard: [YES], move: 'pass' }],
  [null, 'hire.good', { ...STRANGER, at: 8, tests: [NO], heard: [YES], move: 'hire' }],
  ['hired-too-early', 'pass.noise', { ...STRANGER, at: 4, heard: [YES], move: 'hire' }],
  [null, 'cannotWin', { at: 5, rank: 3, move: 'pass' }],
  [null, 'cannotWin', { at: 20, rank: 3, move: 'hire' }],
  [null, 'hire.needlessAsk', { at: 20, move: 'ask' }],
])('%s, because %s, at %j', (mistake, gist, fields) => {
  expect(posed(fields)).toMatchObject({ mistake, gist });
});

test('where all hundred would win, nothing is sifted', () => {
  expect(posed({ at: 20, heard: [NO], move: 'pass' }).text).toMatch(/best of all\. So hiring wins 100%\./);
});

test('the words of each kind of reason', () => {
  expect(posed({ at: 2, heard: [YES], move: 'hire' }).text).toMatchInlineSnapshot(
    `"Pass anyway: even after “yes”, waiting is the better bet. With 2 of the 20 seen, 10 in 100 who are best so far would be the best of all. The expert says “yes” to 8.5 of those, and to 13.5 of the other 90. So hiring wins 8.5 in 22, or 39%. In the other 61% the best is still to come, and with 2 asks you catch them 66% of the time, so passing wins 41%."`,
  );
  expect(posed({ at: 4, heard: [YES], move: 'hire', accuracy: 0.5 }).text).toMatchInlineSnapshot(
    `"Pass: “yes” leaves the odds as they were. With 4 of the 20 seen, 20 in 100 who are best so far would be the best of all. The expert says “yes” to 10 of those, and to 40 of the other 80. So hiring wins 10 in 50, or 20%. In the other 80% the best is still to come, and you catch them 48% of the time, so passing wins 38%."`,
  );
  expect(posed({ at: 2, move: 'ask' }).text).toMatchInlineSnapshot(
    `"Pass: you would do so whatever the answer. With 2 of the 20 seen, 10 in 100 who are best so far would be the best of all. 22 get “yes”: passing wins 41%, hiring 39%. 78 get “no”: passing wins 65%, hiring 2%. Together, asking wins 60%. Passing keeps 3 asks for the 18 to come, and wins 63%."`,
  );
  expect(posed({ ...STRANGER, at: 6, rank: 2, move: 'pass' }).text).toMatchInlineSnapshot(
    `"Test the stranger, to learn how to take their answers. This one cannot win, so the true answer is no. For now, the stranger's next answer is 50% likely to be right. 50 in 100 say “yes”. Their next answer is then 18% likely to be right, and you win 57%. 50 in 100 say “no”. Their next answer is then 82% likely to be right, and you win 57%. An answer that is probably wrong can be read backwards. Together, asking wins 57%. Passing keeps 5 asks for the 14 to come, and wins 54%."`,
  );
});

/** What each gist claims, in terms of the solver's own values. `unheard` is the value of hiring before any answer. */
const isBest = (values, move) => costOf(values, move) === 0;
const CLAIMS = {
  none: ({ position }) => position.answers.length === 0,
  good: ({ values, unheard }) => values.hire > unheard,
  bad: ({ values, unheard }) => values.hire < unheard,
  noise: ({ values, unheard }) => Math.abs(values.hire - unheard) < 1e-9,
  needlessAsk: ({ branches, better }) => branches.every(({ values }) => isBest(values, better)),
  dearAsk: ({ branches }) => branches.some(({ values }) => !isBest(values, 'pass')),
  decides: ({ branches }) => new Set(branches.map(({ move }) => move)).size > 1,
  informs: ({ branches }) => branches.every(({ values }) => isBest(values, 'pass')),
  addsUp: ({ branches }) => branches.every(({ values, move }) => isBest(values, 'ask') && move === 'ask'),
  first: ({ values, position }) => isBest(values, 'ask') && values.hire === 0 && position.tests.length === 0,
  again: ({ values, position }) => isBest(values, 'ask') && values.hire === 0 && position.tests.length > 0,
  dear: ({ values }) => isBest(values, 'pass') && values.hire === 0,
  sure: ({ values }) => values.hire > 1 - 1e-9,
  cannotWin: ({ values }) => values.hire === 0,
  level: ({ values }) => Math.abs(values.hire - values.pass) < 1e-9,
};

const sumOf = (items, term) => items.reduce((sum, item) => sum + term(item), 0);
const isNear = (a, b) => Math.abs(a - b) < 1e-9;

function faultsIn(rules, decision, unheard) {
  const { position, move, values, cost } = decision;
  const reason = reasonFor(solverFor(rules), position, move);
  const [advised, claim = advised] = reason.gist.split('.');
  const text = reasonText(rules, position, reason);
  const shown = (chance) => percent(chance, digitsIn(reason));
  const checks = {
    whole: /^(?!.*(NaN|undefined|\{\{|“”|\b[YN][YN\d]\b))[A-Z].*\.$/.test(text),
    claim: CLAIMS[claim]({ ...reason, position, unheard }),
    advice: !(advised in values) || isBest(values, advised),
    notTheMistake: cost === 0 || advised !== move,
    apart: cost < 2e-5 || reason.gist === 'cannotWin' || shown(values[move]) !== shown(bestValue(values)),
    named: (mistakeIn(rules, decision) !== null) === cost > 0,
  };
  if (reason.kind === 'sifting') {
    const [winners, others, keptWinners, keptOthers] = countsIn(reason);
    checks.exact = isNear(reason.keptWinners / (reason.keptWinners + reason.keptOthers), values.hire);
    checks.countable = shown(keptWinners / (keptWinners + keptOthers)) === shown(values.hire);
    checks.subsets = keptWinners <= winners && keptOthers <= others + 1e-9;
    checks.caught = !(reason.caught > 1 + 1e-9);
  } else {
    const mean = (term) => sumOf(reason.branches, (branch) => branch.chance * term(branch));
    checks.sums =
      isNear(
        mean(() => 1),
        1,
      ) &&
      isNear(
        mean((each) => bestValue(each.values)),
        values.ask,
      );
    const counts = [...text.matchAll(/([\d.]+) (?:get|in 100 say) “/g)].map(([, count]) => Number(count));
    checks.hundred = Math.abs(sumOf(counts, (count) => count) - 100) < 0.05;
    checks.sameCrowd = isNear(
      mean((each) => each.values.hire),
      values.hire,
    );
    checks.sameBelief = isNear(
      mean((each) => each.truth),
      reason.truth,
    );
  }
  return Object.keys(checks).flatMap((name) => (checks[name] ? [] : `${name}: ${text}`));
}

describe.each(['best', 'top-3', 'second'])('with the goal %s', (goal) => {
  test.each([
    {},
    { asks: 0 },
    { accuracy: 1 },
    { accuracy: 0, repeats: 1 },
    { accuracy: 0.5 },
    { accuracy: 0.15 },
    { candidates: 4, asks: 6, repeats: 1 },
    { 'if-best': '0,0.5,0.5', 'if-not': '0,1,0' },
    { 'if-best': '0.5,0.5', 'if-not': '0.02,0.98' },
    { 'if-best': '0.6,0.25,0.1,0.05', 'if-not': '0.05,0.1,0.25,0.6' },
    { asks: 6, accuracy: 0.75, repeats: 1 },
    STRANGER,
    { stranger: '1,0' },
    { asks: 4, stranger: '0.9,0.5', repeats: 1 },
  ])('every claim is true under %j', (fields) => {
    const game = gameBy(challengeWith({ goal, ...fields, rounds: 40 }), randomMoves(streamFor('reasons')));
    const reviews = finish(reviewGame(game));
    const faults = reviews.flatMap(({ rules, player: { decisions } }) =>
      decisions.flatMap((decision) => {
        const arrival = decisions.find(({ position }) => position.candidate === decision.position.candidate);
        return faultsIn(rules, decision, arrival.values.hire);
      }),
    );
    expect(sumOf(reviews, ({ player }) => player.decisions.length)).toBeGreaterThan(100);
    expect(faults.slice(0, 2)).toEqual([]);
    for (const each of reviews)
      expect(/Every move right|Nothing to decide/.test(verdictText(each))).toBe(scoreIn([each]) === 100);
  });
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
  ['the best came first', { asks: 0 }, [1], 'pppppppppp', NO, 'Nothing to decide', 1, [/would have won/]],
  ['a good hire that lost', { asks: 0 }, [1, 6, 9], 'ppppph', NO, 'Every move right', 6, []],
  ['a misleading no', {}, [1, 4], 'pppappppppp', NO, 'Every move right', 4, [/would have won/]],
  ['a last leader let go', { asks: 0 }, [1, 10], 'pppppppppp', NO, 'One blunder', 10, []],
  ['a spare ask', {}, [1, 10], 'pppppppppah', YES, 'Every move right', 10, [/candidate 10 I chose otherwise/]],
  ['a reckless win', {}, [1], 'h', NO, 'One blunder', 1, []],
])('%s', (_, fields, leaders, moves, answer, verdict, candidate, remarks) => {
  const round = reviewOf(fields, leaders, moves, answer);
  const decision = turningPointOf(round);
  expect([verdictText(round), decision.position.candidate]).toEqual([verdict, candidate]);
  expect(remarksOn(round, decision)).toEqual(remarks.map((each) => expect.stringMatching(each)));
});

test('someone who tests once in each round is told to test again, and is not blamed for a pass that Skip made', () => {
  const challenge = challengeWith({ ...STRANGER, rounds: 4 });
  const solver = solverFor(challenge.rounds[0].rules);
  const testOnce = (at) => (at.rank === 1 ? solverMove(solver, at) : at.tests.length === 0 ? 'ask' : 'pass');
  const { decision } = costliestHabit(finish(reviewGame(gameBy(challenge, testOnce)))).example;
  expect(
    reasonText(challenge.rounds[0].rules, decision.position, reasonFor(solver, decision.position, 'pass')),
  ).toMatch(/^Test again/);
  expect(moveTitle(challenge.rounds[0].rules, YOU, decision)).toMatch(/^Candidate \d+ went by with no test/);
});

test('with why, a review has the reason for each costly move, and what would follow each answer', () => {
  const decisionsOf = (options) => review({ seed: 'maple', ...options }).rounds[0].player.decisions;
  const [passed, asked, hired] = decisionsOf({ moves: 'pah', why: true });
  expect(passed.why).toBeUndefined();
  expect(asked.why).toMatch(/^Pass: you would do so whatever the answer/);
  expect(asked.ifAsked).toMatchObject([
    { chance: expect.closeTo(0.22), values: { hire: expect.closeTo(0.386, 3), pass: expect.closeTo(0.407, 3) } },
    { chance: expect.closeTo(0.78) },
  ]);
  expect(Object.keys(hired)).toEqual(['candidate', 'move', 'values', 'cost', 'why']);
  expect(Object.keys(decisionsOf({ moves: 'pah' })[1])).toEqual(['candidate', 'move', 'answer', 'values', 'cost']);
  expect(decisionsOf({ moves: 'ppah', accuracy: 1, why: true })[2].ifAsked[YES]).toEqual({ chance: 0, values: null });
});
