import { describe, expect, test } from 'vitest';
import { BadInput, orBadInput } from '../../src/game/bad-input.ts';
import { streamFor } from '../../src/game/chance.ts';
import { dailyCalls } from '../../src/game/daily.ts';
import { isWinner } from '../../src/game/goal.ts';
import { viewOf } from '../../src/game/round.ts';
import { finish } from '../../src/game/work.ts';
import { play, review } from '../../src/index.ts';
import { callLink, parseCall } from '../../src/links/call-link.ts';
import { challengeLink } from '../../src/links/link.ts';
import { readQuery } from '../../src/links/query.ts';
import { parseLink, resultLink } from '../../src/links/result-link.ts';
import { levelTry } from '../../src/practice/levels.ts';
import { chanceOfTruth, possibilitiesAt } from '../../src/solver/belief.ts';
import { dealOf } from '../../src/solver/dealing.ts';
import { reviewGame, solverPlay } from '../../src/solver/review.ts';
import { solverFor } from '../../src/solver/solver.ts';
import { bestMove, bestValue, marginOf, solverMove } from '../../src/solver/values.ts';
import { attemptFromData, attemptToData, newAttempt } from '../../src/ui/platform/storage/attempts.ts';
import { challengeWith, gameBy, randomMoves, upTo } from '../helpers.ts';

const ROUNDS = 1500;

/** How many standard errors the outcomes are from their chances. */
function surpriseIn(outcomes) {
  const sumOf = (term) => outcomes.reduce((sum, each) => sum + term(each), 0);
  return (
    Math.abs(sumOf(([happened, chance]) => happened - chance)) / Math.sqrt(sumOf(([, chance]) => chance * (1 - chance)))
  );
}

describe.each([
  {},
  { asks: 0 },
  { accuracy: 0.15, candidates: 40 },
  { 'if-best': '0.6,0.25,0.1,0.05', 'if-not': '0.05,0.1,0.25,0.6' },
  { asks: 5, accuracy: 0.75, repeats: 1 },
  { asks: 5, stranger: '0.9,0.1' },
  { goal: 'top-3' },
  { goal: 'second', asks: 4, stranger: '0.9,0.3', repeats: 1 },
])('under %j', (fields) => {
  const challenge = challengeWith({ ...fields, calls: 1 });
  const [{ rules }] = challenge.rounds;
  const solver = solverFor(rules);
  const calls = upTo(ROUNDS).map((round) => {
    const deal = dealOf({ challenge }, round);
    const view = viewOf(rules, deal, deal.opening);
    return { deal, view, values: solver.valuesAt(view) };
  });

  test('one move is clearly best, and each move is the answer to a fifth of calls or more', () => {
    expect(calls.filter(({ values }) => marginOf(values, bestMove(values)) < 0.0399)).toEqual([]);
    for (const move of rules.asks > 0 ? ['pass', 'ask', 'hire'] : ['pass', 'hire']) {
      expect(calls.filter(({ values }) => bestMove(values) === move).length / ROUNDS).toBeGreaterThan(0.2);
    }
  });

  test('the odds are not bent: candidates win, and the solver wins, as often as the values say', () => {
    const isWinning = ({ deal, view }) => isWinner({ rules, trueRanks: deal.trueRanks }, view.candidate);
    for (const move of ['pass', 'hire']) {
      const some = calls.filter(({ values }) => bestMove(values) === move);
      expect(surpriseIn(some.map((call) => [isWinning(call), call.values.hire]))).toBeLessThan(3.5);
    }
    expect(surpriseIn(calls.map(({ deal, values }) => [solverPlay(solver, deal).won, bestValue(values)]))).toBeLessThan(
      3.5,
    );
    const [honest, other] = rules.expert.stranger ?? [];
    const honesty = (view) => (chanceOfTruth(possibilitiesAt(rules, view)) - other) / (honest - other);
    if (honest)
      expect(surpriseIn(calls.map(({ deal, view }) => [deal.accuracy === honest, honesty(view)]))).toBeLessThan(3.5);
  });

  test('a call that is sent as a link is the same question', () => {
    for (const { view, values } of calls.slice(0, 50)) {
      const sent = parseCall(readQuery(callLink(rules, view, 'oak')));
      expect([sent.rules, sent.view.heard, solver.valuesAt(sent.view)]).toEqual([rules, view.heard, values]);
    }
  });
});

