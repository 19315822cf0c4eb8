import { expect, test } from 'vitest';
import { streamFor } from '../../src/game/chance.ts';
import { finish } from '../../src/game/work.ts';
import { countMoves, noMoves, ownRule, ownStrategy } from '../../src/solver/own-rule.ts';
import { reviewGame } from '../../src/solver/review.ts';
import { rule37, simpleStrategy, strategyMove, winChanceOf } from '../../src/solver/strategies.ts';
import { thresholdsFor } from '../../src/solver/thresholds.ts';
import { challengeWith, gameBy, rulesWith, upTo } from '../helpers.ts';

const rules = rulesWith({ asks: 2, accuracy: 0.75 });

/** A slip is any legal move, drawn at random. */
function countsOf(strategy, { seed = 'maple', rounds = 100, slips = 0 }) {
  const random = streamFor(`slips ${seed}`);
  const choose = (position) =>
    position.rank === 1 && random() < slips
      ? position.legalMoves[Math.floor(random() * position.legalMoves.length)]
      : strategyMove(rules, strategy, position);
  const counts = noMoves();
  const game = gameBy(challengeWith({ asks: 2, accuracy: 0.75, seed, rounds }), choose);
  for (const { player } of finish(reviewGame(game))) countMoves(counts, rules, player.decisions);
  return counts;
}

test.each([
  [2, 12, 8],
  [3, 17, 11],
  [5, 10, 14],
])(
  'a player who asks from %i, overrules from %i and hires from %i is found out, in spite of slips',
  (ask, overrule, hire) => {
    const truths = { withAsks: ask, 1: overrule, noAsks: hire };
    const found = upTo(20).flatMap((seed) => {
      const parts = ownRule(rules, countsOf(simpleStrategy(rules, ask, overrule, hire), { seed, slips: 0.1 }));
      return parts.flatMap(({ moment, own }) => (own && moment in truths ? { ...own, truth: truths[moment] } : []));
    });
    const isClose = ({ earliest, latest, truth }) => earliest - 1 <= truth && truth <= latest + 1;
    expect(found.length).toBeGreaterThan(45);
    expect(found.filter(isClose).length / found.length).toBeGreaterThan(0.9);
  },
);

test('after two rounds, an answer has too few moves to tell', () => {
  const parts = ownRule(rules, countsOf(simpleStrategy(rules, 4, 15, 8), { rounds: 2 }));
  expect(parts.slice(1).map(({ own }) => own)).toEqual([null, null, null]);
});

test('a rule races as well as it plays, even if it never asks', () => {
  for (const strategy of [rule37(rules), simpleStrategy(rules, 3, 14, 9)]) {
    const fitted = ownStrategy(rules, countsOf(strategy, {}));
    expect(winChanceOf(rules, fitted)).toBeCloseTo(winChanceOf(rules, strategy), 2);
  }
});

test("a perfect player's rule races as the solver's, however few their moves", () => {
  const perfect = thresholdsFor(rules);
  for (const seed of upTo(10)) {
    const fitted = ownStrategy(rules, countsOf(perfect, { seed, rounds: 12 }));
    expect(winChanceOf(rules, fitted)).toBeCloseTo(winChanceOf(rules, perfect), 2);
  }
});
