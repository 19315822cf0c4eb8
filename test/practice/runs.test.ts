import { expect, test } from 'vitest';
import { parseChallenge } from '../../src/game/challenge.ts';
import { dealLine } from '../../src/game/deal.ts';
import { atLeader } from '../../src/game/round.ts';
import { longestRun, runsAmong } from '../../src/practice/runs.ts';
import { TRADES, tradeOf } from '../../src/practice/trades.ts';
import { levelToTrain } from '../../src/practice/training.ts';
import { fetchArt } from '../../src/stage/art/trades/fetch.ts';
import { jobText } from '../../src/words/firm.ts';
import { rulesWith, upTo } from '../helpers.ts';

/** A firm of one job, which opens, folds, or has only begun. */
function firm(seed, outcome, more = {}) {
  const challenge = parseChallenge({ seed, purse: '1', candidates: '4' });
  const best = dealLine(challenge.rounds[0].rules, seed, 1).indexOf(1);
  const moves = { opens: `${'p'.repeat(best)}h`, folds: 'pppp', begun: 'a' }[outcome];
  return { challenge, name: '', moves: [moves], coached: [], ...more };
}

const summaryOf = (...games) =>
  runsAmong(games).map(({ name, firms, opened, isOver }) => [name, firms.length, opened, isOver]);

test('a run goes on while its firms open, and ends with a fold or with its fifth year', () => {
  expect(summaryOf(firm('oak-year-1', 'opens'))).toEqual([['oak', 1, 1, false]]);
  expect(summaryOf(firm('oak-year-1', 'opens'), firm('oak-year-2-farm', 'begun'))).toEqual([['oak', 2, 1, false]]);
  expect(summaryOf(firm('oak-year-1', 'folds'), firm('oak-year-2-farm', 'opens'))).toEqual([['oak', 1, 0, true]]);
  expect(summaryOf(...upTo(5).map((year) => firm(`oak-year-${year}`, 'opens')))).toEqual([['oak', 5, 5, true]]);
});

test("a second go at a year, a friend's later year and any other firm are no part of a run", () => {
  const games = [firm('oak-year-1', 'opens'), firm('oak-year-2-farm', 'folds'), firm('oak-year-2-hotel', 'opens')];
  expect(summaryOf(...games, firm('elm-year-3-farm', 'opens'), firm('elm', 'opens'))).toEqual([['oak', 2, 1, true]]);
});

test('runs come in the order last played, and the longest stops at the first help', () => {
  const runs = runsAmong([
    firm('oak-year-1', 'opens'),
    firm('elm-year-1', 'opens'),
    firm('oak-year-2-farm', 'opens', { coached: [1] }),
    firm('oak-year-3-hotel', 'opens'),
  ]);
  expect([runs.map(({ name }) => name), longestRun(runs)]).toEqual([['elm', 'oak'], 1]);
});

test("a seed may name its trade, and a player's own part of it changes nothing", () => {
  expect([tradeOf('week-3-circus/ann'), tradeOf('oak/ann')]).toEqual(['circus', tradeOf('oak')]);
  expect(new Set(upTo(100).map((seed) => tradeOf(`${seed}`)))).toEqual(new Set(TRADES));
});

test.each(TRADES)('the %s has a prop, a title and two short remarks for each of eight jobs', async (trade) => {
  expect((await fetchArt(trade)).props.length).toBe(8);
  const texts = upTo(8).flatMap((job) => ['title', 'good', 'bad'].map((part) => jobText(trade, job, part)));
  expect(new Set(texts).size).toBe(24);
  expect(texts.filter((text) => text.split(' ').length > 6 || text.includes('.job'))).toEqual([]);
});

test.each([
  [{}, 0, [], 'alone'],
  [{}, 2, [], 'oracle'],
  [{}, 2, [0], 'fallible'],
  [{ accuracy: 0.15, goal: 'top-3' }, 2, [0], 'liar'],
  [{ accuracy: 0.15, goal: 'top-3' }, 2, [], 'shortlist'],
  [{ goal: 'second' }, 2, [], 'second'],
  [{ stranger: '0.9,0.1' }, 2, [], 'stranger'],
  [{ stranger: '0.9,0.1' }, 0, [], 'alone'],
])('a mistake under %j, with %s asks left and answers %j, is trained by %s', (fields, asksLeft, answers, level) => {
  const rules = rulesWith(fields);
  expect(levelToTrain(rules, { position: atLeader(rules, 5, asksLeft, answers) })).toBe(level);
});