const pinned = (challenge) =>
  upTo(challenge.rounds.length).map((round) => {
    const { opening = '', trueRanks } = dealOf({ challenge }, round);
    return `${opening} ${trueRanks.slice(0, 12)}`;
  });

test('a seed, a try and a daily keep their hard calls', () => {
  expect(pinned(challengeWith({ calls: 1, rounds: 3 }))).toMatchInlineSnapshot(`
    [
      "apppppappppp 6,12,15,13,7,5,14,16,18,11,2,4",
      "apppppappppppppppppa 7,17,13,15,20,3,18,19,12,16,4,6",
      "apapppp 13,4,14,8,15,1,5,10,9,18,7,16",
    ]
  `);
  expect(pinned(levelTry('board', 'maple'))).toMatchInlineSnapshot(`
    [
      " 5,15,19,14,18,10,16,13,9,4,7,2",
      "p 18,16,1,20,7,6,11,12,5,9,15,2",
      "pppa 7,15,9,6,12,3,14,10,4,1,13,8",
      "pppppp 1,7,17,20,16,18,4,9,6,2,19,13",
      "apppppppppppppppppppppppa 4,20,30,19,26,14,27,7,13,16,8,25",
      "pppppppppppppppppppppa 2,30,19,14,10,13,7,26,28,24,9,8",
    ]
  `);
  expect(pinned(dailyCalls('2027-03-15'))).toMatchInlineSnapshot(`
    [
      "app 4,13,1,12,9,16,14,7,19,6,20,18",
      "pppppapppppppppppppppppppa 4,12,5,25,16,2,23,3,7,22,14,21",
      "pppppppppppppppp 18,3,7,12,2,20,17,16,15,11,13,14",
      "appappapppp 9,20,4,18,2,15,5,6,1,8,14,7",
      "appppappppppppappp 13,15,14,18,3,8,17,11,10,4,5,6",
    ]
  `);
});

test('pinned links and a pinned saved try', () => {
  const game = gameBy(challengeWith({ calls: 1, rounds: 2 }), () => 'hire', 'Zoë');
  expect(resultLink(game)).toMatchInlineSnapshot(
    `"?v=3&check=f8j4vmtp&seed=maple&calls=1&rounds=2&name=Zo%C3%AB&moves=0fg10fk21"`,
  );
  expect(parseLink(resultLink(game)).result).toEqual(game);
  expect(challengeLink(dailyCalls('2027-03-15'))).toBe('?v=3&calls=1&daily=2027-03-15');
  expect(parseLink('?daily=2027-03-15').challenge.rounds.map(({ kind }) => kind)).toEqual(Array(5).fill('whole'));
  const attempt = { ...newAttempt(levelTry('liar', 'maple'), '2027-03-15'), startedAt: 5 };
  expect(JSON.stringify(attemptToData(attempt))).toMatchInlineSnapshot(
    `"{"link":"?v=4&seed=career-liar-maple&candidates=20&asks=3&accuracy=0.15&r2-calls=ask&r3-calls=take&r4-calls=overrule&r5-calls=obey&r6-calls=take&rounds=6","level":"liar","startedAt":5,"day":"2027-03-15","moves":[""]}"`,
  );
  expect(attemptFromData(attemptToData(attempt))).toEqual(attempt);
  const { view } = parseCall(readQuery('?page=call&v=3&accuracy=0.8&line=1.1-4.1.1-18.1.1&seed=oak'));
  expect(view).toMatchObject({ candidate: 18, rank: 1, answers: [1], asksLeft: 1 });
});

