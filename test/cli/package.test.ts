import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { review } from '../../src/index.ts';
import { challengeLink } from '../../src/links/link.ts';
import { parseLink } from '../../src/links/result-link.ts';
import { packaged, run, scratchFolder } from '../command.ts';

const builtInOf = (html) => JSON.parse(/id="built-in">([^<]*)/.exec(html)[1]);
const filesOf = (...args) => unzipSync(readFileSync(packaged('a.zip', ...args)));

test("a daily's hard calls are packaged with the daily's own deals", () => {
  const daily = '?calls=1&daily=2026-12-01';
  const { link } = builtInOf(strFromU8(filesOf(daily)['index.html']));
  expect(link).toMatch(/^\?v=4&exercise=Daily[^&]+&seed=daily-2026-12-01&/);
  expect(review(link).rounds).toEqual(review(daily).rounds);
});

test('with no link, FILE.html is the game as it was built', () => {
  expect(readFileSync(packaged('a.html')).equals(readFileSync('dist/site/best-so-far.html'))).toBe(true);
});

test('FILE.zip has a manifest at its root, in which a title stays text', () => {
  const files = filesOf(
    'https://school.example/?seed=maple&exercise=A+%26+%3Cb%3E',
    '--mark',
    'cost',
    '--none-at',
    '20',
  );
  expect(Object.keys(files)).toEqual(['imsmanifest.xml', 'index.html']);
  expect(strFromU8(files['imsmanifest.xml'])).toMatch(/1\.2<\/schemaversion>.*<title>A &amp; &lt;b&gt;<\/title>/s);
  expect(builtInOf(strFromU8(files['index.html']))).toEqual({
    link: expect.stringContaining('seed=maple'),
    marking: { by: 'cost', noneAt: 0.2 },
  });
});

test('FILE.zip opens on the exercise that was given, with every one of its fields', () => {
  const link = challengeLink(
    parseLink('?seed=maple&exercise=A&own=1&reviews=end&goal=top-2&then-asks=1&calls=1&rounds=4').challenge,
  );
  expect(builtInOf(strFromU8(filesOf(link)['index.html'])).link).toBe(link);
});

test('with no link, FILE.zip is the usual exercise, marked for completion', () => {
  const { link, marking } = builtInOf(strFromU8(filesOf()['index.html']));
  expect([link, marking.by]).toEqual([expect.stringContaining('exercise='), 'completion']);
});

test.each([
  ['a.pdf', [], /^out .*\.html or \.zip/],
  ['missing/a.zip', [], /^out cannot be written/],
  ['a.zip', ['maple'], /^link /],
  ['a.zip', ['?seed=a&asks=x'], /^asks /],
  ['a.zip', ['--mark', 'luck'], /^mark .*completion, score, cost/],
  ['a.zip', ['--none-at', '20'], /^none-at needs/],
  ['a.html', ['--mark', 'score'], /^mark /],
  ['a.zip', ['?seed=a&candidates=1000&asks=100&rounds=100'], /lower rounds to 8 or fewer/],
])('%s with %j is refused, and nothing is written', (name, args, message) => {
  const out = join(scratchFolder(), name);
  const { status, stderr } = run('package', ...args, '--out', out);
  expect([status, stderr.replace(/^best-so-far: /, ''), existsSync(out)]).toEqual([
    2,
    expect.stringMatching(message),
    false,
  ]);
});
