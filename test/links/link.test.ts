import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BadInput, orBadInput } from '../../src/game/bad-input.ts';
import { streamFor } from '../../src/game/chance.ts';
import { parseLabel } from '../../src/game/values.ts';
import { challengeLink, NEWEST_FORMAT } from '../../src/links/link.ts';
import { parseLink, resultLink } from '../../src/links/result-link.ts';
import { dealOf } from '../../src/solver/dealing.ts';
import { complaintText } from '../../src/words/bad-input.ts';
import { challengeWith, gameBy, randomMoves, upTo } from '../helpers.ts';

const SEEDED = { seed: 2027, numRuns: 400 };
const read = (text) => orBadInput(() => parseLink(text, () => 'new'));
const challenge = challengeWith({ seed: 'room#2 & co', rounds: 5 });
const game = gameBy(challenge, randomMoves(streamFor('moves')), 'Zoë 李');

test('pinned links of format 1', () => {
  expect(challengeLink(challengeWith({ rounds: 5 }))).toBe(
    '?v=1&seed=maple&candidates=20&asks=3&accuracy=0.85&rounds=5',
  );
  const pinned = {
    challenge: challengeWith({ rounds: 2 }),
    name: 'Zoë 李',
    moves: ['ppappph', 'p'.repeat(20)],
    coached: [2],
  };
  expect(resultLink(pinned)).toMatchInlineSnapshot(
    `"?v=1&check=lfjdom83&seed=maple&rounds=2&name=Zo%C3%AB%20%E6%9D%8E&coached=2&moves=6au3"`,
  );
});

const safeLink = (url) =>
  `https://eur01.safelinks.protection.outlook.com/?url=${encodeURIComponent(url)}&data=05%7C&reserved=0`;
const redirect = (url) => `https://www.google.com/url?q=${encodeURIComponent(url)}&sa=D&source=editors&ust=17`;

describe.each([
  ['challenge', challengeLink(challenge), { challenge }],
  ['typed', '?seed=maple', { challenge: challengeWith() }],
  ['result', resultLink(game), { challenge, result: game }],
])('a %s link is the same', (_, query, expected) => {
  const url = `https://school.example/games/hire/${query}`;
  test.each([
    ['bare', query],
    ['from another host and folder', url],
    ['with a tracking tag', `${url}&utm_source=x`],
    ['with a tag after a second question mark', `${url}?utm_source=x`],
    ['with #_=_', `${url}#_=_`],
    ['before a full stop', `${url}.`],
    ['in brackets', `(${url}).`],
    ['in angle brackets', `<${url}>`],
    ['with an escaped angle bracket', `${url}%3E`],
    ['with &amp;', url.replaceAll('&', '&amp;')],
    ['with &amp;amp;', url.replaceAll('&', '&amp;amp;')],
    ['in a Safe Link', safeLink(url)],
    ['in a Google redirect', redirect(url)],
    ['in both', safeLink(redirect(url))],
    ['with capital field names', url.replace(/[?&]\w+=/g, (name) => name.toUpperCase())],
    ['with its whole query escaped', url.replace(/\?(.*)/, (_, fields) => `?${encodeURIComponent(fields)}`)],
    ['with its question mark escaped too', url.replace(/\?.*/, encodeURIComponent)],
    ['escaped twice', url.replace(/\?(.*)/, (_, fields) => `?${encodeURIComponent(encodeURIComponent(fields))}`)],
    ['escaped, and then tagged', url.replace(/\?(.*)/, (_, fields) => `?${encodeURIComponent(fields)}=&fbclid=x`)],
    ['as a browser rewrites it', `?${new URL(url).searchParams}`],
  ])('%s', (_, text) => expect(read(text)).toEqual(expected));
});

test('a result cut short anywhere is called incomplete', () => {
  const link = resultLink(game);
  for (let end = '?v'.length; end < link.length; end++)
    expect(read(link.slice(0, end)), link.slice(0, end)).toMatchObject({ code: 'link.damaged' });
  expect(complaintText(read(link.slice(0, -1)))).toContain('This link is incomplete');
});

test('a result with a character changed or lost is never another result', () => {
  const link = resultLink(game);
  for (let at = 1; at < link.length; at++) {
    for (const character of ['', '0', '7', 'k', '&']) {
      const outcome = read(link.slice(0, at) + character + link.slice(at + 1));
      if (!(outcome instanceof BadInput)) expect(outcome.result).toEqual(game);
    }
  }
});

test.each(['Thanks', '1st', 'abc', 'v'])('a result with %s run into its end is the same result', (word) => {
  expect(read(resultLink(game) + word)).toEqual({ challenge, result: game });
});

