import fc from 'fast-check';
import { expect, test } from 'vitest';
import { orBadInput } from '../../src/game/bad-input.ts';
import { parseLink } from '../../src/links/result-link.ts';
import { courseRecordOf, movesIn, refuseUnsavable } from '../../src/package/course-record.ts';

const challengeOf = (query) => parseLink(`?seed=maple&exercise=&${query}`).challenge;
const ana = { challenge: challengeOf('rounds=3&own=1'), name: 's101' };
const MOVES = ['pppah', 'p'.repeat(20), 'pa'];
const RECORD = 'bsf1-faihiaf7-5sq2ifmg-3ah.20.1a';

test('a record of format 1 is written and read as it always was', () => {
  expect(courseRecordOf({ ...ana, moves: MOVES })).toBe(RECORD);
  expect(movesIn(RECORD, ana)).toEqual(MOVES);
});

test("a record that is cut short, or is someone else's, is never read as another game", () => {
  for (let end = 1; end < RECORD.length; end++) expect(movesIn(RECORD.slice(0, end), ana)).toBe('unreadable');
  expect(movesIn(RECORD, { ...ana, name: 's102' })).toBe('unreadable');
  expect(movesIn(RECORD.replace('20', '99999999999'), ana)).toBe('unreadable');
});

test('a new title keeps the record, and new rules start afresh', () => {
  const retitled = parseLink('?seed=maple&exercise=New&rounds=3&own=1').challenge;
  expect(movesIn(RECORD, { ...ana, challenge: retitled })).toEqual(MOVES);
  expect(movesIn(RECORD, { ...ana, challenge: challengeOf('rounds=4&own=1') })).toBe('none');
});

test('whatever is accepted fits, even with the asks spread to make the longest record', () => {
  const sizes = fc.tuple(...[1000, 100, 100].map((max) => fc.integer({ min: 2, max })));
  const verdicts = new Set();
  const fits = ([candidates, asks, rounds]) => {
    const challenge = challengeOf(`candidates=${candidates}&asks=${asks}&rounds=${rounds}`);
    const isRefused = orBadInput(() => refuseUnsavable(challenge)) !== undefined;
    verdicts.add(isRefused);
    const spent = Math.min(asks, candidates - 1);
    const gap = Math.max(1, Math.floor((candidates - 1) / (spent + 1)));
    const moves = Array(rounds).fill(`${`${'p'.repeat(gap)}a`.repeat(spent)}h`);
    return isRefused || courseRecordOf({ challenge, name: 'x', moves }).length <= 4096;
  };
  fc.assert(fc.property(sizes, fits), { seed: 1 });
  expect(verdicts.size).toBe(2);
});

test('a refusal names the most rounds that fit', () => {
  const refusalAt = (rounds) =>
    orBadInput(() => refuseUnsavable(challengeOf(`candidates=1000&asks=100&rounds=${rounds}`)));
  expect(refusalAt(100).facts).toEqual({ limit: 4096, most: 8 });
  expect([refusalAt(8), refusalAt(9).code]).toEqual([undefined, 'rules.tooLongForCourse']);
});
