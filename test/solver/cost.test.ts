import { describe, expect, test } from 'vitest';
import { dealRound } from '../../src/game/deal.ts';
import { atLeader, LETTER, replaying } from '../../src/game/round.ts';
import { enoughAsks, policyOf } from '../../src/solver/policy.ts';
import { intervalOf, race } from '../../src/solver/race.ts';
import { reviewPlay, solverPlay } from '../../src/solver/review.ts';
import { solverFor } from '../../src/solver/solver.ts';
import { obeyExpert, rule37, simpleStrategy, strategyMove, winChanceOf } from '../../src/solver/strategies.ts';
import { thresholdsFor } from '../../src/solver/thresholds.ts';
import { permutations, rulesWith, scriptedDeal, upTo } from '../helpers.ts';

const HEDGER = { 'if-best': '0.6,0.25,0.1,0.05', 'if-not': '0.05,0.1,0.25,0.6' };

/** Exact means over every order and every pair of yes/no answers. */
function exactMeans(rules, player) {
  const orders = [...permutations(upTo(rules.candidates))];
  const means = { won: 0, cost: 0, luck: 0 };
  for (const order of orders) {
    for (const answers of ['00', '01', '10', '11'].map((pair) => [...pair].map(Number))) {
      const play = reviewPlay(solverFor(rules), scriptedDeal(order, answers), player);
      const asks = play.decisions.filter(({ move }) => move === 'ask');
      const chanceOf = ({ position, answer }) =>
        rules.expert[order[position.candidate - 1] === 1 ? 'ifBest' : 'ifNot'][answer];
      // Answers that went unheard count each play more than once.
      const weight = asks.reduce((product, ask) => product * chanceOf(ask), 2 ** (asks.length - 2) / orders.length);
      for (const key of Object.keys(means)) means[key] += weight * play[key];
    }
  }
  return means;
}

describe.each([0, 1])('mean cost is the perfect win chance less your own (repeats %s)', (repeats) => {
  const rules = rulesWith({ candidates: 6, asks: 2, accuracy: 0.8, repeats });
  const perfect = solverFor(rules).winChance;

  test.each([
    ['the 37% rule', rule37(rules)],
    ['obey the expert', obeyExpert(rules)],
    ['ask too late', simpleStrategy(rules, 5, 7, 6)],
  ])('%s', (_, strategy) => {
    const means = exactMeans(rules, (position) => strategyMove(rules, strategy, position));
    expect(means.won).toBeCloseTo(winChanceOf(rules, strategy), 12);
    expect(means.cost).toBeGreaterThan(0.01);
    expect(means.cost).toBeCloseTo(perfect - means.won, 12);
  });

  test.each([
    ['pass everyone', () => 'pass'],
    [
      'waste asks, then hire the fourth',
      (at) => (at.legalMoves.includes('ask') ? 'ask' : at.candidate < 4 ? 'pass' : 'hire'),
    ],
  ])('%s', (_, player) => {
    const means = exactMeans(rules, player);
    expect(means.cost).toBeCloseTo(perfect - means.won, 12);
    expect(means.luck).toBeCloseTo(0, 12);
  });
});

test.each([{}, { accuracy: 0.15 }, { accuracy: 1 }, { asks: 0 }, HEDGER, { repeats: 1 }])(
  'the solver wins as often as it claims, at no cost: %o',
  (fields) => {
    const rules = rulesWith(fields);
    const solver = solverFor(rules);
    const plays = upTo(20_000).map((seed) => solverPlay(solver, dealRound(rules, `seed ${seed}`, 1)));
    const rate = plays.filter((play) => play.won).length / plays.length;
    expect(Math.abs(rate - solver.winChance)).toBeLessThan(3.5 * Math.sqrt(0.25 / plays.length));
    expect(plays.every((play) => play.cost === 0)).toBe(true);
    expect(plays.some(({ decisions }) => decisions.some((d) => d.move !== 'pass' && d.position.rank > 1))).toBe(false);
  },
);

test('the solver never spends an ask on a coin', () => {
  const rules = rulesWith({ accuracy: 0.5 });
  const moves = upTo(200).flatMap((round) => solverPlay(solverFor(rules), dealRound(rules, 'coin', round)).decisions);
  expect(moves.map(({ move }) => LETTER[move]).join('')).toMatch(/^[ph]+$/);
});

test('a round can cost more than 1', () => {
  const rules = rulesWith();
  const cost = (round) => reviewPlay(solverFor(rules), dealRound(rules, 'x', round), replaying('p'.repeat(20))).cost;
  expect(Math.max(...upTo(40).map(cost))).toBeGreaterThan(1);
});

test('a hundred second opinions do not underflow', () => {
  const rules = rulesWith({ candidates: 3, asks: 100, accuracy: 0.9999999, repeats: 1 });
  const evenSplit = upTo(100).map((ask) => ask % 2);
  expect(solverFor(rules).valuesAt(atLeader(rules, 2, 0, evenSplit)).hire).toBeCloseTo(2 / 3, 9);
});

test.each([{}, HEDGER, { candidates: 100, asks: 10, accuracy: 0.2 }])(
  'the thresholds reach the optimum: %o',
  (fields) => {
    const rules = rulesWith(fields);
    expect(winChanceOf(rules, thresholdsFor(rules))).toBeCloseTo(solverFor(rules).winChance, 12);
  },
);

test('the 37% rule lets 37 of 100 go by', () => {
  const rules = rulesWith({ candidates: 100 });
  expect(winChanceOf(rules, rule37(rules))).toBeCloseTo(0.371042778712643, 13);
});

test.each([0, 1])('a race plays the real deals (repeats %s)', (repeats) => {
  const rules = rulesWith({ repeats });
  const [solver, obey] = [solverFor(rules), obeyExpert(rules)];
  const rounds = race(rules, 'maple', ['solver', obey]);
  const expected = [0, 0];
  for (const round of upTo(500)) {
    const deal = dealRound(rules, 'maple', round);
    expected[0] += solverPlay(solver, deal).won;
    expected[1] += reviewPlay(solver, deal, (position) => strategyMove(rules, obey, position)).won;
    expect(rounds.next().value).toEqual(expected);
  }
});

test('the policy shows when to ask, and the weakest answer that is enough', () => {
  const [first, , , last] = policyOf(rulesWith());
  const brief = (bands) => bands.map(({ from, to, value }) => `${from}-${to} ${value}`);
  expect(brief(first.moves)).toEqual(['1-2 pass', '3-16 ask', '17-20 hire']);
  expect(brief(first.enough)).toEqual(['1-2 null', '3-16 0', '17-20 1']);
  expect(brief(last.moves)).toEqual(['1-7 pass', '8-20 hire']);
});

test('more asks stop helping, unless they can be second opinions', () => {
  const fields = { candidates: 100, asks: 10, accuracy: 0.9 };
  expect(enoughAsks(solverFor(rulesWith(fields)).winChanceByAsks)).toBe(6);
  expect(enoughAsks(solverFor(rulesWith({ ...fields, repeats: 1 })).winChanceByAsks)).toBeNull();
  expect(enoughAsks(solverFor(rulesWith({ accuracy: 0.5 })).winChanceByAsks)).toBe(0);
});

test("Wilson's interval", () => {
  expect(intervalOf(5, 10)).toEqual({ rate: 0.5, low: expect.closeTo(0.2366, 4), high: expect.closeTo(0.7634, 4) });
  expect(intervalOf(0, 10).high).toBeCloseTo(0.2775, 4);
});
