import { expect, test } from 'vitest';
import { addDays, dailyRounds } from '../../src/game/daily.ts';
import { dealRound } from '../../src/game/deal.ts';
import { ladderOf, movesFor, viewOf } from '../../src/game/round.ts';
import { rulesKey } from '../../src/game/rules.ts';
import { dealOf } from '../../src/solver/dealing.ts';
import { solverFor } from '../../src/solver/solver.ts';
import { solverMove } from '../../src/solver/values.ts';
import { challengeWith, permutations, rulesWith, scriptedDeal, upTo } from '../helpers.ts';

const pin = (deal) =>
  `${deal.trueRanks} | ${[0, 1].map((ask) =>
    upTo(deal.ranks.length)
      .map((c) => deal.answer(c, ask))
      .join(''),
  )}`;

test('pinned deals of link format 1', () => {
  const hedger = { candidates: 12, 'if-best': '0.6,0.25,0.1,0.05', 'if-not': '0.05,0.1,0.25,0.6' };
  expect(pin(dealOf({ challenge: challengeWith(), name: '' }, 1))).toMatchInlineSnapshot(
    `"19,11,13,4,14,12,7,20,10,18,8,1,2,5,6,3,9,17,15,16 | 10110110110011111101,10111111111011111110"`,
  );
  expect(pin(dealOf({ challenge: challengeWith(), name: '' }, 2))).toMatchInlineSnapshot(
    `"19,17,20,2,13,7,3,16,10,6,18,15,11,4,9,12,8,14,5,1 | 11111111111111101110,11011011111111110111"`,
  );
  expect(pin(dealOf({ challenge: challengeWith({ ...hedger, seed: 'Zoë 李' }), name: '' }, 100))).toMatchInlineSnapshot(
    `"2,9,1,3,8,6,5,11,12,10,7,4 | 330331233233,321233231223"`,
  );
  expect(pin(dealOf({ challenge: challengeWith({ own: 1 }), name: 'Sam' }, 1))).toMatchInlineSnapshot(
    `"10,15,2,12,8,11,5,16,19,6,18,9,7,4,14,13,1,20,3,17 | 10101111111111110011,11111001011111010111"`,
  );
  expect(pin(dealOf({ challenge: dailyRounds('2027-03-15'), name: '' }, 1))).toMatchInlineSnapshot(
    `"19,16,14,3,11,4,1,18,5,6,10,15,2,9,12,17,20,8,13,7 | 00100101011101111111,11110101111111111011"`,
  );
});

test('pinned rules of the daily, from a Monday', () => {
  expect(
    upTo(7).map((day) => rulesKey(dailyRounds(addDays('2027-03-14', day)).rounds[0].rules)),
  ).toMatchInlineSnapshot(`
    [
      "candidates=20&asks=3&accuracy=0.85",
      "candidates=20&asks=1&accuracy=1",
      "candidates=25&asks=3&if-best=0.95,0.05&if-not=0.4,0.6",
      "candidates=20&asks=3&accuracy=0.15",
      "candidates=30&asks=4&if-best=0.6,0.25,0.1,0.05&if-not=0.05,0.1,0.25,0.6",
      "candidates=50&asks=2&accuracy=0.9",
      "candidates=20&asks=5&accuracy=0.8&repeats=1",
    ]
  `);
});

test.each([
  ['seeds', (trial) => [`${trial}`, 1]],
  ['rounds', (trial) => ['maple', trial]],
])('every order is equally likely over %s', (_, seat) => {
  const rules = rulesWith({ candidates: 4 });
  const counts = new Map([...permutations(upTo(4))].map((order) => [`${order}`, 0]));
  for (const trial of upTo(48_000)) {
    const order = `${dealRound(rules, ...seat(trial)).trueRanks}`;
    counts.set(order, counts.get(order) + 1);
  }
  const chiSquared = [...counts.values()].reduce((sum, count) => sum + (count - 2000) ** 2 / 2000, 0);
  // The 99.9th percentile with 23 degrees of freedom.
  expect(chiSquared).toBeLessThan(49.7);
});

test('the expert is as accurate as stated, and each answer is independent', () => {
  const rules = rulesWith({ candidates: 2, 'if-best': '0.7,0.3,0', 'if-not': '0.1,0.3,0.6' });
  const draws = upTo(30_000).map((seed) => {
    const deal = dealRound(rules, `${seed}`, 1);
    const best = deal.trueRanks.indexOf(1) + 1;
    return { best: deal.answer(best, 0), again: deal.answer(best, 1), other: deal.answer(3 - best, 0) };
  });
  const share = (holds) => draws.filter(holds).length / draws.length;
  const near = (value, expected) => expect(Math.abs(value - expected)).toBeLessThan(0.01);
  for (const answer of [0, 1, 2]) {
    near(
      share(({ best }) => best === answer),
      rules.expert.ifBest[answer],
    );
    near(
      share(({ other }) => other === answer),
      rules.expert.ifNot[answer],
    );
  }
  expect(share(({ best }) => best === 2)).toBe(0);
  near(
    share(({ best, again }) => best === 0 && again === 0),
    0.49,
  );
  near(
    share(({ best, other }) => best === 0 && other === 2),
    0.42,
  );
});

test('the order ignores the expert, and seeds ignore case, normal form and outer spaces', () => {
  const order = (fields) => dealOf({ challenge: challengeWith(fields), name: '' }, 1).trueRanks;
  expect(order({ asks: 0, accuracy: 0.2 })).toEqual(order({}));
  expect(order({ seed: ' ZOE\u0308 ' })).toEqual(order({ seed: 'zoë' }));
  expect(order({ seed: 'STRASSE' })).toEqual(order({ seed: 'straße' }));
  expect(order({ seed: 'ab' })).not.toEqual(order({ seed: 'abab' }));
});

test('whoever asks about a candidate hears the same, whatever they did before', () => {
  const rules = rulesWith({ accuracy: 0.5 });
  for (const round of upTo(50)) {
    const answers = (moves) => viewOf(rules, dealRound(rules, 'maple', round), moves).answers;
    expect(answers('apappa')).toEqual(answers('pppa'));
  }
});

test('two deals that agree so far give the same view and the same solver move', () => {
  const rules = rulesWith({ candidates: 6, asks: 2 });
  const seen = new Map();
  for (const order of permutations(upTo(6))) {
    const view = viewOf(rules, scriptedDeal(order, [1]), 'papp');
    const shown = { view, move: solverMove(solverFor(rules), view) };
    const start = order.slice(0, 4);
    const pattern = `${start.map((rank) => start.toSorted().indexOf(rank))}`;
    expect(shown).toEqual(seen.get(pattern) ?? shown);
    seen.set(pattern, shown);
  }
  expect(seen.size).toBe(24);
});

test('ranks, the ladder and skipping', () => {
  const deal = scriptedDeal([3, 5, 4, 1, 6, 2]);
  expect(deal.ranks).toEqual([1, 2, 2, 1, 5, 2]);
  expect(ladderOf(deal.ranks)).toEqual([4, 6, 1, 3, 2, 5]);
  expect([1, 3, 4, 6].map((candidate) => movesFor(rulesWith({ candidates: 6 }), 'skip', deal, candidate))).toEqual([
    'ppp',
    'p',
    'pp',
    'p',
  ]);
  expect(viewOf(rulesWith({ candidates: 6 }), deal, 'pppppp')).toMatchObject({
    over: true,
    hired: null,
    legalMoves: [],
  });
});
