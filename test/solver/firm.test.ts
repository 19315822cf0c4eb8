import { describe, expect, test } from 'vitest';
import { streamFor } from '../../src/game/chance.ts';
import { strangerOf, yesNoExpert } from '../../src/game/expert.ts';
import { firmOf, jobRules } from '../../src/game/firm.ts';
import { LETTER, replaying } from '../../src/game/round.ts';
import { finish } from '../../src/game/work.ts';
import { gradedCost, gradeOf } from '../../src/solver/grade.ts';
import { reviewGame, reviewPlay, solversFirm } from '../../src/solver/review.ts';
import { scoreIn } from '../../src/solver/score.ts';
import { solverFor } from '../../src/solver/solver.ts';
import { moveValuesIn, solverMove } from '../../src/solver/values.ts';
import { challengeWith, gameBy, randomMoves, rulesOfVector, rulesWith, scriptedDeal, upTo } from '../helpers.ts';
import firms from '../vectors/firms.json';
import { expectSameAsSearch, search } from './search.ts';

const near = (value) => expect.closeTo(value, 13);
const sumOf = (values) => values.reduce((sum, value) => sum + Number(value), 0);

test.each(firms)('the exact answers for firm %#', ({ purse, goodHires, winChance, firstJob, ...vector }) => {
  const jobs = vector.jobs.map((job) => rulesOfVector({ ...job, asks: purse }));
  const solver = solverFor(jobRules({ jobs, purse, goodHires }, 1));
  expect(solver.winChance).toEqual(near(winChance));
  const stakesWith = (asksLeft) =>
    solver.valuesAt({ candidate: 1, rank: 1, asksLeft, answers: [], leaderAnswers: [], tests: [], legalMoves: [] })
      .stakes;
  expect(firstJob.afterBadHire.map((_, asks) => stakesWith(asks))).toEqual(
    firstJob.afterBadHire.map((ifBad, asks) => ({ ifBad: near(ifBad), ifGood: near(firstJob.afterGoodHire[asks]) })),
  );
  const moves = firstJob.decisions.map(({ move }) => LETTER[move]).join('');
  const { decisions } = reviewPlay(solver, scriptedDeal(firstJob.trueRanks, firstJob.answers), replaying(moves));
  expect(decisions.map(({ values, cost }) => ({ ...moveValuesIn(values), cost }))).toEqual(
    firstJob.decisions.map(({ values, cost }) =>
      Object.fromEntries(Object.entries({ ...values, cost }).map(([name, value]) => [name, near(value)])),
    ),
  );
});

const SMALL_JOBS = [
  { candidates: 4, expert: yesNoExpert(0.85) },
  { candidates: 4, expert: { ifBest: [0.95, 0.05], ifNot: [0.4, 0.6] }, goal: 'top-2', trend: 0.6 },
  { candidates: 4, expert: strangerOf([0.9, 0.2]), goal: 'second' },
  { candidates: 3, expert: { ifBest: [0.3, 0.7, 0], ifNot: [0.5, 0.2, 0.3] }, repeats: true, trend: 0.3 },
  { candidates: 4, expert: strangerOf([1, 0.5]), goal: 'top-3', repeats: true },
  { candidates: 5, expert: yesNoExpert(1) },
];

const SMALL_FIRMS = SMALL_JOBS.flatMap((_, first) =>
  [1, 2, 3].map((goodHires) => ({ first, goodHires, purse: 2 + (first % 2) })),
);

