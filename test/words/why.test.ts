import { describe, expect, test } from 'vitest';
import { atLeader } from '../../src/game/round.ts';
import { finish } from '../../src/game/work.ts';
import { inHundred, sharedOut } from '../../src/solver/hundred.ts';
import { chanceAllGone, worthOfAsk } from '../../src/solver/odds.ts';
import { playOut, playOutsOf } from '../../src/solver/play-outs.ts';
import { reasonFor } from '../../src/solver/reason.ts';
import { isLevel } from '../../src/solver/rule-of-thumb.ts';
import { solverFor } from '../../src/solver/solver.ts';
import { valueText } from '../../src/words/reason.ts';
import { plainText, reasonText, stepsOf } from '../../src/words/why.ts';
import { playOutPicture } from '../../src/words/why-play-outs.ts';
import { rulesWith, upTo } from '../helpers.ts';
import { drawnFirmReasons, drawnReasons } from './drawn-reasons.ts';

const sum = (counts) => counts.reduce((all, count) => all + count, 0);
const numberIn = (text) => Number(text.replace(/[,%<>]/g, ''));

function isWholeHundred({ legend, groups }) {
  const counts = groups.flatMap((group) => group.counts);
  const isLabelled = groups.every((group) => group.counts.length === legend.length);
  return isLabelled && sum(counts) === 100 && counts.every((count) => Number.isInteger(count) && count >= 0);
}

function faultsIn(reason) {
  const { values, better, worse, branches } = reason;
  const [steps, text] = [stepsOf(reason), reasonText(reason)];
  const shares = [...text.matchAll(/(fewer than )?(\d+) get “/g)].map(([, isNone, count]) =>
    isNone ? 0 : Number(count),
  );
  const divisions = [...text.matchAll(/([\d,]+) in ([\d,]+)(?: is|, or) ([\d.]+)%/g)];
  const wins = [...text.matchAll(/(hiring now|passing|asking) wins (\S+%)\./g)];
  const checks = {
    filledIn: !/NaN|undefined|\{\{|“”/.test(text),
    wholePeople: !/\d\.\d+(?![\d%])/.test(text.replace(/Spent now, .*?worth \S+/, '')),
    short: steps.every((step) => plainText(step).split(' ').length <= 25),
    pictures: steps.every(({ picture }) => typeof picture === 'string' || isWholeHundred(picture)),
    sharesAddUp: shares.length === 0 || sum(shares) === 100,
    sharesAreNear: shares.every((count, index) => Math.abs(count - 100 * branches[index].chance) < 1),
    divides: divisions.every(
      ([, part, whole, shown]) =>
        ((100 * numberIn(part)) / numberIn(whole)).toFixed(shown.split('.')[1]?.length ?? 0) === shown,
    ),
    oneValue: wins.every(
      ([, doing, shown]) => shown === valueText(values, { h: 'hire', p: 'pass', a: 'ask' }[doing[0]]),
    ),
    apart: isLevel(reason) || valueText(values, better) !== valueText(values, worse),
  };
  return Object.keys(checks).flatMap((name) => (checks[name] ? [] : `${name}: ${text}`));
}

describe.each(['best', 'top-3', 'second'])('with the goal %s', (goal) => {
  const reasons = drawnReasons(goal, 8);
  const everyNth = (step) => reasons.filter(({ values }, index) => index % step === 0 && values.pass > 0);

  test('people are whole, shares add up, and a figure has one value', () => {
    expect(reasons.length).toBeGreaterThan(1500);
    expect(reasons.flatMap(faultsIn).slice(0, 3)).toEqual([]);
  });

  test('in a firm too, where asking is right just when it buys more than it is worth later', () => {
    const inFirms = drawnFirmReasons(goal, 10);
    expect(inFirms.flatMap(faultsIn).slice(0, 3)).toEqual([]);
    const asks = inFirms.filter(({ values }) => values.ask !== undefined);
    expect(asks.length).toBeGreaterThan(200);
    for (const { rules, position, values } of asks) {
      const { now, later } = worthOfAsk(solverFor(rules), position);
      expect(now - later).toBeCloseTo(values.ask - Math.max(values.hire, values.pass), 12);
    }
  });

  test('the hundred play-outs win as often as the bar says', () => {
    for (const reason of everyNth(13)) {
      const { rules, position, values } = reason;
      for (const move of position.legalMoves.filter((each) => each !== 'hire')) {
        const picture = playOutPicture(reason, move, finish(playOutsOf(rules, position, move)));
        const gold = picture.legend.findIndex(([tone]) => tone === 'gold');
        expect(isWholeHundred(picture)).toBe(true);
        expect(sum(picture.groups.map(({ counts }) => counts[gold]))).toBe(inHundred(values[move]));
      }
    }
  });

  test('lines drawn blindly bear out the odds that the hundred are chosen to show', () => {
    const LINES = 500;
    for (const { rules, position, values } of everyNth(211)) {
      const endings = upTo(LINES).map((line) => playOut(rules, position, 'pass', `blind ${line}`).ending);
      for (const [ending, chance] of Object.entries({ won: values.pass, gone: chanceAllGone(rules, position) })) {
        const share = endings.filter((each) => each === ending).length / LINES;
        expect(Math.abs(share - chance)).toBeLessThanOrEqual(4 * Math.sqrt((chance * (1 - chance)) / LINES) + 1e-6);
      }
    }
  });
});

test('those who are hired on a yes are the same people in the play-outs as in the step before', () => {
  const rules = rulesWith();
  const position = { ...atLeader(rules, 14, 3, []), ranks: [...upTo(13), 1], heard: [] };
  const reason = finish(reasonFor(rules, position, 'pass'));
  const [saidYes] = stepsOf(reason)[1].picture.groups;
  const { groups } = playOutPicture(reason, 'ask', finish(playOutsOf(rules, position, 'ask')));
  expect(saidYes.counts).toEqual([60, 4]);
  expect(groups[1].counts).toEqual([0, 60, 4, 0]);
});

test('people are shared out whole, and never beyond the room for them', () => {
  expect(sharedOut([1, 1, 1])).toEqual([34, 33, 33]);
  expect(sharedOut([8.5, 1.5], 10, [8, 92])).toEqual([8, 2]);
});
