/** Link format 4: rules, and kinds of call, for single rounds. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BadInput, orBadInput } from '../../src/game/bad-input.ts';
import { rulesKey } from '../../src/game/rules.ts';
import { partsOf } from '../../src/game/schedule.ts';
import { review } from '../../src/index.ts';
import { linksIn } from '../../src/links/find.ts';
import { challengeLink } from '../../src/links/link.ts';
import { parseLink, resultLink } from '../../src/links/result-link.ts';
import { complaintText } from '../../src/words/bad-input.ts';
import { scheduleSentence } from '../../src/words/rules-text.ts';
import { gameBy, rulesWith, upTo } from '../helpers.ts';
import released from '../samples/v3/result-links.json';

const challengeAt = (fields) => parseLink(`?seed=oak&${fields}`).challenge;
const roundsAt = (fields) => challengeAt(fields).rounds.map(({ rules, kind }) => `${kind} ${rulesKey(rules)}`);

const SAMPLE = 'rounds=3&candidates=10&r2-goal=top-3&r3-accuracy=1&r3-calls=easy';

test('pinned links of format 4', () => {
  expect(challengeLink(challengeAt(SAMPLE))).toMatchInlineSnapshot(
    `"?v=4&seed=oak&candidates=10&asks=3&accuracy=0.85&r2-goal=top-3&r3-accuracy=1&r3-calls=easy&rounds=3"`,
  );
  const link = resultLink(gameBy(challengeAt(SAMPLE), () => 'hire', 'Sam'));
  expect(link).toMatchInlineSnapshot(
    `"?v=4&check=s8b7mgqd&seed=oak&candidates=10&r2-goal=top-3&r3-accuracy=1&r3-calls=easy&rounds=3&name=Sam&moves=110j1"`,
  );
  expect(review(link).rounds.map(({ trueRanks }) => `${trueRanks}`)).toMatchInlineSnapshot(`
    [
      "3,9,1,2,4,5,10,7,6,8",
      "5,4,8,6,7,9,2,10,3,1",
      "3,7,6,8,5,4,2,10,1,9",
    ]
  `);
});

test("a round has the link's rules but for its own, and any field of an expert replaces the whole expert", () => {
  expect(roundsAt('stranger=0.9,0.1&goal=second&repeats=1&r2-accuracy=1&r3-goal=best&R3-Repeats=0&r3-calls=1')).toEqual(
    [
      'whole candidates=20&asks=3&stranger=0.9,0.1&repeats=1&goal=second',
      'whole candidates=20&asks=3&accuracy=1&repeats=1&goal=second',
      'any candidates=20&asks=3&stranger=0.9,0.1',
    ],
  );
});

test('a round is dealt as it is in a game where every round has its rules', () => {
  const secondOf = (fields) => review(`?seed=oak&rounds=3&${fields}`).rounds[1];
  expect(secondOf('r2-goal=top-3&r2-candidates=12')).toEqual(secondOf('goal=top-3&candidates=12'));
});

test.each([
  ['r1-asks=1', 1],
  ['rounds=3&r2-asks=3', 1],
  ['rounds=2&r2-asks=1', 1],
  ['rounds=2&r2-goal=top-2', 3],
  ['rounds=2&r1-calls=1&r2-calls=1', 3],
  ['rounds=3&r2-asks=1', 4],
  ['rounds=2&r2-calls=1', 4],
  ['r100-asks=1', 4],
])('%s is written in format %i, which is the lowest that holds it', (fields, format) => {
  const link = challengeLink(challengeAt(fields));
  expect(link).toMatch(`?v=${format}&`);
  expect(roundsAt(link.slice(1))).toEqual(roundsAt(fields));
});

test.each(['r1-asks=1', 'r1-calls=1&r2-calls=1', 'r1-goal=second'])(
  'the rounds that %s does not name are written with nothing of their own',
  (fields) => expect(challengeLink(challengeAt(`rounds=6&${fields}`))).toMatch(`=0.85&${fields}&rounds=6`),
);

const TOO_MUCH = upTo(9).map((round) => `r${round}-asks=${20 + round}`);

test.each([
  ['rounds=2&r3-asks=1', 'r3-asks must be about a round from 1 to 2'],
  ['r0-asks=1', 'r0-asks must be about a round from 1 to 100'],
  ['r101-asks=1', 'r101-asks must be about a round from 1 to 100'],
  ['r2-asks=1&then-asks=2', 'either r2-asks or then-asks'],
  ['r2-gaol=second', 'did you mean r2-goal?'],
  ...['r2goal', 'r2_goal', 'round2-goal', '2-goal'].map((name) => [`${name}=second`, 'did you mean r2-goal?']),
  ['r2-asks=x', 'r2-asks must be a whole number'],
  ['asks=x&r1-asks=1', /^asks must be a whole number/],
  ['r2-if-best=0.9,0.1', 'r2-if-not is missing'],
  ['candidates=3&r2-goal=top-3', 'r2-candidates must be at least 4'],
  ['r2-calls=soon', 'r2-calls must be one of 0, 1, easy'],
  ['r2-asks=1&r2-asks=2', 'r2-asks must be given once'],
  [
    `candidates=1000&repeats=1&if-best=0.6,0.3,0.1&if-not=0.1,0.3,0.6&${TOO_MUCH.join('&')}`,
    'too large to solve together',
  ],
])('%s is refused', (fields, message) => expect(complaintText(orBadInput(() => challengeAt(fields)))).toMatch(message));

const anyRound = fc.record({
  rules: fc
    .tuple(
      fc.constantFrom({}, { candidates: 9 }, { asks: 0 }),
      fc.constantFrom({}, { accuracy: 1 }, { stranger: '0.9,0.1' }, { 'if-best': '0.5,0.5', 'if-not': '0.1,0.9' }),
      fc.constantFrom({}, {}, { goal: 'second' }, { repeats: 1 }),
    )
    .map((fields) => rulesWith(Object.assign({}, ...fields))),
  kind: fc.constantFrom('whole', 'whole', 'any', 'hard', 'doubt'),
});

test('any list of rounds goes through a link unchanged', () => {
  fc.assert(
    fc.property(fc.array(anyRound, { minLength: 1, maxLength: 6 }), (rounds) => {
      const link = challengeLink({ rounds, seed: 'oak' });
      const { challenge } = parseLink(link);
      expect(challenge).toMatchObject({ rounds });
      expect(challengeLink(challenge)).toBe(link);
    }),
    { seed: 2027, numRuns: 500 },
  );
});

test('a result is found in a message, and is called incomplete wherever it is cut', () => {
  const link = resultLink(gameBy(challengeAt(SAMPLE), () => 'hire'));
  expect([...linksIn(`Done: https://school.example/${link}.`)]).toMatchObject([{ kind: 'result' }]);
  for (let end = '?v'.length; end < link.length; end++) {
    expect(orBadInput(() => parseLink(link.slice(0, end)))).toMatchObject({ code: 'link.damaged' });
  }
  expect(orBadInput(() => parseLink('?v=4&seed=oak&r2-go'))).toBeInstanceOf(BadInput);
});

test('two halves with the same rules stay two parts', () => {
  expect(partsOf(challengeAt('rounds=3&then-asks=3')).map(({ lastRound }) => lastRound)).toEqual([2, 3]);
});

test.each([
  ['rounds=3&asks=0&r2-candidates=9', /^1 round of 20 c.*; then 1 round of 9 c.*; then 1 round of 20 c/],
  ['rounds=3&r3-calls=1', /^3 rounds of .*\. Some start at a hard call\.$/],
  ['r2-asks=1&r4-asks=2', /^4 rounds, under rules that change\.$/],
])('%s in words', (fields, sentence) => expect(scheduleSentence(challengeAt(fields))).toMatch(sentence));

test.each(released)('a released result keeps its deals and its moves: $link', ({ link, score, hired }) => {
  const reviewed = review(link);
  expect(reviewed.score).toBeCloseTo(score, 5);
  expect(reviewed.rounds.map(({ player, trueRanks }) => player.hired && trueRanks[player.hired - 1])).toEqual(hired);
  expect(review(reviewed.link).rounds).toEqual(reviewed.rounds);
});
