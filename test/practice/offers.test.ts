/** A run's years, tuned by simulation. */
import { describe, expect, test } from 'vitest';
import { characterOf } from '../../src/game/characters.ts';
import { firmOf } from '../../src/game/firm.ts';
import { canWin, isWinningRank } from '../../src/game/goal.ts';
import { finish } from '../../src/game/work.ts';
import { challengeLink } from '../../src/links/link.ts';
import { parseLink } from '../../src/links/result-link.ts';
import { ideaOf, offersFor } from '../../src/practice/offers.ts';
import { tradeOf } from '../../src/practice/trades.ts';
import { firstYear, yearOf } from '../../src/practice/year.ts';
import { reviewGame } from '../../src/solver/review.ts';
import { solverFor } from '../../src/solver/solver.ts';
import { solverMove } from '../../src/solver/values.ts';
import { gameBy, upTo } from '../helpers.ts';

const RUNS = upTo(20).map((run) => `run-${run}`);
const offersIn = (year) => RUNS.flatMap((run) => finish(offersFor({ run, year })));
const OFFERS = Object.fromEntries([2, 3, 4, 5].map((year) => [year, offersIn(year)]));
const meanOf = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Each player's mean score over a year's firms. */
function scoresIn(year, players, deals) {
  const byFirm = OFFERS[year].map(({ challenge: { rounds, seed }, chance }) => {
    const costs = upTo(deals).map((deal) =>
      players.map((choose) =>
        finish(reviewGame(gameBy({ rounds, seed: `${seed} ${deal}` }, choose))).reduce(
          (sum, { player }) => sum + player.cost,
          0,
        ),
      ),
    );
    return players.map((_, player) => 100 * (1 - meanOf(costs.map((each) => each[player])) / chance));
  });
  return players.map((_, player) => meanOf(byFirm.map((scores) => scores[player])));
}

/** Look at a share of the line, then ask up to so many times a job, and obey. */
const habit = (share, most, isKeen) => (position, rules) => {
  const { candidate, answers, asksLeft, legalMoves } = position;
  if (candidate === rules.candidates) return 'hire';
  if (candidate <= share * rules.candidates || !isKeen(rules, position)) return 'pass';
  if (answers.length > 0) return answers[0] === 0 ? 'hire' : 'pass';
  return legalMoves.includes('ask') && rules.asks - asksLeft < most ? 'ask' : 'hire';
};

const WHOM = [(_, { rank }) => rank === 1, (rules, { rank }) => isWinningRank(rules, rank), canWin];
const HABITS = [0.1, 0.2, 0.3, 0.4, 0.5].flatMap((share) =>
  [1, 2, 20].flatMap((most) => WHOM.map((isKeen) => habit(share, most, isKeen))),
);

const asIfLast = (position, rules) => solverMove(solverFor({ ...rules, firm: undefined }), position);

test('perfect play opens over 90% of first years, falling to about 60% of fifth years', () => {
  const first = solverFor(firstYear('maple').rounds[0].rules).winChance;
  const chances = [first, ...Object.values(OFFERS).map((offers) => meanOf(offers.map(({ chance }) => chance)))];
  expect(first).toBeGreaterThan(0.9);
  expect(chances).toEqual(chances.toSorted((a, b) => b - a));
  expect(Math.abs(chances[4] - 0.6)).toBeLessThan(0.03);
});

test.each([3, 4, 5])('in year %s, no habit of looking, asking and obeying scores over 85', (year) => {
  const best = Math.max(...scoresIn(year, HABITS, 12));
  expect(best).toBeLessThanOrEqual(85);
});

test.each([4, 5])('in year %s, playing each job perfectly as if it were the last loses 5 points or more', (year) => {
  const [score] = scoresIn(year, [asIfLast], 50);
  // These are points of the chance of opening, of which a point of the score is only a part.
  expect((100 - score) * meanOf(OFFERS[year].map(({ chance }) => chance))).toBeGreaterThanOrEqual(5);
});

test("a first year is the paper's own problem, with an adviser who is sometimes wrong", () => {
  expect(challengeLink(firstYear('maple'))).toBe(
    '?v=4&seed=maple-year-1&purse=7&good-hires=2&candidates=8&accuracy=0.9&r2-accuracy=0.95&r3-accuracy=1&rounds=3',
  );
});

function ideasIn({ rounds }) {
  const ofExpert = { flatterer: 'moods', critic: 'moods', liar: 'liar', honestOrLiar: 'stranger' };
  const all = rounds.flatMap(({ rules: { goal, trend, expert } }) => [
    goal && (goal === 'second' ? 'second' : 'goals'),
    trend && 'trend',
    ofExpert[characterOf(expert)],
  ]);
  return new Set(all.filter(Boolean));
}

describe.each([2, 3, 4, 5])('year %s', (year) => {
  test('has its own idea in both offers, and no other that the run has not met', () => {
    for (const { challenge } of OFFERS[year]) {
      const { run } = yearOf(challenge);
      const met = upTo(year - 2).map((earlier) => ideaOf({ run, year: earlier + 1 }));
      expect([...ideasIn(challenge)].filter((idea) => !met.includes(idea))).toEqual([ideaOf({ run, year })]);
    }
  });

  test('offers two trades of three to five jobs, one of them the better bet, as links with every rule', () => {
    for (const [index, { challenge, trade, chance }] of OFFERS[year].entries()) {
      const other = OFFERS[year][index ^ 1];
      expect(parseLink(challengeLink(challenge)).challenge).toEqual(challenge);
      expect([yearOf(challenge).year, tradeOf(challenge.seed)]).toEqual([year, trade]);
      expect([3, 4, 5]).toContain(firmOf(challenge).jobs.length);
      expect(other.trade).not.toBe(trade);
      expect(Math.abs(other.chance - chance)).toBeGreaterThanOrEqual(0.03);
    }
    expect(offersIn(year)).toEqual(OFFERS[year]);
  });
});