test('five default rounds fit in 200 characters', () => {
  const five = challengeWith({ seed: 'dapper-sparrow-sparrow-999', rounds: 5 });
  const longest = `${'ppppppa'.repeat(3)}ph`;
  expect(
    resultLink({
      challenge: five,
      name: 'Maximiliane Zoë Wolfeschlegelstein',
      moves: upTo(5).map(() => longest),
      coached: [],
    }).length,
  ).toBeLessThanOrEqual(201);
});

test.each([
  ['?seed=maple&candidate=50', 'did you mean candidates?'],
  ['?seed=maple&if_best=1,0', 'did you mean if-best?'],
  ['?sede=maple', 'did you mean seed?'],
  [`?v=${NEWEST_FORMAT + 1}&seed=maple&moves=new`, 'needs updating'],
  ['?v=x&seed=maple', 'v must be'],
  ['?seed=maple&asks=', 'asks must be'],
  ['?seed=maple&asks=1&asks=2', 'asks must be given once'],
  [`?seed=maple&x=${'y'.repeat(200_000)}`, 'at most 200,000 characters'],
])('bad link %#', (text, message) => expect(complaintText(read(text))).toContain(message));

test('short tracking tags are no near miss, and a bare % is a percentage', () => {
  expect(read('?seed=maple&s=20&t=x&si=1&feed=2&task=3&fbclid=4&accuracy=85%')).toEqual({ challenge: challengeWith() });
});

const text = fc.oneof(fc.string({ unit: 'binary', maxLength: 12 }), fc.string({ maxLength: 20 }));
const anyFields = fc.record(
  {
    seed: text,
    candidates: fc.integer({ min: 2, max: 1000 }),
    asks: fc.integer({ min: 0, max: 30 }),
    accuracy: fc.double({ min: 0, max: 1, noNaN: true }),
    repeats: fc.constant(1),
    rounds: fc.integer({ min: 2, max: 4 }),
    'then-asks': fc.integer({ min: 0, max: 5 }),
    exercise: text,
    own: fc.constant(1),
    reviews: fc.constant('end'),
  },
  { requiredKeys: [] },
);

test('links round-trip', () => {
  fc.assert(
    fc.property(anyFields, text, (fields, name) => {
      const challenge = orBadInput(() => challengeWith(fields));
      fc.pre(challenge.field !== 'seed');
      const result = gameBy(challenge, randomMoves(streamFor(name)), parseLabel('name', name));
      expect(read(challengeLink(challenge))).toEqual({ challenge });
      expect(read(`${resultLink(result)}.`)).toEqual({ challenge, result });
    }),
    SEEDED,
  );
});

test('no text makes the parser throw', () => {
  const pieces =
    '? & = % %E0 # v 1 seed moves check name url q daily coached then-asks if-best __proto__ &amp; ) .'.split(' ');
  const soup = fc
    .array(fc.oneof(fc.constantFrom(...pieces), text), { maxLength: 30, size: 'max' })
    .map((parts) => parts.join(''));
  const isReadOrRefused = (link) => read(link) instanceof BadInput || read(link).challenge.rounds.length >= 1;
  fc.assert(fc.property(soup, isReadOrRefused), { ...SEEDED, numRuns: 3000 });
  for (const field of ['', 'seed=', 'asks=', 'accuracy=', 'check=1&seed=a&moves=', 'url=?']) {
    for (const run of ['%', ' ', '&', '?a', '9', 'v', '&amp;', '%41', 'url=?', ')']) {
      expect(isReadOrRefused(`?${field}${run.repeat(190_000 / run.length)}x`)).toBe(true);
    }
  }
});

test('format 2 is only for a stranger, and its links and deals are pinned', () => {
  const link = '?v=2&check=mq6s1lns&seed=maple&asks=5&stranger=0.9%2C0.1&rounds=1&moves=33r11';
  const { result } = parseLink(link);
  expect(result.moves).toEqual(['papapppppppppah']);
  expect(resultLink(result)).toBe(link);
  expect(
    [{ 'then-stranger': '1,0' }, { repeats: 1 }].map((fields) => challengeLink(challengeWith(fields)).slice(0, 4)),
  ).toEqual(['?v=2', '?v=1']);

  const challenge = challengeWith({ stranger: '0.9,0.5,0.1', rounds: 12 });
  const deals = upTo(12).map((round) => dealOf({ challenge, name: '' }, round));
  expect(deals.map(({ accuracy }) => accuracy).join()).toBe('0.5,0.5,0.9,0.5,0.1,0.5,0.1,0.5,0.5,0.9,0.1,0.1');
  expect(
    upTo(20)
      .map((candidate) => dealOf(result, 1).answer(candidate, 0))
      .join(''),
  ).toBe('00100000000100000001');
});
