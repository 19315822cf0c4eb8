import { expect, test } from 'vitest';
import { settle } from '../../src/classroom/report/settle.ts';
import { upgradedRulings } from '../../src/ui/classes/upgrade.ts';
import { classOf, sample } from '../classroom/files.ts';

test.each([
  [{ 'a.csv 2 d83chojh': false }, 'ok duplicate duplicate duplicate'],
  [{ 'a.csv 2 d83chojh': false, 'b.csv 2 d83chojh': false }, 'duplicate ok duplicate duplicate'],
  [{ 'b.csv 3 gj0hld9t': true }, 'duplicate ok duplicate duplicate'],
])(
  'of a form that was collected twice, the stored verdicts %j leave the same try counting',
  async (verdicts, expected) => {
    const form = sample('second-try-short-name.csv');
    const { graded } = await classOf({ 'a.csv': form, 'b.csv': form });
    const stored = { verdicts, givenTo: {}, matches: {}, columns: {} };
    const upgraded = { ...stored, ...upgradedRulings(stored, graded, undefined) };
    expect(
      settle(graded, undefined, upgraded)
        .map(({ status }) => status)
        .join(' '),
    ).toBe(expected);
    expect(upgradedRulings(upgraded, graded, undefined).verdicts).toBe(upgraded.verdicts);
  },
);
