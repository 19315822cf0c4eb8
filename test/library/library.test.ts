/** The built library, as a program imports it. */
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { BadInput, play, review, solve } from '../../dist/library/index.js';
import { runJson, scratchFolder } from '../command.ts';
import { rulesWith } from '../helpers.ts';
import { expectLibraryWorksIn } from './example.ts';

test('solve and review return what the command prints', () => {
  expect(solve()).toStrictEqual(runJson('solve'));
  expect(solve({ ifBest: [0.95, 0.05], ifNot: [0.4, 0.6], repeats: true })).toStrictEqual(
    runJson('solve', '--if-best', '0.95,0.05', '--if-not', '0.4,0.6', '--repeats'),
  );
  expect(review('?seed=maple')).toStrictEqual(runJson('review', '?seed=maple'));
  const printed = runJson('review', '--seed', 'maple', '--rounds', '2', '--moves', 'pppah,ppppppph');
  expect(review({ seed: 'maple', rounds: 2, moves: 'pppah,ppppppph' })).toStrictEqual(printed);
  expect(review({ link: '?seed=maple&rounds=2', moves: ['pppah', 'ppppppph'] })).toStrictEqual(printed);
  expect(review(printed.link)).toStrictEqual(printed);
});

/** Gilbert and Mosteller's limits for the secretary problem with two, three and four choices. */
test.each([
  [1, '0.5910'],
  [2, '0.7321'],
  [3, '0.8231'],
])('with an infallible expert and %i asks, a million candidates give %s', (asks, limit) => {
  expect(solve({ candidates: 1_000_000, asks, accuracy: 1 }).winChance.toFixed(4)).toBe(limit);
});

test("the solver's own thresholds score 100, passing everyone 0, and no moves nothing", () => {
  const { askFrom, hireFrom, hireAfterAnswerFrom } = solve();
  const perfect = ({ candidate, rank, answers, asksLeft }) => {
    if (rank > 1) return 'pass';
    if (answers.length > 0) return candidate >= hireAfterAnswerFrom[2 - asksLeft][answers[0]] ? 'hire' : 'pass';
    if (asksLeft > 0) return candidate >= askFrom[3 - asksLeft] ? 'ask' : 'pass';
    return candidate >= hireFrom ? 'hire' : 'pass';
  };
  const played = play({ seed: 'maple', rounds: 100 }, perfect);
  expect(played.score).toBe(100);
  expect(review(played.link)).toStrictEqual(played);
  expect(play('?seed=maple&rounds=100', () => 'pass').score).toBeLessThan(10);
  expect(review({ seed: 'maple' }).score).toBeNull();
});

test('a strategy sees only what a player would, and cannot change the game through its view', () => {
  const views = [];
  const { link } = play({ seed: 'maple' }, (view) => {
    views.push(structuredClone(view));
    view.legalMoves.length = 0;
    view.answers.push(7);
    return views.length === 1 ? 'ask' : 'hire';
  });
  const start = { round: 1, candidate: 1, rank: 1, rules: rulesWith() };
  expect(views).toEqual([
    { ...start, answers: [], asksLeft: 3, legalMoves: ['pass', 'ask', 'hire'] },
    { ...start, answers: [1], asksLeft: 2, legalMoves: ['pass', 'hire'] },
  ]);
  expect(link).toBe(review({ seed: 'maple', moves: 'ah' }).link);
});

test.each([
  [() => solve({ candidates: 2.5 }), 'candidates', 'a whole number from 1 to 1,000,000, not "2.5"'],
  [() => solve({ accuracy: Number.NaN }), 'accuracy', 'a chance from 0 to 1'],
  [() => solve({ candidate: 50 }), 'candidate', 'the options are candidates, asks'],
  [() => solve({ ifBest: [0.5, 0.5] }), 'if-not', 'is missing'],
  [() => solve(null), 'options', 'must be an object'],
  [() => review({}), 'seed', 'seed is missing'],
  [() => review({ seed: null }), 'seed', 'not "null"'],
  [() => review({ seed: 'maple', moves: 'pp' }), 'moves', 'unfinished'],
  [() => review('?v=9&seed=maple'), 'v', 'needs updating'],
  [() => play({ seed: 'maple' }), 'strategy', 'must be a function'],
  [() => play({ seed: 'maple' }, () => undefined), 'moves', 'at candidate 1, it returned undefined'],
  [() => play({ seed: 'maple' }, () => 'ask'), 'moves', 'legalMoves (pass, hire)'],
])('bad call %# throws a BadInput about %s', (call, field, sentence) => {
  expect(call).toThrow(BadInput);
  expect(call).toThrow(expect.objectContaining({ field, message: expect.stringContaining(sentence) }));
});

test("a strategy's own error is not disguised", () => {
  expect(() => play({ seed: 'maple' }, () => JSON.parse('{'))).toThrow(SyntaxError);
});

test('it is one file that imports nothing', () => {
  expect(readFileSync('dist/library/index.js', 'utf8')).not.toMatch(/^import\b|\bimport\(|\brequire\(/m);
});

test('the example in the docs prints what they say, and the declarations check a program', () => {
  const project = scratchFolder();
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(resolve('.'), join(project, 'node_modules/best-so-far'), 'junction');
  expectLibraryWorksIn(project);
});
