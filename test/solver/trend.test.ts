import { expect, test } from 'vitest';
import { dealRound } from '../../src/game/deal.ts';
import { isWinner } from '../../src/game/goal.ts';
import { atLeader } from '../../src/game/round.ts';
import { review, solve } from '../../src/index.ts';
import { challengeLink } from '../../src/links/link.ts';
import { dealOf } from '../../src/solver/dealing.ts';
import { reviewRound, solverPlay } from '../../src/solver/review.ts';
import { solverFor } from '../../src/solver/solver.ts';
import { costOf } from '../../src/solver/values.ts';
import { challengeWith, complaintOf, rulesWith, upTo } from '../helpers.ts';

const meanOf = (values) => values.reduce((sum, value) => sum + Number(value), 0) / values.length;

test.each([
  [0.45, 3],
  [0.5, 8],
  [0.55, 16],
  [0.6, 19],
])('at a trend of %s, hiring starts at candidate %s of 20, whoever the expert is', (trend, from) => {
  const experts = [{}, { repeats: true }, { stranger: [0.9, 0.1] }];
  expect(experts.map((expert) => solve({ trend, ...expert }).hireFrom)).toEqual([from, from, from]);
});

test.each([0.3, 0.6, 0.7])("a long line reaches Pinsky's limit for a ratio of %s", (ratio) => {
  const last = Math.ceil(ratio / (1 - ratio));
  const { winChance } = solve({ candidates: 120, asks: 0, trend: 1 / (1 + ratio) });
  expect(winChance).toBeCloseTo(last * (1 - ratio) * ratio ** (last - 1), 12);
});

const EXPERTS = [{}, { accuracy: 1 }, { accuracy: 0.15 }, { 'if-best': '0.6,0.3,0.1', 'if-not': '0.1,0.3,0.6' }];

test.each([0.2, 0.45, 0.52, 0.8].flatMap((trend) => EXPERTS.map((expert) => ({ trend, ...expert }))))(
  'every move that the thresholds make is a best move: %j',
  (fields) => {
    const rules = rulesWith({ candidates: 30, asks: 4, ...fields });
    const { 'if-best': ifBest, 'if-not': ifNot, ...others } = fields;
    const { askFrom, hireAfterAnswerFrom, hireFrom, winChance } = solve({
      candidates: 30,
      asks: 4,
      ifBest,
      ifNot,
      ...others,
    });
    const costAt = (move, from, ...place) =>
      costOf(solverFor(rules).valuesAt(atLeader(rules, ...place)), place[0] >= from ? move : 'pass');
    const costs = upTo(30).flatMap((t) => [
      costAt('hire', hireFrom, t, 0),
      ...askFrom.map((from, used) => costAt('ask', from, t, 4 - used)),
      ...hireAfterAnswerFrom.flatMap((row, used) =>
        row.map((from, answer) => costAt('hire', from, t, 3 - used, [answer])),
      ),
    ]);
    expect(Math.max(...costs)).toBe(0);
    expect(winChance).toBe(solverFor(rules).winChance);
  },
);

test.each([0.2, 0.8])('a steep trend of %s neither overflows nor underflows in the longest line', (trend) => {
  const { winChance, hireAfterAnswerFrom } = solve({ candidates: 1000, asks: 1, accuracy: 1, trend });
  expect(winChance).toBeCloseTo(solve({ candidates: 60, asks: 1, accuracy: 1, trend }).winChance, 12);
  expect(hireAfterAnswerFrom).toEqual([[1, 1000]]);
  const [round] = review({ seed: 'oak', candidates: 1000, goal: 'top-3', trend }).rounds;
  expect(round.trueRanks.toSorted((a, b) => a - b)).toEqual(upTo(1000));
  expect(round.solver.decisions.every(({ values }) => values.pass >= 0 && values.pass <= 1)).toBe(true);
});

test.each([{ trend: 0.55 }, { trend: 0.4, goal: 'second' }, { trend: 0.6, goal: 'top-2', stranger: '0.9,0.1' }])(
  'the solver wins as often as it claims: %j',
  (fields) => {
    const rules = rulesWith(fields);
    const solver = solverFor(rules);
    const wins = upTo(10_000).map((seed) => solverPlay(solver, dealRound(rules, `${seed}`, 1)).won);
    expect(Math.abs(meanOf(wins) - solver.winChance)).toBeLessThan(3.5 * Math.sqrt(0.25 / wins.length));
  },
);

test.each([{ trend: 0.55 }, { trend: 0.45, goal: 'top-3' }])('a hard call keeps the true odds: %j', (fields) => {
  const reviews = upTo(4000).map((seed) => {
    const challenge = challengeWith({ ...fields, calls: 1, seed });
    return reviewRound(solverFor(challenge.rounds[0].rules), dealOf({ challenge, name: '' }, 1));
  });
  const surprises = reviews.map((each) => {
    const [{ position, values }] = each.solver.decisions;
    return isWinner(each, position.candidate) - values.winnerChance;
  });
  for (const errors of [surprises, reviews.map(({ solver }) => solver.luck)])
    expect(Math.abs(meanOf(errors))).toBeLessThan(3.5 * Math.sqrt(0.25 / errors.length));
});

test('a trend needs format 4, and a half is no trend', () => {
  const linkWith = (trend) => challengeLink(challengeWith({ trend }));
  expect(linkWith('55%')).toBe('?v=4&seed=maple&candidates=20&asks=3&accuracy=0.85&trend=0.55&rounds=1');
  expect(linkWith('0,5')).toBe(challengeLink(challengeWith()));
});

test.each(['0.19', '81%', 'up'])('a trend of %s is refused', (trend) => {
  expect(complaintOf(() => rulesWith({ trend }))).toBe(
    `trend must be a chance from 0.2 to 0.8, such as 0.55 or 55%, not "${trend}".`,
  );
});

test('a seed keeps its deal under a trend', () => {
  const linesAt = (trend) => [
    dealRound(rulesWith({ candidates: 10, trend }), 'maple', 1).trueRanks.join(' '),
    dealOf({ challenge: challengeWith({ candidates: 10, trend, calls: 1 }), name: '' }, 1).trueRanks.join(' '),
  ];
  expect([0.45, 0.6].flatMap(linesAt)).toMatchInlineSnapshot(`
    [
      "1 2 6 7 5 4 9 3 10 8",
      "2 3 1 5 4 6 8 10 7 9",
      "10 9 8 4 5 7 3 6 1 2",
      "5 10 9 6 7 8 2 3 4 1",
    ]
  `);
});
