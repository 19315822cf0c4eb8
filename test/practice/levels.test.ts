/** The career's tuning, by simulation. */

import { describe, expect, test } from 'vitest';
import { pick, streamFor } from '../../src/game/chance.ts';
import { dailyCalls } from '../../src/game/daily.ts';
import { leaning } from '../../src/game/expert.ts';
import { canWin } from '../../src/game/goal.ts';
import { afterOpening } from '../../src/game/round.ts';
import { kindOf, rulesOf } from '../../src/game/schedule.ts';
import { finish } from '../../src/game/work.ts';
import { LEVEL_NAMES, LEVELS, levelTry } from '../../src/practice/levels.ts';
import { routineMove } from '../../src/practice/puzzles.ts';
import { nextLevel, starsFor } from '../../src/practice/stars.ts';
import { dealOf } from '../../src/solver/dealing.ts';
import { gradeOf } from '../../src/solver/grade.ts';
import { hardCallsOf } from '../../src/solver/hard-calls.ts';
import { turningPointOf } from '../../src/solver/judge.ts';
import { reviewPlay } from '../../src/solver/review.ts';
import { scoreIn, scoreOf } from '../../src/solver/score.ts';
import { solverFor } from '../../src/solver/solver.ts';
import { bestValue, solverMove } from '../../src/solver/values.ts';
import { challengeWith, upTo } from '../helpers.ts';

const TRIES = 100;

const dealsOf = (challenge) =>
  upTo(challenge.rounds.length).map((round) => [solverFor(rulesOf(challenge, round)), dealOf({ challenge }, round)]);

/** As much of a review as stars and scores need. `playerFor` is asked afresh for each round. */
const reviewsOf = (deals, playerFor) =>
  deals.map(([solver, deal]) => {
    const player = reviewPlay(solver, deal, afterOpening(deal, playerFor(solver)));
    return { opening: deal.opening, player, winChance: bestValue(player.decisions[0].values) };
  });

const perfect = (solver) => (position) => solverMove(solver, position);

/** Plays as if the line were `shift` candidates further on. */
const shifted = (solver, shift) => (position) => {
  const { candidates } = solver.rules;
  const candidate = Math.min(candidates - 1, Math.max(position.rank, position.candidate + shift));
  return solverMove(solver, position.candidate === candidates ? position : { ...position, candidate });
};

/** A known liar's answers are turned round. The habit stops for leaders only, or for anyone who can win. */
const habit =
  (share, asks, stopsFor) =>
  ({ rules }) =>
  (position) => {
    const { candidate, answers, legalMoves } = position;
    const isFor = (answer) => (leaning(rules.expert, answer) || 0.5 - answer) > 0;
    if (asks && answers.length > 0 && stopsFor(rules, position)) return isFor(answers.at(-1)) ? 'hire' : 'pass';
    if (!stopsFor(rules, position) || candidate <= share * rules.candidates) return 'pass';
    return asks && legalMoves.includes('ask') && candidate < rules.candidates ? 'ask' : 'hire';
  };

const HABITS = [0, 0.1, 0.15, 0.2, 0.25, 0.3, 0.37, 0.45, 0.55, 0.7].flatMap((share) =>
  [true, false].flatMap((asks) =>
    [canWin, (_, { rank }) => rank === 1].map((stopsFor) => habit(share, asks, stopsFor)),
  ),
);