test.each(SMALL_FIRMS)('every position of a small firm agrees with the search: %j', ({ first, goodHires, purse }) => {
  const jobs = [0, 1, 2].map((next) => ({
    repeats: false,
    asks: purse,
    ...SMALL_JOBS[(first + next) % SMALL_JOBS.length],
  }));
  const known = new Map();
  const worthAfter = (job, needed) => (isGood, asks) => chanceFrom(job + 1, asks, needed - Number(isGood));
  function chanceFrom(job, asks, needed) {
    if (needed === 0 || job > jobs.length) return Number(needed === 0);
    const key = `${[job, asks, needed]}`;
    if (!known.has(key))
      known.set(
        key,
        search({ ...jobs[job - 1], asks }, () => {}, worthAfter(job, needed)),
      );
    return known.get(key);
  }
  for (const job of [1, 2, 3]) {
    for (const needed of upTo(Math.min(goodHires, 4 - job)).filter((each) => each > goodHires - job)) {
      for (const asks of job === 1 ? [purse] : [0, 1, purse])
        expectSameAsSearch(jobRules({ jobs, purse, goodHires }, job, asks, needed), worthAfter(job, needed));
    }
  }
});

test('a firm of one job is a lone round, and five long jobs come to less than a certainty', () => {
  const chanceOf = (fields) => solverFor(challengeWith(fields).rounds[0].rules).winChance;
  expect(chanceOf({ purse: 3 })).toEqual(near(solverFor(rulesWith()).winChance));
  // Even with the whole purse for every job, one good hire in five is not sure.
  expect(chanceOf({ purse: 3, rounds: 5, 'good-hires': 1 })).toBeLessThan(1 - (1 - chanceOf({ purse: 3 })) ** 5);
});

describe.each([
  { rounds: 3, purse: 4, candidates: 10, 'r2-goal': 'top-3', 'r3-accuracy': 1, 'r3-trend': 0.55 },
  {
    rounds: 5,
    purse: 5,
    candidates: 8,
    'r1-stranger': '0.9,0.1',
    'r2-goal': 'second',
    'r4-repeats': 1,
    'r5-trend': 0.4,
  },
])('over 4,000 seeds of %j', (fields) => {
  const { rounds } = challengeWith(fields);
  const challenges = upTo(4000).map((seed) => ({ rounds, seed: `${seed}` }));
  const { winChance } = solverFor(rounds[0].rules);
  const margin = 3.5 * Math.sqrt(0.25 / challenges.length);

  test('the solver opens as often as she claims', () => {
    const opened = challenges.map(
      (challenge) => finish(solversFirm({ challenge, name: '' }, firmOf(challenge))).at(-1).solver.won,
    );
    expect(Math.abs(sumOf(opened) / opened.length - winChance)).toBeLessThan(margin);
  });

  test.each([
    ['at random', randomMoves(streamFor('careless'))],
    [
      'as if each job were the last',
      (position, rules) => solverMove(solverFor({ ...rules, firm: undefined }), position),
    ],
  ])('the sums are exact, and luck averages zero, for someone who plays %s', (_, choose) => {
    const games = challenges.map((challenge) => {
      const reviews = finish(reviewGame(gameBy(challenge, choose)));
      const [cost, luck] = ['cost', 'luck'].map((part) => sumOf(reviews.map(({ player }) => player[part])));
      return { luck, cost, error: Math.abs(reviews.at(-1).ending.opened - (winChance - cost + luck)) };
    });
    expect(Math.max(...games.map(({ error }) => error))).toBeLessThan(1e-10);
    expect(sumOf(games.map(({ cost }) => cost)) / games.length).toBeGreaterThan(0.01);
    expect(Math.abs(sumOf(games.map(({ luck }) => luck)) / games.length)).toBeLessThan(margin);
  });
});

test("a move is graded by its share of the job's stake, and the score by the chance of opening", () => {
  const challenge = challengeWith({ rounds: 5, purse: 4, 'good-hires': 1 });
  const reviews = finish(reviewGame(gameBy(challenge, () => 'hire')));
  const [first] = reviews[0].player.decisions;
  expect([gradeOf(first.cost), gradeOf(gradedCost(first))]).toEqual(['slip', 'blunder']);
  const cost = sumOf(reviews.map(({ player }) => player.cost));
  expect(scoreIn(reviews)).toBe(Math.round(100 * (1 - cost / reviews[0].winChance)));
});
