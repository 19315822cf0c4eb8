/** The career's tuning, by simulation. */
import { expect, test } from 'vitest';
import { rulesOf } from '../../src/game/challenge.ts';
import { pick, streamFor } from '../../src/game/chance.ts';
import { dealOf } from '../../src/game/deal.ts';
import { LEVEL_NAMES, LEVELS, levelChallenge, nextLevel, starsFor } from '../../src/practice/levels.ts';
import { routineMove } from '../../src/practice/routine.ts';
import { reviewPlay } from '../../src/solver/review.ts';
import { scoreOf } from '../../src/solver/score.ts';
import { solverFor } from '../../src/solver/solver.ts';
import { solverMove } from '../../src/solver/values.ts';
import { challengeWith, upTo } from '../helpers.ts';

const TRIES = 200;

/** `playerFor` is asked afresh for each round. */
function scoreAt(challenge, playerFor) {
  return scoreOf(
    upTo(challenge.rounds).map((round) => {
      const solver = solverFor(rulesOf(challenge, round));
      const { cost } = reviewPlay(solver, dealOf({ challenge }, round), playerFor(solver));
      return { cost, winChance: solver.winChance };
    }),
  );
}

/** Of the tries, those that get at least `stars`. */
const shareWith = (stars, name, playerFor) =>
  upTo(TRIES).filter((number) => starsFor(name, scoreAt(levelChallenge(name, `try-${number}`), playerFor)) >= stars)
    .length / TRIES;

const perfect = (solver) => (position) => solverMove(solver, position);
const routine = (solver) => (position) => routineMove(solver.rules, position);

test.each(LEVEL_NAMES)('at %s, perfect play gets three stars, and random play almost never one', (name) => {
  const random = streamFor(name);
  expect(shareWith(3, name, perfect)).toBe(1);
  expect(shareWith(1, name, () => (position) => pick(position.legalMoves, random))).toBeLessThan(0.02);
});

test.each(LEVEL_NAMES)(
  'at %s, someone who has the idea but misjudges the timing gets two stars in most tries',
  (name) => {
    const random = streamFor(name);
    const rough = (solver) => {
      const { candidates } = solver.rules;
      const shift = Math.round((random() - 0.5) * 0.3 * candidates);
      const asSeen = (candidate) =>
        candidate === candidates ? candidate : Math.min(candidates, Math.max(1, candidate + shift));
      return (position) => solverMove(solver, { ...position, candidate: asSeen(position.candidate) });
    };
    expect(shareWith(2, name, rough)).toBeGreaterThan(0.6);
  },
);

test('in at least half of the levels, the routine gets fewer than two stars in most tries', () => {
  const broken = LEVEL_NAMES.filter((name) => shareWith(2, name, routine) < 0.5);
  expect(broken.length).toBeGreaterThanOrEqual(LEVEL_NAMES.length / 2);
});

test.each([
  [{}, 98],
  [{ asks: 0 }, 80],
  [{ accuracy: 0.5 }, 69],
  [{ candidates: 100 }, 82],
])('under %j, the routine scores about %i', (fields, score) => {
  expect(Math.abs(scoreAt({ ...challengeWith(fields), rounds: 4000 }, routine) - score)).toBeLessThanOrEqual(2);
});

test('the next level is the first without a star', () => {
  expect([{}, { alone: 100, oracle: 10, fallible: 100 }].map(nextLevel)).toEqual(['alone', 'oracle']);
  expect(nextLevel(Object.fromEntries(LEVEL_NAMES.map((name) => [name, LEVELS[name].stars[0]])))).toBeUndefined();
});

test('a score is whole, never negative, and 100 only if no move cost anything', () => {
  expect([0, 1e-6, 0.25, 2].map((cost) => scoreOf([{ cost, winChance: 0.5 }]))).toEqual([100, 99, 50, 0]);
});
