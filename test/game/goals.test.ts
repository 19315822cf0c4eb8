import { expect, test } from 'vitest';
import { streamFor } from '../../src/game/chance.ts';
import { GOAL_NAMES } from '../../src/game/goal.ts';
import { rulesKey } from '../../src/game/rules.ts';
import { solvingSize } from '../../src/game/size.ts';
import { finish } from '../../src/game/work.ts';
import { play, review, solve } from '../../src/index.ts';
import { challengeLink } from '../../src/links/link.ts';
import { parseLink, resultLink } from '../../src/links/result-link.ts';
import { casesFor } from '../../src/solver/cases.ts';
import { dealOf } from '../../src/solver/dealing.ts';
import { policyByRank } from '../../src/solver/policy.ts';
import { States } from '../../src/solver/states.ts';
import { challengeWith, complaintOf, gameBy, randomMoves, rulesWith, upTo } from '../helpers.ts';

test('pinned links of format 3', () => {
  expect(challengeLink(challengeWith({ goal: 'top-3' }))).toMatchInlineSnapshot(
    `"?v=3&seed=maple&candidates=20&asks=3&accuracy=0.85&goal=top-3&rounds=1"`,
  );
  expect(challengeLink(challengeWith({ stranger: '0.9,0.1', repeats: 1 }))).toMatchInlineSnapshot(
    `"?v=3&seed=maple&candidates=20&asks=3&stranger=0.9,0.1&repeats=1&rounds=1"`,
  );
  const game = { challenge: challengeWith({ goal: 'second' }), name: 'Zoë', moves: ['ppappph'], coached: [] };
  expect(resultLink(game)).toMatchInlineSnapshot(
    `"?v=3&check=ed99hdl9&seed=maple&goal=second&rounds=1&name=Zo%C3%AB&moves=6a"`,
  );
  expect(parseLink(resultLink(game), () => 'new').result).toEqual(game);
});

test('naming the usual goal changes nothing, and a later part can have its own', () => {
  expect(challengeLink(challengeWith({ goal: 'best' }))).toBe(challengeLink(challengeWith()));
  expect(challengeLink(challengeWith({ 'then-rounds': 2, 'then-goal': 'top-2' }))).toMatch(/^\?v=3&.*then-goal=top-2/);
});

test.each(['top-3', 'TOP-3', 'top 3', 'top3', ' top_3 '])('%j is the top three', (goal) => {
  expect(rulesWith({ goal }).goal).toBe('top-3');
});

test.each([
  [{ goal: 'top-6' }, 'one of best, top-2, top-3, top-4, top-5, second'],
  [{ goal: 'top-3', candidates: 3 }, 'candidates must be at least 4'],
  [{ goal: 'top-5', candidates: 1000, asks: 100 }, /too large to solve.*lower asks to \d+ or fewer/],
  [{ stranger: '0.9,0.1', repeats: 1, asks: 100 }, /too large to solve.*lower asks to \d+ or fewer/],
])('%j is refused', (fields, complaint) => {
  expect(complaintOf(() => rulesWith(fields))).toMatch(complaint);
});

test('different rules have different keys', () => {
  const all = GOAL_NAMES.flatMap((goal) =>
    [0, 1].flatMap((repeats) =>
      [{ accuracy: 0.5 }, { stranger: '0.9,0.1' }].map((each) => ({ goal, repeats, ...each })),
    ),
  );
  expect(new Set(all.map((fields) => rulesKey(rulesWith(fields)))).size).toBe(all.length);
});

test('a goal keeps the order of a deal, and the answers about those whom it does not change', () => {
  const [usual, top3] = [{}, { goal: 'top-3' }].map((each) => dealOf({ challenge: challengeWith(each), name: '' }, 1));
  expect(top3.trueRanks).toEqual(usual.trueRanks);
  const differing = upTo(20).filter((candidate) => top3.answer(candidate, 0) !== usual.answer(candidate, 0));
  expect(differing.length).toBeGreaterThan(0);
  for (const candidate of differing) expect([2, 3]).toContain(usual.trueRanks[candidate - 1]);
});

test.each([
  ['top-2', [1, 2]],
  ['top-5', [1, 2, 3, 4, 5]],
  ['second', [2]],
])('with %s, a round is won by the true ranks %j', (goal, ranks) => {
  const game = gameBy(challengeWith({ goal, candidates: 8, rounds: 60 }), randomMoves(streamFor(goal)));
  const plays = review(resultLink(game)).rounds.flatMap(({ trueRanks, player, solver }) =>
    [player, solver].map(({ hired, won }) => ({ rank: trueRanks[hired - 1], won })),
  );
  expect(new Set(plays.filter(({ won }) => won).map(({ rank }) => rank))).toEqual(new Set(ranks));
  expect(plays.filter(({ rank, won }) => !won && ranks.includes(rank))).toEqual([]);
});

test('an answer stays with its candidate as they slide down', () => {
  const views = [];
  play({ seed: 'maple', goal: 'top-5' }, (view) => {
    views.push(view);
    return views.length === 1 ? 'ask' : 'pass';
  });
  const { trueRanks } = dealOf({ challenge: challengeWith(), name: '' }, 1);
  for (const { candidate, topAnswers } of views.slice(1)) {
    const above = trueRanks.slice(0, candidate).filter((rank) => rank < trueRanks[0]).length;
    expect(topAnswers.findIndex((answers) => answers.length > 0)).toBe(above < 5 ? above : -1);
  }
});

test('with no expert, the top two tends to the 0.5736 of Gilbert and Mosteller', () => {
  const chanceWith = (candidates) => solve({ goal: 'top-2', asks: 0, candidates }).winChance;
  expect(chanceWith(1000)).toBeCloseTo(0.574167, 6);
  expect(chanceWith(100_000)).toBeCloseTo(0.5736, 4);
});

test.each([2, 3, 4, 9, 20, 101, 1000])('with no expert, exactly second of %i is as published', (n) => {
  const { winChance, ...thresholds } = solve({ goal: 'second', asks: 0, candidates: n });
  expect(winChance).toBeCloseTo((Math.floor(n / 2) * Math.ceil(n / 2)) / (n * (n - 1)), 12);
  expect(thresholds).toEqual({ askFrom: null, hireFrom: null, hireAfterAnswerFrom: null });
});

test('with no expert, the policy for exactly second passes leaders, and hires a second from half way', () => {
  const [leader, second] = policyByRank(rulesWith({ goal: 'second', asks: 0, candidates: 21 }), []);
  expect(second.moves).toMatchObject([
    { from: 2, value: 'pass' },
    { from: 11, to: 21, value: 'hire' },
  ]);
  expect(leader.moves[0]).toMatchObject({ from: 1, value: 'pass' });
});

test.each([
  { goal: 'top-3', asks: 6 },
  { goal: 'top-2', asks: 5, repeats: 1 },
  { goal: 'second', asks: 5, stranger: '0.9,0.1' },
  { asks: 6, stranger: '0.9,0.1', repeats: 1 },
])('the stated size of %j is no less than the states that are laid out', (fields) => {
  const rules = rulesWith(fields);
  const { count } = finish(new States(rules, casesFor(rules)).layOut());
  expect(solvingSize(rules)).toBeGreaterThanOrEqual(count * rules.candidates);
});