describe.each(LEVEL_NAMES)('at %s', (name) => {
  const tries = upTo(TRIES).map((number) => levelTry(name, `${number}`));
  const dealt = tries.map(dealsOf);
  const shareWith = (stars, playerFor) =>
    tries.filter((challenge, index) => starsFor({ challenge }, reviewsOf(dealt[index], playerFor)) >= stars).length /
    TRIES;

  test('perfect play always gets three stars', () => expect(shareWith(3, perfect)).toBe(1));

  test.each([-1, 1])('thresholds that are %i candidate out get three stars nine times in ten', (shift) => {
    expect(shareWith(3, (solver) => shifted(solver, shift))).toBeGreaterThanOrEqual(0.9);
  });

  test('moving at random earns a star in under one try in five', () => {
    const random = streamFor(name);
    expect(shareWith(1, () => (position) => pick(position.legalMoves, random))).toBeLessThan(0.2);
  });

  if (LEVEL_NAMES.indexOf(name) >= 2) {
    test('no habit gets three stars in more than one try in ten', () => {
      expect(Math.max(...HABITS.map((each) => shareWith(3, each)))).toBeLessThanOrEqual(0.1);
    });
  }
});

test.each(LEVEL_NAMES)('the rules of %s have a hard call for each of its tactics', (name) => {
  const missing = LEVELS[name].calls.filter(
    ([tactic, rules]) => tactic !== 'settle' && !finish(hardCallsOf(rules)).some((call) => call.tactic === tactic),
  );
  expect(missing.map(([tactic]) => tactic)).toEqual([]);
});

test('every try at the top three has a call at which a third so far should be hired', () => {
  for (const number of upTo(20)) {
    const calls = reviewsOf(dealsOf(levelTry('shortlist', `${number}`)), perfect).map(
      ({ player }) => player.decisions[0],
    );
    expect(calls.some(({ position, move }) => position.rank === 3 && move === 'hire')).toBe(true);
  }
});

test('a slip after a right call does not take the place of its reason, and a mistake does', () => {
  const reviewWith = (cost) => ({ opening: [], player: { decisions: [{ cost: 0 }, { cost }] } });
  expect([0.0001, 0.05].map((cost) => turningPointOf(reviewWith(cost)).cost)).toEqual([0, 0.05]);
});

test('a daily goes from easy to hard, and friends who both play well mostly get different squares', () => {
  const days = upTo(60).map((day) => dailyCalls(new Date(Date.UTC(2027, 0, day)).toISOString().slice(0, 10)));
  const random = streamFor('friends');
  const competent = (solver) => shifted(solver, Math.round((random() - 0.5) * 0.4 * solver.rules.candidates));
  const squaresOf = (day) => reviewsOf(dealsOf(day), competent).map(({ player }) => gradeOf(player.cost));
  const pairs = days.map((day) => [squaresOf(day), squaresOf(day)]);
  const missesIn = (round) => pairs.flat().filter((squares) => squares[round - 1] !== 'best').length;
  expect(pairs.filter(([one, other]) => `${one}` !== `${other}`).length / days.length).toBeGreaterThan(0.7);
  expect(missesIn(1)).toBeLessThan(missesIn(5));
  expect(upTo(5).map((round) => kindOf(days[0], round))).toEqual(['easy', 'any', 'any', 'hard', 'hard']);
});

test.each([
  [{}, 98],
  [{ asks: 0 }, 80],
  [{ accuracy: 0.5 }, 69],
  [{ candidates: 100 }, 82],
])('under %j, the routine scores about %i', (fields, score) => {
  const routine = (solver) => (position) => routineMove(solver.rules, position);
  expect(
    Math.abs(
      scoreIn(
        reviewsOf(dealsOf({ seed: 'maple', rounds: Array(4000).fill(challengeWith(fields).rounds[0]) }), routine),
      ) - score,
    ),
  ).toBeLessThanOrEqual(2);
});

test('the next level is the first without a star', () => {
  expect([{}, { alone: 3, oracle: 0, fallible: 1 }].map(nextLevel)).toEqual(['alone', 'oracle']);
  expect(nextLevel(Object.fromEntries(LEVEL_NAMES.map((name) => [name, 1])))).toBeUndefined();
});

test('a score is whole, never negative, and 100 only if no move cost anything', () => {
  expect([0, 1e-6, 0.25, 2].map((cost) => scoreOf([{ cost, winChance: 0.5 }]))).toEqual([100, 99, 50, 0]);
});
