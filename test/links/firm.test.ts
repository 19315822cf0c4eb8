import { expect, test } from 'vitest';
import { streamFor } from '../../src/game/chance.ts';
import { firmOf } from '../../src/game/firm.ts';
import { challengeLink } from '../../src/links/link.ts';
import { parseLink, resultLink } from '../../src/links/result-link.ts';
import { courseRecordOf, movesIn } from '../../src/package/course-record.ts';
import { challengeWith, complaintOf, gameBy, randomMoves, upTo } from '../helpers.ts';

const OAK = '?v=4&seed=oak&rounds=3&purse=4&good-hires=2&candidates=10&r2-goal=top-3&r3-accuracy=1&r3-trend=0.55';

test('a firm is written out in format 4, with its purse in place of asks', () => {
  expect(challengeLink(parseLink(OAK).challenge)).toBe(
    '?v=4&seed=oak&purse=4&good-hires=2&candidates=10&accuracy=0.85&r2-goal=top-3&r3-accuracy=1&r3-trend=0.55&rounds=3',
  );
});

test.each([
  { purse: 0 },
  { purse: 20, rounds: 8 },
  { purse: 3, rounds: 4, 'then-goal': 'second' },
  { purse: 2, calls: 0, trend: 0.6, 'r2-trend': 0.5 },
])('%j comes back from its link', (fields) => {
  const challenge = challengeWith(fields);
  expect(parseLink(challengeLink(challenge)).challenge).toEqual(challenge);
});

test('more than half of the jobs open a firm, unless the link says otherwise', () => {
  expect(upTo(8).map((rounds) => firmOf(challengeWith({ purse: 1, rounds })).goodHires)).toEqual([
    1, 2, 2, 3, 3, 4, 4, 5,
  ]);
});

test.each([
  ['purse=4&asks=3', 'Give either asks or purse, not both'],
  ['purse=4&r2-asks=1', 'Give either r2-asks or purse, not both'],
  ['purse=4&then-asks=1', 'Give either then-asks or purse, not both'],
  ['purse=4&calls=1', 'Give either calls or purse, not both'],
  ['purse=4&r1-calls=easy', 'Give either r1-calls or purse, not both'],
  ['purse=21', 'purse must be a whole number from 0 to 20, not "21"'],
  ['purse=4&rounds=9', 'A firm has at most 8 jobs: lower rounds.'],
  ['purse=4&rounds=3&good-hires=4', 'good-hires must be a whole number from 1 to 3'],
  ['rounds=3&good-hires=2', 'good-hires is for a firm: give purse too'],
  ['purse=4&rounds=3&goodhires=2', 'did you mean good-hires?'],
  ['rounds=3&r2-purse=2', 'did you mean purse?'],
  ['purse=20&rounds=8&goal=top-5&repeats=1', 'This firm is too large to solve: lower purse to'],
])('%s is refused with its reason', (query, reason) => {
  expect(complaintOf(() => parseLink(`?seed=oak&${query}`))).toContain(reason);
});

test('the purse that a refusal suggests is the largest that is accepted', () => {
  const complaintAt = (purse) => complaintOf(() => challengeWith({ purse, rounds: 8, goal: 'top-5', repeats: 1 }));
  const most = Number(/to (\d+) or fewer/.exec(complaintAt(20))[1]);
  expect([complaintAt(most), complaintAt(most + 1)]).toEqual([undefined, complaintAt(20)]);
});

test('a result that ends at any job comes back from its link, even with a line run into it, and from a course record', () => {
  const games = upTo(60).map((seed) =>
    gameBy(
      challengeWith({ seed, purse: 3, rounds: 5, 'good-hires': 2, candidates: 4, goal: 'top-2', own: 1 }),
      randomMoves(streamFor(`${seed}`)),
      'Ann',
    ),
  );
  expect(new Set(games.map(({ moves }) => moves.length)).size).toBeGreaterThan(2);
  for (const game of games) {
    expect(parseLink(resultLink(game)).result).toEqual(game);
    expect(parseLink(`${resultLink(game)}14`).result).toEqual(game);
    expect(movesIn(courseRecordOf(game), game)).toEqual(game.moves);
  }
});

test('a result is refused if it stops short of its firm, goes on after it, or overspends the purse', () => {
  const game = gameBy(parseLink(OAK).challenge, () => 'hire');
  expect(game.moves).toEqual(['h', 'h']);
  for (const moves of [['h'], ['h', 'h', 'h'], ['apapah', 'apah']])
    expect(complaintOf(() => parseLink(resultLink({ ...game, moves })))).toContain('damaged');
});