test.each([
  'line=1.1-18.1.1',
  'seed=oak',
  'line=1.1-21.1&seed=oak',
  'line=4.1-3.1&seed=oak',
  'line=2.3&seed=oak',
  'line=4.1.0.0&seed=oak',
  'line=4.1.2&seed=oak',
  'accuracy=1&line=1.1.0-4.1&seed=oak',
  'line=x&seed=oak',
])('the question %s is called damaged', (query) => {
  expect(orBadInput(() => parseCall(readQuery(`?page=call&${query}`)))).toMatchObject({ code: 'link.damaged' });
});

test('a review, its moves and a strategy all begin at the call', () => {
  const options = { seed: 'maple', calls: true, rounds: 2 };
  const met = [];
  const played = play(options, ({ candidate }) => met.push(candidate) && 'hire');
  expect(review({ ...options, moves: 'h,h' })).toEqual(played);
  expect(review(played.link)).toEqual(played);
  for (const [index, { opening, winChance, player, solver }] of played.rounds.entries()) {
    const at = 1 + opening.filter(({ move }) => move === 'pass').length;
    expect([met[index], player.decisions[0].candidate, solver.decisions[0].candidate]).toEqual([at, at, at]);
    expect(winChance).toBe(bestValue(player.decisions[0].values));
    expect(winChance - player.cost + player.luck).toBeCloseTo(Number(player.won), 12);
  }
});

test('a result that leaves its opening is charged for every move from there', () => {
  const game = { ...gameBy(challengeWith({ calls: 1 }), randomMoves(streamFor('forged'))), moves: ['h'] };
  expect(finish(reviewGame(game))[0].player).toMatchObject({ hired: 1, cost: expect.closeTo(0.576, 3) });
});

test('rules with no hard call are refused, with the reason', () => {
  const refused = orBadInput(() => review({ seed: 'maple', calls: true, candidates: 3, asks: 0 }));
  expect(refused).toBeInstanceOf(BadInput);
  expect(refused.message).toMatch(/no hard call.*more candidates/);
});

test('the library plays a try at a level, and gives its stars', () => {
  const link = '?page=career&level=liar&try=maple';
  const played = play(link, (view) =>
    solverMove(solverFor(view.rules), { ...view, leaderAnswers: view.rank > 1 ? [] : view.answers, tests: [] }),
  );
  expect(played).toMatchObject({ stars: 3, score: 100, link: expect.stringContaining('level=liar&try=maple') });
  expect(played.rounds.map(({ opening }) => Boolean(opening))).toEqual([false, true, true, true, true, true]);
  expect(review(played.link)).toEqual(played);
  expect(review(link)).toMatchObject({ link, stars: null });
  expect(play(link, () => 'pass').stars).toBe(0);
});

function callsIn(challenge) {
  return upTo(challenge.rounds.length).flatMap((round) => {
    const deal = dealOf({ challenge }, round);
    return deal.opening === undefined ? [] : viewOf(challenge.rounds[0].rules, deal, deal.opening);
  });
}

test('no call comes twice in a level or a lecture, and a lecture about the expert always has the expert in it', () => {
  const lectures = upTo(100).map((seed) => challengeWith({ candidates: 25, accuracy: 0.8, calls: 1, rounds: 4, seed }));
  const tries = ['alone', 'oracle', 'liar', 'critic'].flatMap((name) => upTo(50).map((seed) => levelTry(name, seed)));
  const repeating = [...lectures, ...tries].filter((challenge) => {
    const calls = callsIn(challenge).map(({ candidate, rank, answers }) => `${candidate} ${rank} ${answers}`);
    return new Set(calls).size < calls.length;
  });
  expect(repeating.map(({ seed }) => seed)).toEqual([]);
  expect(lectures.flatMap(callsIn).filter(({ asksLeft, answers }) => asksLeft + answers.length === 0)).toEqual([]);
});
